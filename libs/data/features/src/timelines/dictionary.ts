import { listValue, LIST, VARCHAR } from '@duckdb/node-api';
import { TarmacError } from '@tarmac/core';
import type { Session } from '@tarmac/engine';

/** Three codes below this make one exact number, which is how a key of several columns is kept. */
export const MAX_CODES = 208_000;

/** Dictionary encoding of the text that names entities, so that everything in memory is a number. A code never changes. */
export class Dictionary {
  private readonly codes = new Map<string, number>();
  private readonly list: string[] = [];

  /** NaN for null, and for a text that no timeline has. */
  codeOf(text: string | null | undefined): number {
    return (text == null ? undefined : this.codes.get(text)) ?? NaN;
  }

  textOf(code: number): string | undefined {
    return this.list[code];
  }

  /** Adds the texts in a query's one column. */
  async addFrom(session: Session, sql: string): Promise<void> {
    const { found } = await session.one<{ found: string[] | null }>(
      `SELECT list(DISTINCT text) AS found FROM (${sql}) t(text) WHERE text IS NOT NULL`,
    );
    this.add(found ?? []);
  }

  add(texts: readonly string[]): void {
    const fresh = [...new Set(texts)].filter((text) => !this.codes.has(text));
    if (this.list.length + fresh.length > MAX_CODES) {
      const reason = `The data names over ${MAX_CODES} airports, carriers, flight numbers and aircraft at a time.`;
      throw new TarmacError('limit_exceeded', reason, { fix: 'Check that the right columns were read as those.' });
    }
    for (const text of fresh) this.codes.set(text, this.list.push(text) - 1);
  }

  /** Defines the table `dictionary (text, code)` in a session. */
  async define(session: Session): Promise<void> {
    await session.connection.run(
      `CREATE OR REPLACE TEMP TABLE dictionary AS SELECT unnest($1) AS text, CAST(unnest(range(len($1))) AS INTEGER) AS code`,
      [listValue(this.list)],
      [LIST(VARCHAR)],
    );
  }

  /** Adds to a table or bracketed query the code of each named text column, as `COLUMN_code`. It needs `define`. */
  coded(table: string, columns: readonly string[]): string {
    const codes = columns.map((column) => `d_${column}.code AS ${column}_code`);
    const joins = columns.map((column) => `LEFT JOIN dictionary d_${column} ON t.${column} = d_${column}.text`);
    return `SELECT t.*, ${codes.join(', ')} FROM ${table} t ${joins.join(' ')}`;
  }
}
