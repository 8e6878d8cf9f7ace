import { rm } from 'node:fs/promises';
import { packagePath } from '@tarmac/core';
import { type Session, withEmbeddedContext } from '@tarmac/engine';
import { readCatalog } from '@tarmac/engine/tables';
import { type FeatureInfo, joinFeatures } from '@tarmac/features';
import { openLake } from '@tarmac/lake';
import { loadXgboost } from '@tarmac/learning/xgboost';
import { loadModel, type ModelManifest } from '@tarmac/models';
import { type Cost, measure, type Measured } from './measure';
import { megabytes, seconds, type Table } from './result';

/** npm's scripts run on the Node among the dev dependencies. Tarmac runs on the one that started npm. */
export const USERS_NODE = process.env['npm_node_execpath'] ?? process.execPath;
export const TARMAC = packagePath('bin/tarmac.js');

/** The progress line at which each stage begins. */
const STARTS = {
  join: /^Joining/,
  matrix: /^Reading the training rows|^Storing/,
  trial: /^Fitting a trial/,
  fit: /^Fitting the model/,
  rest: /^Scoring the test rows/,
};
const STAGES = ['ingest', ...Object.keys(STARTS)];

/** The flags that every suite hands on to Tarmac. */
export interface TarmacFlags {
  readonly memory?: string;
  readonly set?: readonly string[];
}

export interface TarmacRun extends Omit<Measured, 'stdout'> {
  readonly model: Pick<ModelManifest, 'model_id' | 'rows' | 'days' | 'metrics' | 'recipe'>;
}

/** The first and last days that the final trees were fitted on. */
export function fittedDays({ days: { train, validation }, recipe }: TarmacRun['model']): readonly [string, string] {
  return recipe.model.boosted_trees.refit && validation ? [train![0], validation[1]] : train!;
}

export function measureTarmac(args: readonly string[], lake: string): Promise<Measured> {
  return measure(USERS_NODE, [TARMAC, ...args, '--lake', lake, '--json'], { stages: STARTS });
}

/** `tarmac run` on some files or, with none, `tarmac train`. */
export async function trainIn(lake: string, paths: readonly string[], flags: TarmacFlags): Promise<TarmacRun> {
  // XGBoost is fetched on first use, which is no part of a run.
  await loadXgboost();
  const args = [
    ...(paths.length ? ['run', ...paths] : ['train']),
    ...['--recipe', 'late-arrival', '--engine', 'duckdb'],
    ...(flags.memory ? ['--memory', flags.memory] : []),
    ...(flags.set ?? []).flatMap((setting) => ['--set', setting]),
  ];
  const { stdout, ...cost } = await measureTarmac(args, lake);
  const { model_id, rows, days, metrics, recipe } = JSON.parse(stdout) as ModelManifest;
  return { ...cost, model: { model_id, rows, days, metrics, recipe } };
}

export async function runInNewLake(lake: string, paths: readonly string[], flags: TarmacFlags): Promise<TarmacRun> {
  await rm(lake, { recursive: true, force: true });
  const run = await trainIn(lake, paths, flags);
  const unseen = STAGES.find((stage) => stage !== 'trial' && !run.stages[stage]);
  if (unseen) throw new Error(`No line of progress began the stage "${unseen}". Has its wording changed?`);
  return run;
}

/** Opens the table `features` that a run was trained on, and names the columns that its model uses. */
export async function withFeatures<T>(
  place: string,
  { model: { model_id } }: TarmacRun,
  work: (session: Session, features: readonly FeatureInfo[]) => Promise<T>,
): Promise<T> {
  const lake = await openLake(place);
  const model = await loadModel(lake, model_id);
  model.close();
  return withEmbeddedContext(lake, {}, async (context) => {
    const { files } = await joinFeatures(context, model.spec, await readCatalog(lake));
    return context.duckdb.session(context.signal, async (session) => {
      await session.attach('features', await Promise.all(files.map((key) => lake.localPath(key))));
      return work(session, model.features);
    });
  });
}

export const costCell = (cost?: Cost): string => (cost ? `${seconds(cost.seconds)}, ${megabytes(cost.peakBytes)}` : '');

/** Wall time and peak memory, with a row for each run and a column for each stage. */
export function stageTable(runs: Readonly<Record<string, Pick<Measured, 'stages'> & Cost>>): Table {
  return {
    header: ['', ...STAGES, 'in all'],
    rows: Object.entries(runs).map(([name, run]) => [
      name,
      ...STAGES.map((stage) => costCell(run.stages[stage])),
      costCell(run),
    ]),
  };
}

export function describeFlags({ memory, set = [] }: TarmacFlags): string[] {
  const flags = [...(memory ? [`--memory ${memory}`] : []), ...set.map((setting) => `--set ${setting}`)];
  return flags.length ? [`Tarmac ran with \`${flags.join(' ')}\`.`] : [];
}
