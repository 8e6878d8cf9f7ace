import { TarmacError } from '@tarmac/core';
import type { FitJob, Fitter, ModelPlan } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import type { FeatureTable } from '@tarmac/features';
import {
  compileEncoder,
  type EncodedColumn,
  type Predictor,
  type SavedWeights,
  saveWeights,
  sliceRows,
  summarizeColumns,
} from '@tarmac/learning';
import { algorithmOf, type Inputs, treeSettingsOf } from '@tarmac/models';
import { type Recipe, taskOf, usesTrees } from '@tarmac/models/recipes';
import { drawnWithin } from '../rows/draw';
import { examplesStep } from '../rows/examples';
import type { RowSource } from '../rows/filters';
import type { RowPlan } from '../rows/plan';
import { byBand } from '../rows/strata';
import type { Fitting } from './fitting';
import { FULL_KNOWLEDGE, levelOf } from './knowledge';
import type { LearnerJob } from './local-fit';
import { ratesOf } from './sampling';

const MEAN_ROWS = 50_000;

function refusal(what: string, instead: string): TarmacError {
  return new TarmacError('invalid_usage', `Spark has no ${what}.`, { fix: `Use ${instead}, or --engine duckdb.` });
}

/** A recipe's model in the terms of an engine that fits where the rows are. It refuses what that cannot do. */
export function modelPlanOf(recipe: Recipe): ModelPlan {
  const { model, sampling, seed } = recipe;
  if (sampling.method === 'smote') throw refusal('SMOTE', 'another sampling.method');
  if (usesTrees(model.algorithm)) return { kind: 'trees', ...treeSettingsOf(recipe, model.algorithm) };
  if (model.algorithm === 'neural_network')
    throw refusal('neural network that Tarmac can serve', 'another model.algorithm');
  if (model.algorithm === 'linear') {
    const { l1_ratio: l1Ratio, ...settings } = model.linear;
    return { kind: 'linear', l1Ratio, ...settings };
  }
  const { step_size: stepSize, ...settings } = model.factorization_machine;
  return { kind: 'factorization', stepSize, seed, ...settings };
}

/** With an exponent, both engines read a number as a DOUBLE. */
const literal = (value: number | null): string => (value === null ? 'NULL' : `(${value.toExponential()})`);

/** The SQL twin of `compileEncoder`, for one column. `level` is the knowledge that the row is blanked to. */
function encodedSql(column: EncodedColumn, { features, categories }: Inputs, dialect: Dialect): string {
  const { source, table, scale, offset, missing } = column;
  const feature = features[source]!;
  const name = dialect.identifier(feature.name);
  const raw = levelOf(feature) ? `CASE WHEN level >= ${levelOf(feature)} THEN ${name} END` : name;
  const values = categories[feature.name];
  if (!values) return `coalesce(CAST(${raw} AS DOUBLE) * ${literal(scale)} + ${literal(offset)}, ${literal(missing)})`;
  const cases = values.flatMap((value, code) => {
    const encoded = table?.[code] ?? code * scale + offset;
    return encoded === missing ? [] : `WHEN ${dialect.text(value)} THEN ${literal(encoded)}`;
  });
  return cases.length ? `CASE ${raw} ${cases.join(' ')} ELSE ${literal(missing)} END` : literal(missing);
}

/** A row that sampling would repeat weighs as much as its copies, and one that it would drop weighs nothing. */
function weightSql({ recipe, draw }: RowSource, { mix }: LearnerJob, validation: boolean): string {
  const weights = ratesOf(mix).map((rate) =>
    validation || recipe.sampling.method === 'weights' || Number.isInteger(rate)
      ? literal(rate)
      : `${Math.floor(rate)} + CASE WHEN ${drawnWithin(draw('sampling'), rate % 1)} THEN 1 ELSE 0 END`,
  );
  return byBand(mix.cuts, weights);
}

function levelSql({ recipe, draw }: RowSource): string {
  const share = recipe.features.blank_share;
  if (share === 0) return String(FULL_KNOWLEDGE);
  const levels = [...Array(FULL_KNOWLEDGE).keys()];
  const cases = levels.map((level) => `WHEN ${drawnWithin(draw('blanking'), (level + 1) * share)} THEN ${level}`);
  return `CASE ${cases.join(' ')} ELSE ${FULL_KNOWLEDGE} END`;
}

export interface DistributedJob extends LearnerJob {
  readonly source: RowSource;
  readonly plan: RowPlan;
  readonly table: FeatureTable;
}

function rowsSql({ inputs }: Fitting, job: DistributedJob, dialect: Dialect): string {
  const { source, plan, encoder } = job;
  const part = (where: string, validation: boolean): string => `
    SELECT *, ${weightSql(source, job, validation)} AS weight,
      ${validation ? FULL_KNOWLEDGE : levelSql(source)} AS level, ${validation} AS validation
    FROM examples WHERE ${where}`;
  const parts = [part(plan.train.where, false), ...(job.validation ? [part(plan.validation!.where, true)] : [])];
  const columns = encoder.map((column, index) => `CAST(${encodedSql(column, inputs, dialect)} AS FLOAT) AS x${index}`);
  return `SELECT ${columns.join(', ')}, label, CAST(weight AS FLOAT) AS weight, validation
    FROM (${parts.join(' UNION ALL ')}) parts WHERE weight > 0`;
}

/** A weight's reasons are measured from the mean row, which the engine does not report. */
function withMeans(saved: Uint8Array, { encoder, train }: LearnerJob): Uint8Array {
  const encoded = compileEncoder(encoder)(sliceRows(train.inputs, 0, MEAN_ROWS));
  const weights = JSON.parse(new TextDecoder().decode(saved)) as SavedWeights;
  return saveWeights({ ...weights, means: summarizeColumns(encoded).map(({ mean }) => mean) });
}

/** Fits the recipe's learner on the engine, from all the training rows. Those in `job` are only a sample. */
export async function fitOnEngine(fitting: Fitting, engine: Fitter, job: DistributedJob): Promise<Predictor> {
  const { recipe, signal } = fitting;
  const planned = modelPlanOf(recipe);
  const model = planned.kind === 'trees' ? { ...planned, params: { ...planned.params, seed: recipe.seed } } : planned;
  const fit: FitJob = {
    inputs: { features: job.table.files },
    steps: [examplesStep(recipe.target, engine.dialect)],
    rows: rowsSql(fitting, job, engine.dialect),
    task: taskOf(recipe.target),
    categorical: job.encoder.map(({ categorical }) => categorical),
    model: model.kind === 'trees' && !job.validation ? { ...model, earlyStoppingRounds: undefined } : model,
  };
  const saved = await engine.fit(fit, signal);
  return algorithmOf(recipe).load(model.kind === 'trees' ? saved : withMeans(saved, job));
}
