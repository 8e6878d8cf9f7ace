import type { DuckDBAppender } from '@duckdb/node-api';
import type { Session } from '../session';
import type { ColumnType } from './declaration';

export type Cell = string | number | null | undefined;

function append(appender: DuckDBAppender, value: Cell): void {
  if (value === null || value === undefined) appender.appendNull();
  else if (typeof value === 'string') appender.appendVarchar(value);
  else appender.appendDouble(value);
}

/** Makes a TEMP table of rows that were worked out in JavaScript. For look-ups, not for data. */
export async function defineRows<Column extends string>(
  session: Session,
  name: string,
  columns: Readonly<Record<Column, ColumnType>>,
  rows: Iterable<Partial<Record<NoInfer<Column>, Cell>>>,
): Promise<void> {
  const names = Object.keys(columns) as Column[];
  await session.run(
    `CREATE OR REPLACE TEMP TABLE ${name} (${names.map((each) => `"${each}" ${columns[each]}`).join(', ')})`,
  );
  const appender = await session.connection.createAppender(name, 'main', 'temp');
  for (const row of rows) {
    for (const column of names) append(appender, row[column]);
    appender.endRow();
  }
  appender.closeSync();
}
