import type { Dataset } from './learner';
import { take, takeRows } from './matrix';

/** Classes are the two bands on either side of this. */
export const CLASS_CUTS: readonly number[] = [0.5];

/** A label's band: how many of the ascending cuts it has reached. */
function bandOf(label: number, cuts: readonly number[]): number {
  let band = 0;
  while (band < cuts.length && label >= cuts[band]!) band++;
  return band;
}

export function bandCounts(labels: Float32Array, cuts: readonly number[]): number[] {
  const counts = Array<number>(cuts.length + 1).fill(0);
  for (const label of labels) counts[bandOf(label, cuts)]!++;
  return counts;
}

/**
 * Drops or repeats rows until each band has as many as are wanted. The rows must be in random order, for it takes
 * them at even steps. That keeps the bands mixed, so that any run of the result is a fair sample too.
 */
export function resample({ inputs, labels }: Dataset, cuts: readonly number[], wanted: readonly number[]): Dataset {
  const counts = bandCounts(labels, cuts);
  const [seen, given] = [counts.map(() => 0), counts.map(() => 0)];
  const rows: number[] = [];
  labels.forEach((label, row) => {
    const band = bandOf(label, cuts);
    const due = Math.floor((++seen[band]! * wanted[band]!) / counts[band]!);
    for (; given[band]! < due; given[band]!++) rows.push(row);
  });
  return { inputs: takeRows(inputs, rows), labels: take(labels, rows) };
}

/** Gives each row the weight of its band. */
export function reweigh(rows: Dataset, cuts: readonly number[], weights: readonly number[]): Dataset {
  return { ...rows, weights: rows.labels.map((label) => weights[bandOf(label, cuts)]!) };
}
