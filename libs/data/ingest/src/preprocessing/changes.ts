import type { Session } from '@tarmac/engine';
import { FACT_TABLES, type FactTableName, type Partition } from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import { alike, scanOf } from './sql';
import { type RowChanges, sumOf } from './summary';

export interface MonthChange extends RowChanges {
  readonly month: string;
}

type Rows = Pick<Partition, 'files' | 'rows'>;

/** Ways in which two rows are the same thing. A flight may have been retimed, or have got its carrier or number. */
function identitiesOf(table: FactTableName): (readonly string[])[] {
  const { key, merge, time } = FACT_TABLES[table];
  if (merge !== 'corrections') return [key];
  return [key.filter((column) => column !== 'sched_dep_utc'), [time, 'origin', 'dest', 'sched_dep_utc']];
}

/** Takes out of `gone` and `come` the rows that pair off by some columns. */
async function pairOff(session: Session, columns: readonly string[]): Promise<void> {
  const numbered = (table: string): string =>
    `SELECT *, row_number() OVER (PARTITION BY ${columns.join()}) AS seq FROM ${table}`;
  const unpaired = (own: string, other: string): string =>
    `SELECT * EXCLUDE (seq) FROM ${own}_seq a ANTI JOIN ${other}_seq b ON ${alike([...columns, 'seq'], 'a', 'b')}`;
  for (const table of ['gone', 'come']) await session.define({ name: `${table}_seq`, sql: numbered(table) });
  await session.define({ name: 'gone', sql: unpaired('gone', 'come') });
  await session.define({ name: 'come', sql: unpaired('come', 'gone') });
}

/** How a month of a table differs between two of its states, in either of which it may be absent. */
export async function compareMonth(
  session: Session,
  lake: Lake,
  table: FactTableName,
  { before, after }: { readonly before: Rows | undefined; readonly after: Rows | undefined },
): Promise<RowChanges> {
  if (!before || !after) return { rows_added: after?.rows ?? 0, rows_changed: 0, rows_removed: before?.rows ?? 0 };
  // A month of events has a file for each day, and a fold leaves most of them as they are.
  const replaced = before.files.filter((key) => !after.files.includes(key));
  if (replaced.length === 0) return { rows_added: after.rows - before.rows, rows_changed: 0, rows_removed: 0 };
  const [old, fresh] = [await scanOf(lake, before.files), await scanOf(lake, after.files)];
  const count = async (name: string): Promise<number> =>
    (await session.one<{ n: number }>(`SELECT count(*) AS n FROM ${name}`)).n;
  await session.define({ name: 'gone', sql: `FROM ${old} EXCEPT FROM ${fresh}` });
  const gone = await count('gone');
  if (gone === 0) return { rows_added: after.rows - before.rows, rows_changed: 0, rows_removed: 0 };
  await session.define({ name: 'come', sql: `FROM ${fresh} EXCEPT FROM ${old}` });
  for (const columns of identitiesOf(table)) await pairOff(session, columns);
  const rows_removed = await count('gone');
  return { rows_added: after.rows - before.rows + rows_removed, rows_changed: gone - rows_removed, rows_removed };
}

export function totalOf(changes: readonly RowChanges[]): RowChanges {
  return {
    rows_added: sumOf(changes, ({ rows_added }) => rows_added),
    rows_changed: sumOf(changes, ({ rows_changed }) => rows_changed),
    rows_removed: sumOf(changes, ({ rows_removed }) => rows_removed),
  };
}
