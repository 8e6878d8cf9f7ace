import { type DuckDBConnection, type DuckDBDataChunk, DuckDBTypeId, ResultReturnType } from '@duckdb/node-api';
import duckdb from '@duckdb/node-bindings';

const ARRAYS = { FLOAT: Float32Array, DOUBLE: Float64Array };
export type NumberType = keyof typeof ARRAYS;
export type NumberArray<T extends NumberType> = T extends 'FLOAT' ? Float32Array : Float64Array;

function copyColumn(chunk: DuckDBDataChunk, index: number, type: NumberType): Float32Array | Float64Array {
  const rows = chunk.rowCount;
  const vector = duckdb.data_chunk_get_vector(chunk.chunk, index);
  const values = new ARRAYS[type](rows);
  new Uint8Array(values.buffer).set(duckdb.vector_get_data(vector, values.byteLength));
  const valid = duckdb.vector_get_validity(vector, Math.ceil(rows / 64) * 8);
  if (!valid) return values;
  for (let row = 0; row < rows; row++) if (!(valid[row >> 3]! & (1 << (row & 7)))) values[row] = NaN;
  return values;
}

/** Copies DuckDB's vectors into typed arrays, so that no row becomes a JavaScript object. */
export async function* streamColumns<T extends NumberType>(
  connection: DuckDBConnection,
  sql: string,
  type: T,
): AsyncGenerator<NumberArray<T>[]> {
  const result = await connection.stream(sql);
  const names = result.columnNames();
  const other = names.find((_, index) => result.columnTypeId(index) !== DuckDBTypeId[type]);
  if (other !== undefined) throw new Error(`Column ${other} must be cast to ${type}.`);
  for await (const chunk of result) yield names.map((_, index) => copyColumn(chunk, index, type) as NumberArray<T>);
  // A query that fails part-way ends like a whole one, and the bindings keep its message to themselves.
  if (result.returnType === ResultReturnType.INVALID)
    throw new Error('A query failed part-way, perhaps for lack of memory.');
}

export function concatenate<T extends NumberType>(pieces: readonly NumberArray<T>[], type: T): NumberArray<T> {
  const whole = new ARRAYS[type](pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole as NumberArray<T>;
}
