import { TarmacError } from '@tarmac/core';
import {
  compileEncoder,
  type Encoder,
  type EncoderSettings,
  fitEncoder,
  linearLearner,
  sliceRows,
} from '@tarmac/learning';
import { Scorer } from '@tarmac/models';
import { taskOf, usesTrees } from '@tarmac/models/recipes';
import { firstRows, type Rows } from '../rows/read';
import { type Fitting, meanContributions } from './fitting';

const SELECTION_ROWS = 50_000;
const RANKING_ROWS = 5000;

function settingsOf({ recipe, inputs }: Fitting): EncoderSettings {
  const { encoding, scaling, missing, max_categories: maxCategories, prior_rows: priorRows } = recipe.features;
  const trees = usesTrees(recipe.model.algorithm);
  return {
    categoryCounts: inputs.features.map(({ name }) => inputs.categories[name]?.length),
    encoding: encoding === 'auto' ? (trees ? 'mean_delay' : 'one_hot') : encoding,
    scaling,
    maxCategories,
    priorRows,
    missing: trees ? missing : 'mean',
  };
}

/** The raw columns that a linear model of the training rows leans on most. */
async function bestSources(
  fitting: Fitting,
  train: Rows,
  among: ReadonlySet<number>,
  count: number,
): Promise<number[]> {
  const { recipe, signal } = fitting;
  const sample = firstRows(train, SELECTION_ROWS);
  const encoder = fitEncoder(sample, { ...settingsOf(fitting), encoding: 'mean_delay', missing: 'mean' });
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
export async function encoderFor(fitting: Fitting, train: Rows): Promise<Encoder> {
  const encoder = fitEncoder(train, settingsOf(fitting));
  if (encoder.length === 0) {
    throw new TarmacError('invalid_input', 'Every input is empty or the same on all of the training flights.', {
      fix: "Ingest more flights, or add to the recipe's `features`.",
    });
  }
  const [sources, { select }] = [new Set(encoder.map(({ source }) => source)), fitting.recipe.features];
  if (select === null || select >= sources.size) return encoder;
  const best = await bestSources(fitting, train, sources, select);
  return encoder.filter(({ source }) => best.includes(source));
}
