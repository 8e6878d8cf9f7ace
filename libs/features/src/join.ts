import { type SqlOutput, writeOutput, type WrittenPart } from '@tarmac/engine';
import { createManifest, hashOf, readManifest, uniqueName } from '@tarmac/lake';
import type { StageContext } from '@tarmac/stage';
import { type Catalog, emptyTable } from '@tarmac/tables';
import { planFeatures } from './catalogue';
import { attachContext } from './context';
import { defineFeatureRows, FEATURE_ROWS, featureRowSteps, type RowsRequest } from './feature-rows';
import { datesOf, type JoinMonth, type JoinTask, monthsOf, tasksFor } from './join-plan';
import type { FeatureSpec, FeatureTable } from './settings';

interface MonthManifest {
  readonly month: string;
  readonly files: readonly string[];
  readonly rows: number;
}

/** Each engine keeps its own result, so that asking for an engine always runs it. */
function manifestKey({ engine }: StageContext, { hash }: JoinMonth): string {
  return `features/${hash}-${engine.name}.json`;
}

function readMonths(context: StageContext, months: readonly JoinMonth[]): Promise<(MonthManifest | undefined)[]> {
  return Promise.all(months.map((month) => readManifest<MonthManifest>(context.lake, manifestKey(context, month))));
}

async function write(
  context: StageContext,
  task: JoinTask,
  request: RowsRequest,
  output: SqlOutput,
): Promise<WrittenPart[]> {
  const { engine, duckdb, lake, signal } = context;
  if (engine.name === 'duckdb') {
    return duckdb.session(signal, async (session) => {
      await attachContext(session, lake, task.context);
      await defineFeatureRows(session, request);
      return writeOutput(session, lake, output);
    });
  }
  const tables = (['flights', 'weather', 'airports'] as const).map((name) => ({
    name,
    files: task.context[name].flatMap(({ files }) => files),
  }));
  const inputs = Object.fromEntries(tables.flatMap(({ name, files }) => (files.length ? [[name, files]] : [])));
  const absent = tables.flatMap(({ name, files }) => (files.length ? [] : { name, sql: emptyTable(name), view: true }));
  const steps = [...absent, ...featureRowSteps(request, engine.dialect)];
  return (await engine.run({ inputs, steps, outputs: [output] }, signal)).flat();
}

/** Joins a task's months and publishes each. Running it again, or twice at once, does no harm. */
export async function runJoinTask(context: StageContext, task: JoinTask): Promise<void> {
  if ((await readMonths(context, task.months)).every(Boolean)) return;
  const [first, last] = datesOf(task.months);
  const request: RowsRequest = {
    ...planFeatures(task.spec),
    moment: task.spec.settings.moment,
    span: task.span,
    subjects: `(SELECT * FROM flights WHERE flight_date BETWEEN DATE '${first}' AND DATE '${last}')`,
  };
  const sql = `SELECT *, substr(CAST(flight_date AS STRING), 1, 7) AS part FROM ${FEATURE_ROWS}`;
  const parts = await write(context, task, request, { sql, prefix: `features/${uniqueName()}`, partitionBy: 'part' });
  for (const month of task.months) {
    const { files = [], rows = 0 } = parts.find(({ partition }) => partition === month.name) ?? {};
    if (rows !== month.rows)
      throw new Error(`The join made ${rows} rows of the ${month.rows} flights of ${month.name}.`);
    await createManifest(context.lake, manifestKey(context, month), { month: month.name, files, rows });
  }
}

/** The features of every flight in the lake. Only months whose inputs have changed are joined again. */
export async function joinFeatures(context: StageContext, spec: FeatureSpec, catalog: Catalog): Promise<FeatureTable> {
  const months = monthsOf(spec, catalog);
  const found = await readMonths(context, months);
  const missing = months.filter((_, index) => !found[index]);
  let done = 0;
  for (const task of tasksFor(spec, catalog, missing)) {
    context.report({
      kind: 'progress',
      message: 'Joining months of flights with what was known',
      done,
      total: missing.length,
    });
    await runJoinTask(context, task);
    done += task.months.length;
  }
  const manifests = (await readMonths(context, months)).flatMap((manifest) => manifest ?? []);
  return {
    hash: hashOf(months.map(({ hash }) => hash)),
    files: manifests.flatMap(({ files }) => files),
    rows: manifests.reduce((rows, manifest) => rows + manifest.rows, 0),
  };
}
