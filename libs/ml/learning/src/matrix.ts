import type { Matrix } from './learner';

export function emptyMatrix(rows: number, columns: number): Matrix {
  return { rows, columns, values: new Float32Array(rows * columns) };
}

/** A view of some rows, which shares the matrix's memory. `end` may lie past the last row. */
export function sliceRows({ rows, columns, values }: Matrix, start: number, end: number): Matrix {
  const stop = Math.min(end, rows);
  return { rows: stop - start, columns, values: values.subarray(start * columns, stop * columns) };
}

/** A copy of the given rows, in that order. */
export function takeRows({ columns, values }: Matrix, rows: ArrayLike<number>): Matrix {
  const taken = emptyMatrix(rows.length, columns);
  for (let index = 0; index < rows.length; index++) {
    const start = rows[index]! * columns;
    taken.values.set(values.subarray(start, start + columns), index * columns);
  }
  return taken;
}

export function take(values: ArrayLike<number>, rows: ArrayLike<number>): Float32Array {
  const taken = new Float32Array(rows.length);
  for (let index = 0; index < rows.length; index++) taken[index] = values[rows[index]!]!;
  return taken;
}

export function concatenate(pieces: readonly Float32Array[]): Float32Array {
  const whole = new Float32Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** The numbers of the rows that pass a test. */
export function rowsWhere(rows: number, test: (row: number) => boolean): Uint32Array {
  const passed = new Uint32Array(rows);
  let count = 0;
  for (let row = 0; row < rows; row++) if (test(row)) passed[count++] = row;
  return passed.subarray(0, count);
}

export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index]!;
  return sum / values.length;
}

/** The place of each key in ascending order. Equal keys keep their order. */
export function ranksOf(keys: Float64Array): Uint32Array {
  const sorted = keys.slice().sort();
  const [ranks, taken] = [new Uint32Array(keys.length), new Uint32Array(keys.length)];
  for (let row = 0; row < keys.length; row++) {
    let [low, high] = [0, keys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (sorted[middle]! < keys[row]!) low = middle + 1;
      else high = middle;
    }
    ranks[row] = low + taken[low]!++;
  }
  return ranks;
}

/** Moves each row to its given place, without a second matrix. */
export function moveRows({ rows, columns, values }: Matrix, places: Uint32Array): void {
  const sources = new Uint32Array(rows);
  for (let row = 0; row < rows; row++) sources[places[row]!] = row;
  for (let start = 0; start < rows; start++) {
    if (sources[start] === start) continue;
    const held = values.slice(start * columns, (start + 1) * columns);
    let place = start;
    for (let source = sources[place]!; source !== start; source = sources[place]!) {
      values.copyWithin(place * columns, source * columns, (source + 1) * columns);
      sources[place] = place;
      place = source;
    }
    values.set(held, place * columns);
    sources[place] = place;
  }
}
