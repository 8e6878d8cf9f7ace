import {
  type DuckDBConnection,
  type DuckDBDataChunk,
  type DuckDBResult,
  DuckDBTypeId,
  ResultReturnType,
} from '@duckdb/node-api';
import duckdb from '@duckdb/node-bindings';

const ARRAYS = { FLOAT: Float32Array, DOUBLE: Float64Array };
export type NumberType = keyof typeof ARRAYS;
export type NumberArray<T extends NumberType> = T extends 'FLOAT' ? Float32Array : Float64Array;

/** Copies one of DuckDB's vectors into a typed array from `start` on, so that no row becomes a JavaScript object. */
function copyColumn(chunk: DuckDBDataChunk, index: number, values: NumberArray<NumberType>, start: number): void {
  const [rows, size] = [chunk.rowCount, values.BYTES_PER_ELEMENT];
  const vector = duckdb.data_chunk_get_vector(chunk.chunk, index);
  new Uint8Array(values.buffer).set(duckdb.vector_get_data(vector, rows * size), start * size);
  const valid = duckdb.vector_get_validity(vector, Math.ceil(rows / 64) * 8);
  for (let byte = 0; valid && byte * 8 < rows; byte++) {
    for (let nulls = ~valid[byte]! & 255; nulls; nulls &= nulls - 1) {
      const row = byte * 8 + 31 - Math.clz32(nulls & -nulls);
      if (row < rows) values[start + row] = NaN;
    }
  }
}

function checkTypes(result: DuckDBResult, type: NumberType): void {
  const other = result.columnNames().find((_, index) => result.columnTypeId(index) !== DuckDBTypeId[type]);
  if (other !== undefined) throw new Error(`Column ${other} must be cast to ${type}.`);
}

function arraysFor<T extends NumberType>({ columnCount }: DuckDBResult, rows: number, type: T): NumberArray<T>[] {
  return Array.from({ length: columnCount }, () => new ARRAYS[type](rows) as NumberArray<T>);
}

/** Each chunk is written over by the next. */
export async function* streamColumns<T extends NumberType>(
  connection: DuckDBConnection,
  sql: string,
  type: T,
): AsyncGenerator<NumberArray<T>[]> {
  const result = await connection.stream(sql);
  checkTypes(result, type);
  const arrays = arraysFor(result, duckdb.vector_size(), type);
  for await (const chunk of result) {
    arrays.forEach((values, index) => copyColumn(chunk, index, values, 0));
    yield arrays.map((values) => values.subarray(0, chunk.rowCount) as NumberArray<T>);
  }
  // A query that fails part-way ends like a whole one, and the bindings keep its message to themselves.
  if (result.returnType === ResultReturnType.INVALID)
    throw new Error('A query failed part-way, perhaps for lack of memory.');
}

export async function readColumns<T extends NumberType>(
  connection: DuckDBConnection,
  sql: string,
  type: T,
): Promise<NumberArray<T>[]> {
  const result = await connection.run(sql);
  checkTypes(result, type);
  const arrays = arraysFor(result, result.rowCount, type);
  let start = 0;
  for await (const chunk of result) {
    arrays.forEach((values, index) => copyColumn(chunk, index, values, start));
    start += chunk.rowCount;
  }
  return arrays;
}
