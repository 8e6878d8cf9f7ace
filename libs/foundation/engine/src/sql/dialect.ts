/** For each row of `left`, the row of `right` with the same key and the greatest time at or before the left's. */
export interface AsOfJoin {
  /** A query whose columns are all kept. */
  readonly left: string;
  /** A table with at most one row for each key and time. */
  readonly right: string;
  /** Pairs of a left column and a right column. A null key or time matches nothing. */
  readonly keys: readonly (readonly [string, string])[];
  readonly time: readonly [string, string];
  /** Pairs of a right column and its name in the result. They are null where no row matches. */
  readonly columns: readonly (readonly [string, string])[];
}

/**
 * All that DuckDB and Spark spell differently. Everything else in a stage's SQL is written so that both read it alike.
 * Instants are timestamps without a zone, in UTC. All quoting is done here.
 */
export interface Dialect {
  /** A string literal. */
  text(value: string): string;
  identifier(name: string): string;
  /** Whole minutes since 1970 of a timestamp or date, rounded down, as an INTEGER. */
  epochMinutes(timestamp: string): string;
  /** The timestamp that many minutes after the start of 1970. */
  timestampAt(epochMinutes: string): string;
  /** A query with one row for each row of the left side. */
  asOfJoin(join: AsOfJoin): string;
}
