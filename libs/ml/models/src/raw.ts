import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { emptyMatrix, type Matrix } from '@tarmac/learning';
import type { Inputs } from './manifest';

const { identifier, text } = duckDbDialect;

/** DuckDB's SQL for a text's index in a list, as a FLOAT. It is null for any other text. */
export function codeSql(column: string, values: readonly string[]): string {
  if (values.length === 0) return 'CAST(NULL AS FLOAT)';
  return `CAST(enum_code(TRY_CAST(${column} AS ENUM(${values.map(text).join(', ')}))) AS FLOAT)`;
}

/** DuckDB's SQL for each column of a raw matrix, over a table of features. */
export function rawColumns({ features, categories }: Inputs): string[] {
  return features.map(({ name, kind }) =>
    kind === 'category' ? codeSql(identifier(name), categories[name] ?? []) : `CAST(${identifier(name)} AS FLOAT)`,
  );
}

/** Copies columns into a matrix's rows, from row `start` on. */
export function fillRows({ columns, values }: Matrix, start: number, chunk: readonly Float32Array[]): void {
  for (let column = 0; column < columns; column++) {
    const source = chunk[column]!;
    for (let row = 0, at = start * columns + column; row < source.length; row++, at += columns)
      values[at] = source[row]!;
  }
}

export interface RawRows {
  readonly raw: Matrix;
  readonly knowledge: Uint8Array;
}

/**
 * Reads features a chunk of rows at a time. `from` is all that follows FROM, such as `features ORDER BY id`. The session
 * can run nothing else until the last chunk is read.
 */
export async function* readRawChunks(session: Session, inputs: Inputs, from: string): AsyncGenerator<RawRows> {
  const columns = [...rawColumns(inputs), 'CAST(knowledge AS FLOAT)'];
  for await (const chunk of session.chunks(`SELECT ${columns.join(', ')} FROM ${from}`, 'FLOAT')) {
    const knowledge = Uint8Array.from(chunk.at(-1)!);
    const raw = emptyMatrix(knowledge.length, inputs.features.length);
    fillRows(raw, 0, chunk);
    yield { raw, knowledge };
  }
}
