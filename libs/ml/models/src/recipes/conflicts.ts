import { LEARNERS, METRIC_NAMES } from '@tarmac/learning';
import type { Recipe } from './schema';
import { mainMetricOf, taskOf } from './task';

/** What is wrong with a recipe at one key. */
export interface Problem {
  readonly key: string;
  readonly message: string;
}

type Check = readonly [fails: boolean, key: string, message: string];

const inOrder = <T extends string | number>(first: T | null, last: T | null): boolean =>
  first === null || last === null || first <= last;

function targetChecks({ target, lead }: Recipe): Check[] {
  const { kind, event, causes } = target;
  const gone = lead === 'gate' || lead === 'takeoff';
  return [
    [
      event === 'departure' && kind !== 'late' && kind !== 'minutes',
      'target.event',
      `The target ${kind} has no choice of event. Leave it at arrival.`,
    ],
    [
      gone && (event === 'departure' || kind === 'cancelled'),
      'lead',
      `At ${lead} the flight has left, so there is nothing to predict of its departure. Give a lead such as 2h.`,
    ],
    [
      causes !== 'D4' && (kind !== 'late' || event !== 'arrival'),
      'target.causes',
      'Causes are recorded for late arrivals only. Leave it at D4.',
    ],
  ];
}

function rowChecks({ rows, split, target }: Recipe): Check[] {
  const dated = split.test_from ? 'split.test_from' : split.validation_from && 'split.validation_from';
  const byDelay = [rows.min_dep_delay_min, rows.min_delay_min, rows.max_delay_min, rows.outliers];
  return [
    [!inOrder(rows.from, rows.to), 'rows.to', 'It is before rows.from.'],
    [!inOrder(rows.min_delay_min, rows.max_delay_min), 'rows.max_delay_min', 'It is less than rows.min_delay_min.'],
    [
      target.kind === 'cancelled' && byDelay.some((bound) => bound !== null),
      'target.kind',
      'A cancelled flight has no delay, so the filters of `rows` by delay would drop them all. Remove those.',
    ],
    [
      split.method === 'random' && dated !== null,
      dated ?? '',
      'A random split has no first day. Set split.method to time as well.',
    ],
    [
      split.validation_from !== null && inOrder(split.test_from, split.validation_from) && split.test_from !== null,
      'split.validation_from',
      'It must be before split.test_from.',
    ],
  ];
}

function samplingChecks({ sampling: { method, scope, bands }, target }: Recipe): Check[] {
  const classes = taskOf(target) === 'classification';
  return [
    [
      method !== 'none' && (method === 'bands') === classes,
      'sampling.method',
      classes ? 'bands is for regression. Use under for classes.' : `${method} is for classes. Use bands or none.`,
    ],
    [
      scope === 'all' && !['none', 'under', 'bands'].includes(method),
      'sampling.scope',
      `${method} can change training rows only. Set sampling.scope to training.`,
    ],
    [bands.some((cut, index) => index > 0 && cut <= bands[index - 1]!), 'sampling.bands', 'They must ascend.'],
  ];
}

function modelChecks(recipe: Recipe): Check[] {
  const { target, model, features, decision, split, tuning } = recipe;
  const task = taskOf(target);
  const metrics: readonly string[] = METRIC_NAMES[task];
  const unvalidated = split.validation_share === 0 && split.validation_from === null;
  return [
    [!metrics.includes(mainMetricOf(recipe)), 'tuning.metric', `For ${task}, choose from ${metrics.join(', ')}.`],
    [
      features.encoding === 'native' && !LEARNERS[model.algorithm].capabilities.categories,
      'features.encoding',
      'Only trees take categories as they are. Use one_hot or mean_delay.',
    ],
    [task === 'regression' && decision.rule !== 'fixed', 'decision.rule', 'Regression has no threshold. Use fixed.'],
    [unvalidated && decision.rule !== 'fixed', 'decision.rule', 'It needs a split.validation_share over 0.'],
    [
      unvalidated &&
        tuning.search !== 'none' &&
        tuning.validation === 'holdout' &&
        Object.keys(tuning.space).length > 0,
      'tuning.validation',
      'holdout needs a split.validation_share over 0.',
    ],
  ];
}

/** Settings that are each valid, and make no sense together. */
export function conflictsIn(recipe: Recipe): Problem[] {
  return [targetChecks, rowChecks, samplingChecks, modelChecks]
    .flatMap((checks) => checks(recipe))
    .flatMap(([fails, key, message]) => (fails ? { key, message } : []));
}
