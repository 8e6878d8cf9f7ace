import type { Matrix } from './learner';

/** Of the values that are there. With none, all but `count` mean nothing. */
export interface ColumnSummary {
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  readonly deviation: number;
}

export function summarizeColumns({ rows, columns, values }: Matrix): ColumnSummary[] {
  const filled = (value: number): Float64Array => new Float64Array(columns).fill(value);
  const [counts, sums, squares, least, most] = [filled(0), filled(0), filled(0), filled(Infinity), filled(-Infinity)];
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const value = values[at++]!;
      if (!Number.isFinite(value)) continue;
      counts[column]!++;
      sums[column]! += value;
      squares[column]! += value * value;
      if (value < least[column]!) least[column] = value;
      if (value > most[column]!) most[column] = value;
    }
  }
  return Array.from(counts, (count, column) => {
    const mean = sums[column]! / count;
    const deviation = Math.sqrt(Math.max(0, squares[column]! / count - mean ** 2));
    return { count, min: least[column]!, max: most[column]!, mean, deviation };
  });
}

/** Whether a column can tell rows apart. One value that is sometimes missing can. */
export function varies({ count, min, max }: ColumnSummary, rows: number): boolean {
  return count > 0 && (min < max || count < rows);
}
