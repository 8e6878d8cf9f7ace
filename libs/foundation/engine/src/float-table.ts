import { type DuckDBAppender, DuckDBDataChunk, FLOAT } from '@duckdb/node-api';
import duckdb from '@duckdb/node-bindings';
import type { Session } from './session';
import { duckDbDialect } from './sql/duckdb-dialect';

const CHUNK_ROWS = 2048;

/** A TEMP table of FLOAT columns that is filled from typed arrays. */
export class FloatTable {
  private readonly floats = new Float32Array(CHUNK_ROWS);
  private readonly valid = new Uint8Array(CHUNK_ROWS / 8);

  private constructor(
    private readonly appender: DuckDBAppender,
    private readonly chunk: DuckDBDataChunk,
  ) {}

  static async create(session: Session, name: string, columns: readonly string[]): Promise<FloatTable> {
    const declared = columns.map((column) => `${duckDbDialect.identifier(column)} FLOAT`);
    await session.run(`CREATE OR REPLACE TEMP TABLE ${duckDbDialect.identifier(name)} (${declared.join(', ')})`);
    const appender = await session.connection.createAppender(name, 'main', 'temp');
    return new FloatTable(appender, DuckDBDataChunk.create(columns.map(() => FLOAT)));
  }

  /** Adds the first `rows` values, at most 2,048, of each column. NaN becomes null. */
  append(columns: readonly Float64Array[], rows: number): void {
    this.chunk.rowCount = rows;
    columns.forEach((values, index) => this.fill(duckdb.data_chunk_get_vector(this.chunk.chunk, index), values, rows));
    this.appender.appendDataChunk(this.chunk);
  }

  /** Makes the rows readable. */
  close(): void {
    this.appender.closeSync();
  }

  private fill(vector: duckdb.Vector, values: Float64Array, rows: number): void {
    const { floats, valid } = this;
    valid.fill(255);
    for (let row = 0; row < rows; row++) {
      const value = values[row]!;
      floats[row] = value;
      valid[row >> 3]! ^= Number(value !== value) << (row & 7);
    }
    duckdb.copy_data_to_vector(vector, 0, floats.buffer, 0, rows * Float32Array.BYTES_PER_ELEMENT);
    duckdb.vector_ensure_validity_writable(vector);
    duckdb.copy_data_to_vector_validity(vector, 0, valid.buffer, 0, valid.length);
  }
}
