import type { SqlStep } from '@tarmac/engine';
import type { Dialect } from '@tarmac/sql';
import type { Formula } from './definitions';
import { lookupsOf, type Plan, referencesOf, timelinesOf, withFieldNames } from './plan';
import { answersTo, fieldsOf, type Question, questionsOf } from './sql-answers';

type Step = Plan['steps'][number];

/** The steps that some values depend on, in layers, each of which reads only the layers before it. */
function layersFor(plan: Plan, values: readonly string[]): Step[][] {
  const needed = new Set(values);
  for (const step of plan.steps.toReversed()) {
    if (needed.has(step.name)) for (const [name] of referencesOf(step)) needed.add(name);
  }
  const depths = new Map<string, number>();
  const layers: Step[][] = [];
  for (const step of plan.steps.filter(({ name }) => needed.has(name))) {
    const depth = Math.max(0, ...referencesOf(step).map(([name]) => (depths.get(name) ?? -1) + 1));
    depths.set(step.name, depth);
    (layers[depth] ??= []).push(step);
  }
  return layers;
}

function spelled(plan: Plan, { name, sql }: Formula): string {
  const isSum = (lookup: string): boolean => plan.steps.some((step) => step.name === lookup && step.kind === 'sum');
  const zeroed = sql.replace(/\b(\w+)\.\w+/g, (field, of: string) => (isSum(of) ? `coalesce(${field}, 0)` : field));
  return `${withFieldNames(zeroed)} AS ${name}`;
}

function joinTo({ name, keys, at }: Question): string {
  const equal = [...keys.map((value, index) => `r.${value} = ${name}.k${index}`), `r.${at} = ${name}.asked_at`];
  return `LEFT JOIN ${name} ON ${equal.join(' AND ')}`;
}

/** The table `rows` with some more of the plan's values: a table expression that reads only the answers that they need. */
function rowsWith(plan: Plan, questions: readonly Question[], rows: string, values: readonly string[]): string {
  return layersFor(plan, values).reduce((from, layer) => {
    const asked = questions.filter(({ lookups }) => lookups.some((lookup) => layer.includes(lookup)));
    const columns = [
      'r.*',
      ...asked.flatMap(fieldsOf).map(({ field }) => field),
      ...layer.flatMap((step) => (step.kind === 'formula' ? spelled(plan, step) : [])),
    ];
    return `(SELECT ${columns.join(', ')} FROM ${from} r ${asked.map(joinTo).join(' ')})`;
  }, rows);
}

/**
 * The plan as SQL for any engine. The last step is called `result`, and has every column of the table `rows` and
 * every formula. Each question is answered in a narrow table of its own, so that whole rows are put together once,
 * and not sorted for every look-up.
 */
export function sqlStepsOf(plan: Plan, dialect: Dialect, rows: string, result: string): SqlStep[] {
  const timelines = timelinesOf(plan).flatMap(({ name, sql, steps = [] }) => [
    ...steps,
    { name, sql, view: !steps.length },
  ]);
  const questions = questionsOf(lookupsOf(plan), result);
  const answers = questions.map((question) => ({
    name: question.name,
    sql: answersTo(question, rowsWith(plan, questions, rows, [...question.keys, question.at]), dialect),
  }));
  const everything = plan.steps.map(({ name }) => name);
  const sql = `SELECT * FROM ${rowsWith(plan, questions, rows, everything)} r`;
  return [...timelines, ...answers, { name: result, sql, view: true }];
}
