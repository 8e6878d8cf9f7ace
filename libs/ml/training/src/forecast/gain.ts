import { type Predictor, rowsWhere } from '@tarmac/learning';
import { GAIN_SHARES, gainBand, gainBands, type GainStages, type Inputs } from '@tarmac/models';
import type { Training } from '../training';
import { type Examples, someExamples } from './examples';
import { categoricalOf, growTrees, SMALL } from './heads';

const MOST_ROWS = 150_000;
/** A band with fewer rows than this takes the errors of all. */
const FEWEST_ROWS = 500;
/** So that the few flights that wait for hours on the tarmac do not set what is expected. */
const [LOWEST, HIGHEST] = [-45, 45];

function quantiles(values: Float32Array, shares: readonly number[]): number[] {
  const sorted = values.toSorted();
  return shares.map((share) => Math.round(100 * sorted[Math.floor(share * sorted.length)]!) / 100);
}

/** The delay that a flight adds between leaving and arriving. There is none to learn without both delays. */
export async function learnGain(
  training: Training,
  schema: Inputs,
  examples: Examples,
): Promise<[Predictor, GainStages] | []> {
  const timed = rowsWhere(examples.delays.length, (row) => !Number.isNaN(examples.departureDelays[row]));
  if (training.recipe.target.event !== 'arrival' || timed.length < FEWEST_ROWS) return [];
  const { inputs, delays, departureDelays } = someExamples(examples, timed.subarray(0, MOST_ROWS));
  const gains = delays.map((delay, row) => delay - departureDelays[row]!);
  const labels = gains.map((gain) => Math.min(Math.max(gain, LOWEST), HIGHEST));
  const predictor = await growTrees(
    training,
    { train: { inputs, labels }, categorical: categoricalOf(schema) },
    { ...SMALL, params: { ...SMALL.params, objective: 'reg:squarederror' } },
  );
  const expected = predictor.predict(inputs);
  const edges = quantiles(expected, [0.2, 0.8]);
  const all = gains.map((gain, row) => gain - expected[row]!);
  const bands = expected.map((own, row) => gainBand(edges, own, departureDelays[row]!));
  const errors = Array.from({ length: gainBands(edges) }, (_, band) => {
    const own = all.filter((_error, row) => bands[row] === band);
    return quantiles(own.length < FEWEST_ROWS ? all : own, GAIN_SHARES);
  });
  return [predictor, { edges, errors }];
}
