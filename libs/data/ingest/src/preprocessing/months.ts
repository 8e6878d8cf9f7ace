import type { References } from '@tarmac/airports';
import { FACT_TABLES, type FactTableName, type RawPart, type Source } from '@tarmac/engine/tables';
import { hashOf } from '@tarmac/lake';
import { type Renames, renamesOf } from './names';

/** Raise it when the same sources would merge to other rows. */
const MERGE_VERSION = 2;

/** A source's rows of one month. */
export interface Contribution extends RawPart {
  readonly source: Source;
  /** The source's place among those of its table. */
  readonly rank: number;
  readonly renames: Renames;
}

/** All that a month of a table is made of, oldest first. */
export interface MonthPlan {
  readonly month: string;
  readonly hash: string;
  readonly contributions: readonly Contribution[];
}

function hashOfMonth(table: FactTableName, month: string, contributions: readonly Contribution[]): string {
  // Only which files came together matters, and not how many ingests lay between them.
  const batches = contributions.map(({ source }) => source.batch);
  const inputs = contributions.map(({ source, renames }) => [
    source.id,
    renames,
    FACT_TABLES[table].merge === 'corrections' && [
      batches.indexOf(source.batch),
      !!source.replaces?.includes(month),
      !!source.partial?.includes(month),
    ],
  ]);
  return hashOf([MERGE_VERSION, table, month, inputs]);
}

export function planMonths(table: FactTableName, sources: readonly Source[], references: References): MonthPlan[] {
  const months = new Map<string, Contribution[]>();
  for (const [rank, source] of sources.filter(({ kind }) => kind === table).entries()) {
    const renames = renamesOf(source, references);
    for (const part of source.parts)
      months.set(part.month, [...(months.get(part.month) ?? []), { ...part, source, rank, renames }]);
  }
  return [...months]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([month, contributions]) => ({ month, contributions, hash: hashOfMonth(table, month, contributions) }));
}
