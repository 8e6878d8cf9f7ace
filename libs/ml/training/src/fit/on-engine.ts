import { TarmacError } from '@tarmac/core';
import type { FitJob, Fitter, ModelPlan } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import {
  compileEncoder,
  type EncodedColumn,
  type Encoder,
  type Predictor,
  type SavedWeights,
  saveWeights,
  sliceRows,
  summarizeColumns,
} from '@tarmac/learning';
import { type Inputs, learnerOf } from '@tarmac/models';
import { type Recipe, taskOf } from '@tarmac/models/recipes';
import { draw, drawnWithin } from '../rows/draw';
import { examplesStep } from '../rows/examples';
import { FULL_KNOWLEDGE, levelOf } from '../rows/knowledge';
import type { TrainingRows } from '../rows/read';
import { type Mix, mixOf, ratesOf } from '../rows/sampling';
import { byBand } from '../rows/strata';
import type { RowPlan } from '../steps/split';
import type { Training } from '../training';

const MEAN_ROWS = 50_000;

function refusal(what: string, instead: string): TarmacError {
  return new TarmacError('invalid_usage', `Spark has no ${what}.`, { fix: `Use ${instead}, or --engine duckdb.` });
}

/** A recipe's model in the terms of an engine that fits where the rows are. It refuses what that cannot do. */
export function modelPlanOf(recipe: Recipe): ModelPlan {
  if (recipe.sampling.method === 'smote') throw refusal('SMOTE', 'another sampling.method');
  const plan = learnerOf(recipe).distributed;
  if (plan) return plan;
  throw refusal(`${recipe.model.algorithm.replaceAll('_', ' ')} that Tarmac can serve`, 'another model.algorithm');
}

/** With an exponent, both engines read a number as a DOUBLE. */
const literal = (value: number | null): string => (value === null ? 'NULL' : `(${value.toExponential()})`);

/** The SQL twin of `compileEncoder`, for one column. `level` is the knowledge that the row is blanked to. */
export function encodedSql(column: EncodedColumn, { features, categories }: Inputs, dialect: Dialect): string {
  const { source, table, scale, offset, missing } = column;
  const feature = features[source]!;
  const name = dialect.identifier(feature.name);
  const raw = levelOf(feature) ? `CASE WHEN level >= ${levelOf(feature)} THEN ${name} END` : name;
  const values = categories[feature.name];
  if (!values) {
    const number = `CAST(${raw} AS DOUBLE)`;
    const scaled = `${number} * ${literal(scale)} + ${literal(offset)}`;
    // Both engines rank NaN above every number, so that it is missing, like an infinity or a null.
    return `CASE WHEN abs(${number}) < ${literal(Number.MAX_VALUE)} THEN ${scaled} ELSE ${literal(missing)} END`;
  }
  const cases = values.flatMap((value, code) => {
    const encoded = table?.[code] ?? code * scale + offset;
    return encoded === missing ? [] : `WHEN ${dialect.text(value)} THEN ${literal(encoded)}`;
  });
  return cases.length ? `CASE ${raw} ${cases.join(' ')} ELSE ${literal(missing)} END` : literal(missing);
}

/** A row that sampling would repeat weighs as much as its copies, and one that it would drop weighs nothing. */
function weightSql(recipe: Recipe, mix: Mix, validation: boolean): string {
  const weights = ratesOf(mix).map((rate) =>
    validation || recipe.sampling.method === 'weights' || Number.isInteger(rate)
      ? literal(rate)
      : `${Math.floor(rate)} + CASE WHEN ${drawnWithin(draw(recipe, 'sampling'), rate % 1)} THEN 1 ELSE 0 END`,
  );
  return byBand(mix.cuts, weights);
}

function levelSql(recipe: Recipe): string {
  const share = recipe.features.blank_share;
  if (share === 0) return String(FULL_KNOWLEDGE);
  const levels = [...Array(FULL_KNOWLEDGE).keys()];
  const cases = levels.map(
    (level) => `WHEN ${drawnWithin(draw(recipe, 'blanking'), (level + 1) * share)} THEN ${level}`,
  );
  return `CASE ${cases.join(' ')} ELSE ${FULL_KNOWLEDGE} END`;
}

function rowsSql(
  { recipe, engine: { dialect } }: Training,
  plan: RowPlan,
  rows: TrainingRows,
  encoder: Encoder,
): string {
  const mix = mixOf(recipe, rows);
  const part = (where: string, validation: boolean): string => `
    SELECT *, ${weightSql(recipe, mix, validation)} AS weight,
      ${validation ? FULL_KNOWLEDGE : levelSql(recipe)} AS level, ${validation} AS validation
    FROM examples WHERE ${where}`;
  const parts = [part(plan.train.where, false), ...(rows.validation ? [part(plan.validation!.where, true)] : [])];
  const columns = encoder.map(
    (column, index) => `CAST(${encodedSql(column, rows.schema, dialect)} AS FLOAT) AS x${index}`,
  );
  return `SELECT ${columns.join(', ')}, label, CAST(weight AS FLOAT) AS weight, validation
    FROM (${parts.join(' UNION ALL ')}) parts WHERE weight > 0`;
}

/** A weight's reasons are measured from the mean row, which the engine does not report. */
function withMeans(saved: Uint8Array, { train }: TrainingRows, encoder: Encoder): Uint8Array {
  const encoded = compileEncoder(encoder)(sliceRows(train.inputs, 0, MEAN_ROWS));
  const weights = JSON.parse(new TextDecoder().decode(saved)) as SavedWeights;
  return saveWeights({ ...weights, means: summarizeColumns(encoded).map(({ mean }) => mean) });
}

/** Fits the recipe's learner on the engine, from all the training rows. Those that are held are only a sample. */
export async function fitOnEngine(
  training: Training & { readonly engine: Fitter },
  plan: RowPlan,
  rows: TrainingRows,
  encoder: Encoder,
): Promise<Predictor> {
  const { engine, recipe, table, signal } = training;
  const model = modelPlanOf(recipe);
  const fit: FitJob = {
    inputs: { features: table.files },
    steps: [examplesStep(recipe.target, engine.dialect)],
    rows: rowsSql(training, plan, rows, encoder),
    task: taskOf(recipe.target),
    categorical: encoder.map(({ categorical }) => categorical),
    model: model.kind === 'trees' && !rows.validation ? { ...model, earlyStoppingRounds: undefined } : model,
  };
  const saved = await engine.fit(fit, signal);
  return learnerOf(recipe).load(model.kind === 'trees' ? saved : withMeans(saved, rows, encoder));
}
