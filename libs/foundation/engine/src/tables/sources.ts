import type { FactTableName } from './schemas';

export interface RawPart {
  readonly month: string;
  /** With the columns of the table. Under the rule `latest_value` they also have each row's `line`, and may hold other months. */
  readonly files: readonly string[];
  readonly rows: number;
}

export interface SourceStation {
  readonly id: string;
  readonly latitude?: number;
  readonly longitude?: number;
}

/** What the user said of a file that does not say it itself. */
export interface Hints {
  readonly dateOrder?: 'mdy' | 'dmy';
  /** IANA zones for airports and stations, by code or id. */
  readonly zones?: Readonly<Record<string, string>>;
  /** The clock of weather times that name no zone: `utc`, `local`, `standard` or an IANA zone. */
  readonly weatherZone?: string;
  /** The month, as `2024-03`, of the latest reports in a file of bare METARs. */
  readonly metarMonth?: string;
  /** The station of a weather file that has no column for it. */
  readonly station?: string;
}

/** The last row of a file that may have been cut off inside it. */
export interface DoubtfulEnd {
  readonly line: number;
  /** Of flights, whose raw files have no `line`, unless the row was rejected. `departs` is in minutes since 1970. */
  readonly flight?: {
    readonly carrier: string | null;
    readonly number: number | null;
    readonly origin: string;
    readonly dest: string;
    readonly departs: number;
  };
}

/** A user's file as the lake keeps it under `raw/`. The tables are a function of these, in their order. */
export interface Source {
  /** Names what was read from it. */
  readonly id: string;
  /** Names its bytes. A lake has one source for each. */
  readonly content: string;
  /** Names what else the reading depended on. While that stays the same, the file is not read again. */
  readonly settings: string;
  readonly hints?: Hints;
  readonly name: string;
  readonly layout: string;
  readonly kind: FactTableName | 'reference';
  /** Counts the ingests. Files that came in one command add up, and never correct one another. */
  readonly batch: number;
  readonly rows: number;
  readonly rejects: number;
  readonly rejectFiles: readonly string[];
  /** The `line` and the key of each reject that names its row, if any does. */
  readonly rejectKeys?: Pick<RawPart, 'files' | 'rows'>;
  readonly parts: readonly RawPart[];
  /** That row only fills blanks, and the file withdraws nothing. */
  readonly doubtfulEnd?: DoubtfulEnd;
  /** Set on the rows that events gave: the log's position when they were folded. Their batch is 0. */
  readonly pushed?: { readonly position: number };
  /** Of flights: the fields in which the file has values. The table's other columns were derived, or are empty. */
  readonly fields?: readonly string[];
  /** Of flights: some of its scheduled arrivals may be estimates. */
  readonly estimatesArrivals?: boolean;
  /** Of flights: the months in which it withdraws all that it lacks, as `--replace` asked. */
  readonly replaces?: readonly string[];
  /** Of flights: the months in which it proved to be a mere part of an earlier file, and so withdraws nothing. */
  readonly partial?: readonly string[];
  /** Of flights: the airports, and the BTS ids that stand for carriers. */
  readonly airports?: readonly string[];
  readonly airlineIds?: readonly string[];
  /** Of weather. */
  readonly stations?: readonly SourceStation[];
  /** Its raw files have the flag `corrects`, set on a row that withdraws all others of its key. */
  readonly corrections?: boolean;
  /** Of a reference table: the key of the manifest that holds it. */
  readonly manifest?: string;
}
