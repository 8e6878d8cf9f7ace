import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';

/** What to read of a sheet. Its columns are text, named `c0`, `c1` and so on, and an empty cell is null. */
export interface Selection {
  readonly columns: readonly number[];
  /** Further columns, worked out once from those. */
  readonly derived: readonly string[];
  /** The select list of the result, over both kinds. */
  readonly kept: readonly string[];
  /** `WHEN … THEN …` clauses that find a row's fault. */
  readonly faults?: readonly string[];
}

export function selectFrom(scan: string, leading: string, { derived, kept, faults = [] }: Selection): string {
  const fault = `CASE WHEN fault IS NOT NULL THEN fault ${faults.join(' ')} END AS fault`;
  return `SELECT ${[leading, fault, ...kept].join(', ')} FROM (SELECT ${['*', ...derived].join(', ')} FROM (${scan}))`;
}

/** A sheet that is unpacked and ready to be read. */
export interface Content {
  /** Of the bytes, whatever they were packed in. */
  readonly hash: string;
  /**
   * Defines `name` with a row for every row that is not blank: the selection, the row's `line`, and a `fault` that is
   * set where the row could not be split into columns or the selection finds one. Gives a warning if the sheet may
   * have been cut off inside its last row.
   */
  load(session: Session, name: string, selection: Selection): Promise<string | undefined>;
  release(): Promise<void>;
}

/** A table in a user's file, as far as its first lines show it. */
export interface Sheet {
  readonly name: string;
  readonly header: readonly string[];
  /** The lines above the header. */
  readonly preamble: readonly string[];
  /** The first rows of a text file. */
  readonly sample: readonly (readonly string[])[];
  /** Whether `1,5` is one and a half, and `1.500` is fifteen hundred. */
  readonly decimalComma: boolean;
  open(): Promise<Content>;
}

/** What the caller knows of layouts, by which a header is told from a title. */
export interface Recogniser {
  /** How many of these cells are names of known columns. */
  knownNames(cells: readonly string[]): number;
  /** The names for a row of a known layout that comes without a header. */
  impliedHeader(cells: readonly string[]): readonly string[] | undefined;
  /** For text that is not delimited: a name for the one column that holds each whole line. */
  lineColumn(lines: readonly string[]): string | undefined;
}

/** A path as DuckDB's readers take it. They would read `[`, `*` and `?` as a pattern. */
export function pathLiteral(path: string): string {
  return duckDbDialect.text(path.replace(/[[*?]/g, '[$&]'));
}

/**
 * Loads a scan that gives one row for every line from `firstLine` on. DuckDB keeps the order of the rows while it
 * reads in parallel, so a row's position gives its line. The scan has `blank` and `fault`, and the sheet's columns.
 */
export async function loadInOrder(
  session: Session,
  name: string,
  { scan, selection, firstLine }: { scan: string; selection: Selection; firstLine: number },
): Promise<{ rows: number; blanks: number }> {
  await session.define({ name: `${name}_rows`, sql: selectFrom(scan, 'blank', selection) });
  const sql = `SELECT rowid + ${firstLine} AS line, * EXCLUDE (blank) FROM ${name}_rows WHERE NOT blank`;
  await session.define({ name, sql, view: true });
  return session.one(`SELECT count(*) AS rows, count(*) FILTER (blank) AS blanks FROM ${name}_rows`);
}

export const NO_FAULT = 'CAST(NULL AS VARCHAR) AS fault';
