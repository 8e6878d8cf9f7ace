import { TarmacError } from '@tarmac/core';
import type { Dataset, Matrix } from '../learner';
import type { Pacer } from './pacer';

/** Columns are indexed by 16 bits. */
const MOST_COLUMNS = 65_535;

/** What scaling needs to know of each column. Means and deviations are weighted. */
export interface Profile {
  readonly means: Float64Array;
  readonly deviations: Float64Array;
  /** The value that most rows have, if there is one, and otherwise the mean. Taking it off keeps a column sparse. */
  readonly offsets: Float64Array;
  /** The root mean square of what is left after that, over the rows where anything is. 1 for a one-hot column. */
  readonly sizes: Float64Array;
}

export function totalWeight({ inputs, weights }: Dataset): number {
  return weights?.reduce((total, weight) => total + weight, 0) ?? inputs.rows;
}

export function labelSpread(data: Dataset): { mean: number; deviation: number } {
  const meanOf = (term: (label: number) => number): number =>
    data.labels.reduce((total, label, row) => total + (data.weights?.[row] ?? 1) * term(label), 0) / totalWeight(data);
  const mean = meanOf((label) => label);
  return { mean, deviation: Math.sqrt(meanOf((label) => (label - mean) ** 2)) };
}

/** Boyer and Moore's vote: a value that more than half of a column's rows have is its winner. */
async function winnersOf(inputs: Matrix, pacer: Pacer): Promise<Float32Array> {
  const { columns, values } = inputs;
  const winners = new Float32Array(columns);
  const leads = new Int32Array(columns);
  await pacer.inBlocks(inputs, (from, to) => {
    for (let at = from * columns; at < to * columns;) {
      for (let column = 0; column < columns; column++, at++) {
        if (leads[column] === 0) winners[column] = values[at]!;
        leads[column]! += values[at] === winners[column] ? 1 : -1;
      }
    }
  });
  return winners;
}

/** Weighted sums of each column's distances from its winner, which lose less precision than sums of values. */
async function sumsAround(
  winners: Float32Array,
  { inputs, weights }: Dataset,
  pacer: Pacer,
): Promise<Record<'others' | 'sums' | 'squares', Float64Array>> {
  const { columns, values } = inputs;
  const [others, sums, squares] = [new Float64Array(columns), new Float64Array(columns), new Float64Array(columns)];
  await pacer.inBlocks(inputs, (from, to) => {
    for (let row = from; row < to; row++) {
      const weight = weights ? weights[row]! : 1;
      for (let column = 0; column < columns; column++) {
        const distance = values[row * columns + column]! - winners[column]!;
        if (distance === 0) continue;
        others[column]! += weight;
        sums[column]! += weight * distance;
        squares[column]! += weight * distance * distance;
      }
    }
  });
  return { others, sums, squares };
}

export async function profileOf(data: Dataset, pacer: Pacer): Promise<Profile> {
  const total = totalWeight(data);
  if (!(total > 0)) throw new TarmacError('invalid_input', 'There are no rows to train on.');
  if (data.inputs.columns > MOST_COLUMNS) {
    throw new TarmacError('limit_exceeded', `This model takes ${MOST_COLUMNS} inputs at most.`, {
      fix: 'Encode large categories by their mean delay rather than one-hot.',
    });
  }
  const winners = await winnersOf(data.inputs, pacer);
  const { others, sums, squares } = await sumsAround(winners, data, pacer);
  const broken = squares.findIndex((square) => !Number.isFinite(square));
  if (broken >= 0) throw new Error(`Input ${broken} has missing or infinite values, which must be filled first.`);
  const means = sums.map((sum, column) => winners[column]! + sum / total);
  const deviations = sums.map((sum, column) => Math.sqrt(Math.max(squares[column]! / total - (sum / total) ** 2, 0)));
  const isSparse = (column: number): boolean => others[column]! < total / 2;
  return {
    means,
    deviations,
    offsets: means.map((mean, column) => (isSparse(column) ? winners[column]! : mean)),
    sizes: deviations.map((deviation, column) =>
      isSparse(column) && deviation > 0 ? Math.sqrt(squares[column]! / others[column]!) : deviation,
    ),
  };
}

/** What to multiply by in order to divide by these. A constant column gets 0, and so drops out. */
export function gainsOf(scales: Float64Array): Float64Array {
  return scales.map((scale) => (scale > 0 ? 1 / scale : 0));
}
