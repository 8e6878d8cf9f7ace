import { TarmacError } from '@tarmac/core';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';

/** Other table functions read files, run SQL of their own, or change how the database logs. */
const TABLE_FUNCTIONS = ['range', 'generate_series', 'unnest', 'json_each', 'json_tree'];
const FIX = 'A query is one SELECT over flights, weather, airports and rejects. `tarmac export` writes files.';

interface Parsed {
  readonly error_type?: string;
  readonly error_message?: string;
  readonly statements?: readonly unknown[];
}

function tableFunctionsIn(node: unknown): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const { type, function: called } = node as { type?: unknown; function?: { function_name?: string } };
  const own = type === 'TABLE_FUNCTION' ? [called?.function_name ?? ''] : [];
  return [...own, ...Object.values(node).flatMap(tableFunctionsIn)];
}

function rejectionReason({ error_type, error_message, statements = [] }: Parsed): string | undefined {
  if (error_type === 'parser') return `The SQL has a ${error_message}.`;
  if (error_type) return 'Queries are read-only.';
  if (statements.length !== 1) return statements.length ? 'The SQL has several statements.' : 'The SQL is empty.';
  const called = tableFunctionsIn(statements).find((name) => !TABLE_FUNCTIONS.includes(name.toLowerCase()));
  return called === undefined ? undefined : `A query cannot call ${called}().`;
}

/** Judges the SQL by DuckDB's own parse of it, without running any of it. */
export async function checkReadOnly(session: Session, sql: string): Promise<void> {
  const { tree } = await session.one<{ tree: string }>(
    'SELECT CAST(json_serialize_sql(CAST($1 AS VARCHAR)) AS VARCHAR) AS tree',
    [sql],
  );
  const refusal = rejectionReason(JSON.parse(tree) as Parsed);
  if (refusal) throw new TarmacError('invalid_usage', refusal, { fix: FIX });
}

/** For good, and for the whole database: no file but these can be opened. A path in quotes would otherwise be a table. */
export function restrictFileAccess(session: Session, paths: readonly string[]): Promise<void> {
  return session.run(`
    SET allowed_paths = [${paths.map((path) => duckDbDialect.text(path)).join(', ')}];
    SET enable_external_access = false;
    SET lock_configuration = true`);
}
