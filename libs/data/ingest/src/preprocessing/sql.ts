import { parquetScan } from '@tarmac/engine';
import type { Lake } from '@tarmac/lake';

/** Nested by halves, since a chain of a thousand stations' files is deeper than a parser goes. */
export function unionAll(queries: readonly string[]): string {
  const half = queries.length >> 1;
  return half ? `(${unionAll(queries.slice(0, half))}) UNION ALL (${unionAll(queries.slice(half))})` : queries.join();
}

/** A table expression over some of the lake's files, for a local session. */
export async function scanOf(lake: Lake, files: readonly string[]): Promise<string> {
  return parquetScan(await Promise.all(files.map((key) => lake.localPath(key))));
}

export function alike(columns: readonly string[], a: string, b: string): string {
  return columns.map((column) => `${a}.${column} IS NOT DISTINCT FROM ${b}.${column}`).join(' AND ');
}
