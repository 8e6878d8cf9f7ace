import { TarmacError } from '@tarmac/core';
import type { FeatureSettings } from '@tarmac/features';
import {
  compileEncoder,
  type Encoder,
  type EncoderSettings,
  fitEncoder,
  linearLearner,
  sliceRows,
} from '@tarmac/learning';
import { type Bundle, learnerOf, Scorer } from '@tarmac/models';
import { taskOf } from '@tarmac/models/recipes';
import { meanContributions } from '../rows/margins';
import { firstRows, type TrainingRows } from '../rows/read';
import type { Training } from '../training';

const SELECTION_ROWS = 50_000;
const RANKING_ROWS = 5000;

function settingsOf({ recipe }: Training, { schema }: TrainingRows): EncoderSettings {
  const { encoding, scaling, missing, max_categories: maxCategories, prior_rows: priorRows } = recipe.features;
  const { capabilities } = learnerOf(recipe);
  return {
    categoryCounts: schema.features.map(({ name }) => schema.categories[name]?.length),
    encoding: encoding === 'auto' ? (capabilities.categories ? 'mean_delay' : 'one_hot') : encoding,
    scaling,
    maxCategories,
    priorRows,
    missing: capabilities.missingValues ? missing : 'mean',
  };
}

/** The raw columns that a linear model of the training rows leans on most. */
async function bestSources(
  training: Training,
  rows: TrainingRows,
  among: ReadonlySet<number>,
  count: number,
): Promise<number[]> {
  const { recipe, signal } = training;
  const sample = firstRows(rows.train, SELECTION_ROWS);
  const encoder = fitEncoder(sample, { ...settingsOf(training, rows), encoding: 'mean_delay', missing: 'mean' });
  const predictor = await linearLearner.fit({
    task: taskOf(recipe.target),
    train: { inputs: compileEncoder(encoder)(sample.inputs), labels: sample.labels },
    categorical: encoder.map(() => false),
    settings: recipe.model.linear,
    seed: recipe.seed,
    signal,
  });
  const scorer = new Scorer({ encoder, calibrations: null }, predictor);
  const weights = await meanContributions(scorer, sliceRows(sample.inputs, 0, RANKING_ROWS));
  scorer.close();
  return [...among].sort((a, b) => weights[b]! - weights[a]!).slice(0, count);
}

/** Learns the encoding, the scaling and the choice of features from training rows alone. */
export async function fitEncoding(training: Training, rows: TrainingRows): Promise<Encoder> {
  const encoder = fitEncoder(rows.train, settingsOf(training, rows));
  if (encoder.length === 0) {
    throw new TarmacError('invalid_input', 'Every input is empty or the same on all of the training flights.', {
      fix: "Ingest more flights, or add to the recipe's `features`.",
    });
  }
  const [sources, { select }] = [new Set(encoder.map(({ source }) => source)), training.recipe.features];
  if (select === null || select >= sources.size) return encoder;
  const best = await bestSources(training, rows, sources, select);
  return encoder.filter(({ source }) => best.includes(source));
}

/** Keeps only the features that the encoder reads, so that a prediction works out no others. */
export function bundleOf(
  { recipe, notes }: Training,
  { schema }: TrainingRows,
  { encoder, calibrations }: Scorer['stages'],
  settings: FeatureSettings,
): Bundle {
  const used = [...new Set(encoder.map(({ source }) => source))];
  const features = used.map((source) => schema.features[source]!);
  const names = features.map(({ name }) => name);
  const why = recipe.features.select === null ? 'empty or constant on the training rows' : 'not among the best';
  notes.leftOut(
    schema.features.filter(({ name }) => !names.includes(name)),
    `they are ${why}`,
  );
  return {
    spec: { settings, names },
    features,
    categories: Object.fromEntries(Object.entries(schema.categories).filter(([name]) => names.includes(name))),
    encoder: encoder.map((column) => ({ ...column, source: used.indexOf(column.source) })),
    calibrations,
  };
}
