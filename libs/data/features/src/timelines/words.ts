import { listValue, LIST, VARCHAR } from '@duckdb/node-api';
import { TarmacError } from '@tarmac/core';
import type { Session } from '@tarmac/engine';

/** Three codes below this make one exact number, which is how a key of several columns is kept. */
export const MAX_WORDS = 208_000;

/** Numbers for the text that names entities, so that everything in memory is a number. A code never changes. */
export class Words {
  private readonly codes = new Map<string, number>();
  private readonly list: string[] = [];

  /** NaN for null, and for a word that no timeline has. */
  codeOf(word: string | null | undefined): number {
    return (word == null ? undefined : this.codes.get(word)) ?? NaN;
  }

  wordOf(code: number): string | undefined {
    return this.list[code];
  }

  /** Learns the words in a query's one column. */
  async learn(session: Session, sql: string): Promise<void> {
    const { found } = await session.one<{ found: string[] | null }>(
      `SELECT list(DISTINCT word) AS found FROM (${sql}) w(word) WHERE word IS NOT NULL`,
    );
    this.add(found ?? []);
  }

  add(words: readonly string[]): void {
    const fresh = [...new Set(words)].filter((word) => !this.codes.has(word));
    if (this.list.length + fresh.length > MAX_WORDS) {
      const reason = `The data names over ${MAX_WORDS} airports, carriers, flight numbers and aircraft at a time.`;
      throw new TarmacError('limit_exceeded', reason, { fix: 'Check that the right columns were read as those.' });
    }
    for (const word of fresh) this.codes.set(word, this.list.push(word) - 1);
  }

  /** Defines the table `words (word, code)` in a session. */
  async define(session: Session): Promise<void> {
    await session.connection.run(
      `CREATE OR REPLACE TEMP TABLE words AS SELECT unnest($1) AS word, CAST(unnest(range(len($1))) AS INTEGER) AS code`,
      [listValue(this.list)],
      [LIST(VARCHAR)],
    );
  }

  /** Adds to a table or bracketed query the code of each named text column, as `COLUMN_code`. It needs `define`. */
  coded(table: string, columns: readonly string[]): string {
    const codes = columns.map((column) => `w_${column}.code AS ${column}_code`);
    const joins = columns.map((column) => `LEFT JOIN words w_${column} ON t.${column} = w_${column}.word`);
    return `SELECT t.*, ${codes.join(', ')} FROM ${table} t ${joins.join(' ')}`;
  }
}
