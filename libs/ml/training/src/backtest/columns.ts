import { concatenate, rowsWhere, take } from '@tarmac/learning';

/** Rows as named columns of equal length. NaN is a value that a row lacks. */
export type Columns<Name extends string> = Readonly<Record<Name, Float32Array>>;

export function columnsOf<Name extends string>(
  names: readonly Name[],
  column: (name: Name, index: number) => Float32Array,
): Columns<Name> {
  return Object.fromEntries(names.map((name, index) => [name, column(name, index)])) as Columns<Name>;
}

const namesIn = <Name extends string>(columns: Record<Name, unknown>): Name[] => Object.keys(columns) as Name[];

/** One part or more, one after another. */
export function stack<Name extends string>(parts: readonly Columns<Name>[]): Columns<Name> {
  return columnsOf(namesIn(parts[0]!), (name) => concatenate(parts.map((part) => part[name])));
}

export function pick<Name extends string>(columns: Columns<Name>, rows: ArrayLike<number>): Columns<Name> {
  return columnsOf(namesIn(columns), (name) => take(columns[name], rows));
}

export function filter<Name extends string>(columns: Columns<Name>, keep: (row: number) => boolean): Columns<Name> {
  const { length } = columns[namesIn(columns)[0]!];
  const rows = rowsWhere(length, keep);
  return rows.length === length ? columns : pick(columns, rows);
}
