import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import {
  type Calibration,
  type Dataset,
  fitCalibration,
  type Predictor,
  rowsWhere,
  take,
  takeRows,
  UNCALIBRATED,
} from '@tarmac/learning';
import { treeLearner, type TreeSettings } from '@tarmac/learning/xgboost';
import { earlyScore, type Inputs, LATE_FROM, STEPS, treeSettingsOf } from '@tarmac/models';
import { sampleAtLevel } from '../rows/knowledge';
import { firstRows, type Rows } from '../rows/read';
import { trustIn } from '../steps/calibrate';
import type { Training } from '../training';
import type { Examples } from './examples';

/** The side questions have less to learn than lateness has, and every answer pays for their trees. */
const SMALL = { rounds: 30, params: { max_depth: 4, eta: 0.2, min_child_weight: 100 } };
const SMALL_ROWS = 150_000;
const STOPPING_ROWS = 50_000;

export interface Parts<T> {
  readonly schema: Inputs;
  readonly train: T;
  readonly validation?: T | undefined;
}

function grow(
  { recipe, signal }: Training,
  { schema, train, validation }: Parts<Dataset>,
  changes: Partial<TreeSettings> = {},
): Promise<Predictor> {
  const usual = treeSettingsOf(recipe);
  const settings = { ...usual, ...changes, params: { ...usual.params, ...changes.params } };
  return treeLearner.fit({
    task: settings.params['objective'] === 'binary:logistic' ? 'classification' : 'regression',
    train,
    validation: validation?.labels.length ? validation : undefined,
    categorical: schema.features.map(({ kind }) => kind === 'category'),
    settings,
    seed: recipe.seed,
    signal,
  });
}

export function growLateness(training: Training, { schema, train, validation }: Parts<Rows>): Promise<Predictor> {
  return grow(training, { schema, train, validation: validation && firstRows(validation, STOPPING_ROWS) });
}

export function growCancellation(training: Training, parts: Parts<Rows>): Promise<Predictor> {
  return grow(training, parts, { rounds: 40, params: { ...SMALL.params, min_child_weight: 5 } });
}

/** One line for each level of knowledge, from validation rows that are blanked to it. */
export function linesByLevel(
  training: Training,
  predictor: Predictor,
  { schema, train, validation }: Parts<Rows>,
): Calibration[] {
  return KNOWLEDGE_LEVELS.map((_, level) => {
    if (!validation || !training.recipe.model.calibrate) return UNCALIBRATED;
    const { inputs, labels } = sampleAtLevel(validation, schema.features, level);
    return fitCalibration(predictor.predict(inputs), labels, UNCALIBRATED, trustIn(training.recipe, validation, train));
  });
}

const SIDES = {
  severity: {
    has: (delay: number) => delay >= LATE_FROM,
    label: (delay: number) => Math.log(delay / 45),
    score: (value: number) => value,
  },
  earliness: {
    has: (delay: number) => delay < LATE_FROM,
    label: (delay: number) => Math.max(delay, -45),
    score: earlyScore,
  },
};
type Side = keyof typeof SIDES;

function onSide(side: Side, { inputs, delays }: Examples): Dataset & { readonly delays: Float32Array } {
  const rows = rowsWhere(delays.length, (row) => SIDES[side].has(delays[row]!)).subarray(0, SMALL_ROWS);
  const own = take(delays, rows);
  return { inputs: takeRows(inputs, rows), labels: own.map(SIDES[side].label), delays: own };
}

/** The trees for one side of being late, and the lines of that side's steps, which all the rows before the test days teach. */
export async function growSide(
  training: Training,
  side: Side,
  parts: Parts<Examples>,
): Promise<[Predictor, Calibration[]]> {
  const [train, validation] = [onSide(side, parts.train), parts.validation && onSide(side, parts.validation)];
  const predictor = await grow(
    training,
    { ...parts, train, validation },
    { ...SMALL, params: { ...SMALL.params, objective: 'reg:squarederror' } },
  );
  const seen = [train, validation ?? []].flat();
  const scores = seen.flatMap(({ inputs }) => [...predictor.predict(inputs)].map(SIDES[side].score));
  const delays = seen.flatMap((part) => [...part.delays]);
  const lines = STEPS.filter(({ to }) => SIDES[side].has(to)).map(({ from, to }) => {
    const passes = (delay: number, knot: number): boolean => (side === 'severity' ? delay >= knot : delay < knot);
    const rows = rowsWhere(delays.length, (row) => passes(delays[row]!, from));
    return fitCalibration(
      take(scores, rows),
      take(delays, rows).map((delay) => Number(passes(delay, to))),
      UNCALIBRATED,
      1,
    );
  });
  return [predictor, lines];
}
