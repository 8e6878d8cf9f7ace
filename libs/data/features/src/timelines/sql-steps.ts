import type { SqlStep } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import { factsSql, type Formula } from './definitions';
import { lookupsOf, type Plan, referencesOf, timelinesOf, withFieldNames } from './plan';
import { answersTo, fieldsOf, type Question, questionsOf } from './sql-answers';

type Step = Plan['steps'][number];

/** The steps that some values depend on, in the plan's order. */
function stepsFor(plan: Plan, values: readonly string[]): Step[] {
  const needed = new Set(values);
  for (const step of plan.steps.toReversed()) {
    if (needed.has(step.name)) for (const [name] of referencesOf(step)) needed.add(name);
  }
  return plan.steps.filter(({ name }) => needed.has(name));
}

/** Each layer reads only the layers before it. */
function layersOf(steps: readonly Step[]): Step[][] {
  const depths = new Map<string, number>();
  const layers: Step[][] = [];
  for (const step of steps) {
    const depth = Math.max(0, ...referencesOf(step).map(([name]) => (depths.get(name) ?? -1) + 1));
    depths.set(step.name, depth);
    (layers[depth] ??= []).push(step);
  }
  return layers;
}

/** Every join copies the row, so the formulas that no look-up waits for come after all the joins. */
function lookupsFirst(plan: Plan, questions: readonly Question[]): Step[][] {
  const asking = stepsFor(
    plan,
    questions.flatMap(({ keys, at }) => [...keys, at]),
  );
  const joined = questions.flatMap(({ lookups }) => (lookups.some((lookup) => asking.includes(lookup)) ? lookups : []));
  const rest = plan.steps.filter((step) => ![...asking, ...joined].includes(step));
  const formulas = rest.filter(({ kind }) => kind === 'formula');
  return [...layersOf(asking), rest.filter(({ kind }) => kind !== 'formula'), ...layersOf(formulas)];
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

/** The table `rows` with the values of some layers, as a table expression. */
function rowsWith(plan: Plan, questions: readonly Question[], rows: string, layers: readonly Step[][]): string {
  return layers.reduce((from, layer) => {
    const asked = questions
      .filter(({ lookups }) => lookups.some((lookup) => layer.includes(lookup)))
      .sort((a, b) => fieldsOf(a).length - fieldsOf(b).length);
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
  const timelines = timelinesOf(plan).flatMap((timeline) => {
    const { name, steps = [] } = timeline;
    return [...steps, { name, sql: factsSql(timeline), view: !steps.length }];
  });
  const questions = questionsOf(lookupsOf(plan), result);
  const answers = questions.map((question) => {
    const asking = rowsWith(plan, questions, rows, layersOf(stepsFor(plan, [...question.keys, question.at])));
    return { name: question.name, sql: answersTo(question, asking, dialect) };
  });
  const sql = `SELECT * FROM ${rowsWith(plan, questions, rows, lookupsFirst(plan, questions))} r`;
  return [...timelines, ...answers, { name: result, sql, view: true }];
}
