import type { Matrix } from '../learner';
import type { Pacer } from './pacer';

/** A column's value x is learnt from as (x - offset) * gain. */
export interface Scaling {
  readonly offsets: Float64Array;
  readonly gains: Float64Array;
}

/** Scaled rows without their zeros, so that hundreds of one-hot columns cost no more than one. */
export interface SparseRows {
  /** A row's entries run from its start to that of the next row. */
  readonly starts: Uint32Array;
  readonly columns: Uint16Array;
  readonly values: Float32Array;
}

export function emptyRows(rows: number, entries: number): SparseRows {
  return { starts: new Uint32Array(rows + 1), columns: new Uint16Array(entries), values: new Float32Array(entries) };
}

/** Makes a row of `inputs` into row `place` of `target`, whose earlier rows must be there. */
export function packRow(
  inputs: Matrix,
  row: number,
  { offsets, gains }: Scaling,
  target: SparseRows,
  place: number,
): void {
  const { columns, values } = inputs;
  let entry = target.starts[place]!;
  for (let column = 0; column < columns; column++) {
    const value = (values[row * columns + column]! - offsets[column]!) * gains[column]!;
    if (value === 0) continue;
    target.columns[entry] = column;
    target.values[entry++] = value;
  }
  target.starts[place + 1] = entry;
}

export async function packRows(inputs: Matrix, scaling: Scaling, pacer: Pacer): Promise<SparseRows> {
  const one = emptyRows(1, inputs.columns);
  let entries = 0;
  await pacer.inBlocks(inputs, (from, to) => {
    for (let row = from; row < to; row++) {
      packRow(inputs, row, scaling, one, 0);
      entries += one.starts[1]!;
    }
  });
  const all = emptyRows(inputs.rows, entries);
  await pacer.inBlocks(inputs, (from, to) => {
    for (let row = from; row < to; row++) packRow(inputs, row, scaling, all, row);
  });
  return all;
}
