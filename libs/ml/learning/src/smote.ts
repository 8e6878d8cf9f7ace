import { setImmediate as breathe } from 'node:timers/promises';
import { summarizeColumns } from './column-summary';
import type { Dataset, Matrix } from './learner';
import { emptyMatrix, rowsWhere, takeRows } from './matrix';
import { pick, seededRandom } from './random';

export interface SmoteSettings {
  /** The class that gets new rows. It must have at least one. */
  readonly label: number;
  readonly newRows: number;
  readonly neighbours: number;
  /** For each column, whether it holds the codes of a category. */
  readonly categorical: readonly boolean[];
  readonly seed: number;
  readonly signal: AbortSignal;
}

/** Neighbours are sought among so many rows, so that the time grows with the rows and not with their square. */
const POOL = 500;

/** Squared distance in standard deviations. Another category, or a value that only one row has, counts as one. */
function distanceIn(matrix: Matrix, categorical: readonly boolean[]): (a: number, b: number) => number {
  const { columns, values } = matrix;
  const units = Float64Array.from(summarizeColumns(matrix), ({ deviation }) => 1 / (deviation || 1));
  return (a, b) => {
    let sum = 0;
    for (let column = 0; column < columns; column++) {
      const x = values[a * columns + column]!;
      const y = values[b * columns + column]!;
      if (Number.isNaN(x) || Number.isNaN(y)) sum += Number(Number.isNaN(x) !== Number.isNaN(y));
      else sum += categorical[column] ? Number(x !== y) : ((x - y) * units[column]!) ** 2;
    }
    return sum;
  };
}

/** The nearest of the rows that follow `row`, which in shuffled rows are a random pool. */
function nearest(row: number, rows: number, count: number, distance: (a: number, b: number) => number): number[] {
  const found: { other: number; away: number }[] = [];
  for (let step = 1; step < Math.min(rows, POOL + 1); step++) {
    const other = (row + step) % rows;
    const away = distance(row, other);
    if (found.length === count && away >= found[count - 1]!.away) continue;
    found.splice(found.findLastIndex((each) => each.away <= away) + 1, 0, { other, away });
    found.length = Math.min(found.length, count);
  }
  return found.length ? found.map(({ other }) => other) : [row];
}

/** Adds rows of one class, each on the line from a real row to a near neighbour. The rows must be in random order. */
export async function smote({ inputs, labels }: Dataset, settings: SmoteSettings): Promise<Dataset> {
  const { label, newRows, neighbours, categorical, signal } = settings;
  const real = takeRows(
    inputs,
    rowsWhere(inputs.rows, (row) => labels[row] === label),
  );
  const { columns } = real;
  const [distance, random] = [distanceIn(real, categorical), seededRandom(settings.seed)];
  const grown = emptyMatrix(inputs.rows + newRows, columns);
  grown.values.set(inputs.values);
  for (let row = 0, made = 0; row < real.rows; row++) {
    if (row % 200 === 0) await breathe(undefined, { signal });
    const due = Math.floor(((row + 1) * newRows) / real.rows);
    const near = made < due ? nearest(row, real.rows, neighbours, distance) : [];
    for (; made < due; made++) {
      const [other, share] = [pick(near, random), random()];
      for (let column = 0; column < columns; column++) {
        const [from, to] = [real.values[row * columns + column]!, real.values[other * columns + column]!];
        const between = categorical[column] ? NaN : from + share * (to - from);
        grown.values[(inputs.rows + made) * columns + column] = Number.isNaN(between)
          ? share < 0.5
            ? from
            : to
          : between;
      }
    }
  }
  const grownLabels = new Float32Array(grown.rows).fill(label);
  grownLabels.set(labels);
  return { inputs: grown, labels: grownLabels };
}
