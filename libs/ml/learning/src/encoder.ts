import type { Matrix } from './learner';

/** How one of a learner's inputs comes from one raw column. It is plain data, so a bundle and SQL can hold it too. */
export interface EncodedColumn {
  readonly source: number;
  /** The value for each category code. Without it the value is the raw one, times `scale`, plus `offset`. */
  readonly table?: readonly number[];
  readonly scale: number;
  readonly offset: number;
  /** What a missing value or an unseen category becomes. Null leaves it missing. */
  readonly missing: number | null;
  /** Whether the value is still a category's code, for trees that split on sets of categories. */
  readonly categorical: boolean;
}

export type Encoder = readonly EncodedColumn[];

/** Encodes rows. With `inPlace` it writes over them where the result fits, and the caller must not read them again. */
export type Encode = (raw: Matrix, options?: { readonly inPlace?: boolean }) => Matrix;

export function compileEncoder(encoder: Encoder): Encode {
  const columns = encoder.length;
  const sources = Uint32Array.from(encoder, ({ source }) => source);
  const scales = Float64Array.from(encoder, ({ scale }) => scale);
  const offsets = Float64Array.from(encoder, ({ offset }) => offset);
  const fills = Float64Array.from(encoder, ({ missing }) => missing ?? NaN);
  const tables = encoder.map(({ table }) => table && Float64Array.from(table));
  const hasTable = Uint8Array.from(tables, (table) => Number(table !== undefined));
  // In place, a column must never be written before a later one has read it.
  const fitsInPlace = encoder.every(({ source }, column) => source >= column);
  return ({ rows, columns: width, values: raw }, { inPlace = false } = {}) => {
    const values = inPlace && fitsInPlace ? raw.subarray(0, rows * columns) : new Float32Array(rows * columns);
    for (let row = 0, at = 0; row < rows; row++) {
      for (let column = 0, first = row * width; column < columns; column++) {
        const value = raw[first + sources[column]!]!;
        // Only a finite number less itself is 0.
        if (value - value !== 0) values[at++] = fills[column]!;
        else if (hasTable[column]) values[at++] = tables[column]![value] ?? fills[column]!;
        else values[at++] = value * scales[column]! + offsets[column]!;
      }
    }
    return { rows, columns, values };
  };
}

/** Adds up what the encoded columns contribute to each row by raw column. The last column stays the base. */
export function contributionsBySource(encoder: Encoder, sources: number, byColumn: Matrix): Matrix {
  const [rows, columns] = [byColumn.rows, sources + 1];
  const values = new Float32Array(rows * columns);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < byColumn.columns; column++) {
      values[row * columns + (encoder[column]?.source ?? sources)]! +=
        byColumn.values[row * byColumn.columns + column]!;
    }
  }
  return { rows, columns, values };
}
