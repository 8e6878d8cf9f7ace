import { type Json, ResultReturnType } from '@duckdb/node-api';
import { messageOf, TarmacError } from '@tarmac/core';
import { DuckDb, type DuckDbOptions, type Session, toJson } from '@tarmac/engine';
import { attachTable, readCatalog, SCHEMAS, type TableName } from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import { checkReadOnly, restrictFileAccess } from './read-only';

export interface QueryResult {
  /** No two are alike. */
  readonly columns: readonly string[];
  /** Some thousand rows at a time, as plain JSON values. */
  readonly batches: AsyncIterable<Json[][]>;
}

/** A table that the SQL does not name is left empty, which spares a remote lake its download. */
async function attachTables(session: Session, lake: Lake, sql: string): Promise<string[]> {
  const { tables } = await readCatalog(lake);
  const keys: string[] = [];
  for (const table of Object.keys(SCHEMAS) as TableName[]) {
    const partitions = sql.toLowerCase().includes(table) ? tables[table] : [];
    await attachTable(session, lake, table, partitions);
    keys.push(...partitions.flatMap(({ files }) => files));
  }
  return Promise.all(keys.map((key) => lake.localPath(key)));
}

function throwQueryError(error: unknown): never {
  const message = messageOf(error).trim();
  if (
    !/^(Binder|Catalog|Parser|Conversion|Invalid.*?|Out of Range|Not implemented|Permission|Mismatch Type) Error/.test(
      message,
    )
  )
    throw error;
  const reason = message.startsWith('Permission') ? "A query can read only the lake's tables." : message;
  throw new TarmacError('invalid_usage', reason, {
    fix: `\nThe tables are ${Object.keys(SCHEMAS).join(', ')}. \`tarmac query "DESCRIBE flights"\` lists a table's columns.`,
  });
}

async function start(session: Session, sql: string, signal: AbortSignal): Promise<QueryResult> {
  const result = await session.connection.stream(sql).catch(throwQueryError);
  async function* batches(): AsyncGenerator<Json[][]> {
    for await (const chunk of result) {
      signal.throwIfAborted();
      yield chunk.convertRows(toJson);
    }
    signal.throwIfAborted();
    if (result.returnType !== ResultReturnType.INVALID) return;
    // A stream that fails part-way ends like a whole one and keeps its message. Running it again brings that out.
    await session.run(sql).catch(throwQueryError);
    throw new Error('The query failed part-way.');
  }
  return { columns: result.deduplicatedColumnNames(), batches: batches() };
}

/** Runs one read-only statement over the lake's tables, in a database of its own that can open nothing else. */
export async function runQuery<T>(
  lake: Lake,
  sql: string,
  { signal, ...options }: DuckDbOptions & { readonly signal: AbortSignal },
  consume: (result: QueryResult) => Promise<T>,
): Promise<T> {
  const duckdb = await DuckDb.open(options);
  try {
    return await duckdb.session(signal, async (session) => {
      await checkReadOnly(session, sql);
      await restrictFileAccess(session, await attachTables(session, lake, sql));
      return consume(await start(session, sql, signal));
    });
  } finally {
    await duckdb.close();
  }
}
