import type { FactTableName, Source } from '@tarmac/engine/tables';

export interface SkippedFile {
  readonly file: string;
  readonly reason: string;
}

/** What ingestion hands to preprocessing. It is plain JSON, and its files are in the lake but in no table yet. */
export interface RawBatch {
  readonly sources: readonly Omit<Source, 'batch'>[];
  readonly skipped: readonly SkippedFile[];
  /** Takes every source as the newest, even one that the lake has. */
  readonly force: boolean;
  /** The same, and withdraws the flights that they lack, however many. */
  readonly replace?: boolean;
}

/** How a table differs from before. A flight that was retimed has changed. */
export interface RowChanges {
  readonly rows_added: number;
  readonly rows_changed: number;
  readonly rows_removed: number;
}

/** `rows_in` = `kept` + `duplicates` + `rejects`. */
export interface RowCounts extends RowChanges {
  readonly rows_in: number;
  /** Rows that the table did not have. */
  readonly kept: number;
  /** Rows that it had already, or that another row for the same flight or report stands for. */
  readonly duplicates: number;
  readonly rejects: number;
  /** `rows_changed` + `rows_removed`. */
  readonly replaced: number;
}

export interface FileSummary {
  readonly file: string;
  readonly layout: string;
  readonly kind: Source['kind'];
  readonly rows: number;
  readonly rejects: number;
  readonly already_ingested: boolean;
}

export interface TableSummary extends RowCounts {
  /** The whole table afterwards. */
  readonly total_rows: number;
  readonly months: readonly string[];
}

/** Of the flights in the months of these files, how many have a recent report at each end. */
export interface Coverage {
  readonly flights: number;
  readonly origin_weather: number;
  readonly dest_weather: number;
}

/** The counts are of all tables together. Reference tables are listed under `files` only. */
export interface IngestSummary extends RowCounts {
  /** Whether any table is other than it was. */
  readonly changed: boolean;
  readonly files: readonly FileSummary[];
  readonly skipped: readonly SkippedFile[];
  readonly tables: Readonly<Record<FactTableName, TableSummary>>;
  readonly coverage: Coverage;
}

export function sumOf<T>(items: readonly T[], value: (item: T) => number): number {
  return items.reduce((sum, item) => sum + value(item), 0);
}

/** `1,234 flights`. The noun is given in the singular. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
