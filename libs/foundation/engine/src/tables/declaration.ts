/** Type names that DuckDB and Spark share, but for TIMESTAMP, which here has no zone and holds UTC. */
export type ColumnType = 'STRING' | 'INTEGER' | 'BIGINT' | 'DOUBLE' | 'BOOLEAN' | 'DATE' | 'TIMESTAMP';
export type Columns<Column extends string = string> = Readonly<Record<Column, ColumnType>>;

/** How one field of an event is checked. It fills the column of the same name. */
export type EventField = { readonly required?: true } & (
  | { readonly type: 'integer' | 'number'; readonly range: readonly [low: number, high: number] }
  | { readonly type: 'flag' | 'station' | 'airport' }
  /** `wanted` completes the sentence "Give …". */
  | { readonly type: 'text'; readonly pattern: RegExp; readonly wanted: string }
  /** `notBefore` names an earlier instant of the event, which is also its value when it is left out. */
  | { readonly type: 'instant'; readonly notBefore?: string }
);

/** The form in which a row is pushed. A field that an event leaves out keeps its earlier value. */
export interface EventForm<Column extends string = string> {
  /** The event begins as a question about a flight does: codes, a date and local clocks, from which its key follows. */
  readonly namesFlight?: true;
  readonly fields: Readonly<Partial<Record<Column, EventField>>>;
  /** Fields that fill no column. */
  readonly extras?: Readonly<Record<string, EventField>>;
  /** The values of a row before any event has told of it. */
  readonly defaults?: Readonly<Partial<Record<Column, boolean>>>;
}

/**
 * How the rows of several files become one table.
 *
 * - `latest_value`: rows of one key become one, in which each value is the latest that any file gave.
 * - `corrections`: a later file may also retime a row or withdraw it. It is the rule of `flights`.
 */
export type MergeRule = 'latest_value' | 'corrections';

/** A table that files and events fill. Ingest, the overlay, the join and live events all work from this. */
export interface FactTable<Column extends string = string> {
  readonly columns: Columns<Column>;
  /** No two rows agree on all of these. A null counts as a value. */
  readonly key: readonly NoInfer<Column>[];
  /** A date or an instant of the key, never null. Partitions are its months, and events are kept by its days. */
  readonly time: NoInfer<Column>;
  /** The instant from which a row is known. Null where each of a row's facts has an instant of its own. */
  readonly knownAt: NoInfer<Column> | null;
  readonly merge: MergeRule;
  /** Columns of ids, to which a reference table may give better names. */
  readonly ids: Readonly<Partial<Record<NoInfer<Column>, 'carriers' | 'airports' | 'stations'>>>;
  readonly event: EventForm<NoInfer<Column>>;
}

/** Checks that a declaration names only its own columns, and keeps its literal types. */
export function declareTable<Column extends string, const Table extends FactTable<Column>>(
  table: Table & { readonly columns: Columns<Column> },
): Table {
  return table;
}
