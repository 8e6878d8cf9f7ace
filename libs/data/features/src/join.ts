import { TarmacError } from '@tarmac/core';
import type { StageContext, WrittenPart } from '@tarmac/engine';
import { type Catalog, emptyTable, INPUT_TABLE_NAMES } from '@tarmac/engine/tables';
import { hashOf, uniqueName } from '@tarmac/lake';
import { planFeatures } from './catalogue';
import { FEATURE_ROWS, featureRowSteps, type RowsRequest } from './feature-rows';
import { datesOf, flightsBetween, type JoinTask, monthsOf, tasksFor } from './join-plan';
import { writeLocally } from './local-task';
import { saveMonth, useSavedMonths } from './saved-joins';
import type { FeatureSpec, FeatureTable } from './settings';

async function writeOnEngine(
  { engine, signal }: StageContext,
  task: JoinTask,
  request: RowsRequest,
  prefix: string,
): Promise<WrittenPart[]> {
  const tables = INPUT_TABLE_NAMES.map((name) => ({
    name,
    files: task.context[name].flatMap(({ files }) => files),
  }));
  const inputs = Object.fromEntries(tables.flatMap(({ name, files }) => (files.length ? [[name, files]] : [])));
  const absent = tables.flatMap(({ name, files }) => (files.length ? [] : { name, sql: emptyTable(name), view: true }));
  const steps = [...absent, ...featureRowSteps(request, engine.dialect)];
  const sql = `SELECT *, substr(CAST(flight_date AS STRING), 1, 7) AS part FROM ${FEATURE_ROWS}`;
  return (await engine.run({ inputs, steps, outputs: [{ sql, prefix, partitionBy: 'part' }] }, signal)).flat();
}

/** Joins a task's months and publishes each. Running it again, or twice at once, does no harm. */
export async function runJoinTask(context: StageContext, task: JoinTask): Promise<void> {
  if ((await useSavedMonths(context, task.months)).every(Boolean)) return;
  const request: RowsRequest = {
    ...planFeatures(task.spec),
    moment: task.spec.settings.moment,
    span: task.span,
    subjects: flightsBetween(...datesOf(task.months)),
  };
  const write = context.engine.name === 'duckdb' ? writeLocally : writeOnEngine;
  const parts = await write(context, task, request, `features/${uniqueName()}`);
  for (const month of task.months) {
    const own = parts.filter(({ partition }) => partition === month.name);
    const files = own.flatMap((part) => part.files).sort();
    const rows = own.reduce((sum, part) => sum + part.rows, 0);
    if (rows !== month.rows)
      throw new Error(`The join made ${rows} rows of the ${month.rows} flights of ${month.name}.`);
    await saveMonth(context, month, { month: month.name, files, rows });
  }
}

/** The features of every flight in the lake. Only months whose inputs have changed are joined again. */
export async function joinFeatures(context: StageContext, spec: FeatureSpec, catalog: Catalog): Promise<FeatureTable> {
  const months = monthsOf(spec, catalog);
  const found = await useSavedMonths(context, months);
  const missing = months.filter((_, index) => !found[index]);
  let done = 0;
  for (const task of tasksFor(spec, catalog, missing, context.engine.name)) {
    context.report({
      kind: 'progress',
      message: 'Joining months of flights with what was known',
      done,
      total: missing.length,
    });
    await runJoinTask(context, task);
    done += task.months.length;
  }
  const made = await useSavedMonths(context, missing);
  const manifests = found.map((saved) => saved ?? made.shift());
  if (!manifests.every((saved) => saved !== undefined)) {
    throw new TarmacError('conflict', 'A join was removed from the lake as soon as it was made.', {
      fix: 'Run the command again.',
    });
  }
  return {
    hash: hashOf(months.map(({ hash }) => hash)),
    files: manifests.flatMap(({ files }) => files),
    rows: manifests.reduce((rows, manifest) => rows + manifest.rows, 0),
  };
}
