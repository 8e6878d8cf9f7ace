import { parquetScan, type Session, type StageContext, writeOutput } from '@tarmac/engine';
import {
  attachTable,
  type Catalog,
  catalogOf,
  emptyTable,
  FACT_TABLES,
  type FactTableName,
  SCHEMAS,
  type Source,
  withAllTables,
} from '@tarmac/engine/tables';
import { dateOf } from '@tarmac/features';
import { revise } from '@tarmac/ingest';
import { hashOf, uniqueName } from '@tarmac/lake';
import type { StoredDay } from './event-store';
import { defineExtra } from './event-tables';
import { overlaid } from './overlay';

const monthOf = ({ day }: StoredDay): string => dateOf(day).slice(0, 7);

/** A table has one source for each month of events, with a file for each day. */
const contentOf = (stored: StoredDay): string => `events:${stored.table}:${monthOf(stored)}`;

function emptySource(stored: StoredDay): Source {
  const [content, parts] = [contentOf(stored), [{ month: monthOf(stored), files: [], rows: 0 }]];
  const named = { id: content, content, name: `events of ${monthOf(stored)}`, layout: 'events', kind: stored.table };
  return { ...named, settings: '', batch: 0, rows: 0, rejects: 0, rejectFiles: [], parts };
}

/** The ids that the rows name, from which the table `airports` is made. */
function withIds(source: Source, { table, rows }: StoredDay): Source {
  const named = (kind: string, earlier: readonly string[] = []): string[] => {
    const columns = Object.entries(FACT_TABLES[table].ids).flatMap(([column, of]) => (of === kind ? column : []));
    const ids = columns.flatMap((column) => rows.map(([, values]) => String(values[column])));
    return [...new Set([...earlier, ...ids])].sort();
  };
  const earlier = source.stations?.map(({ id }) => id);
  const stations = named('stations', earlier).map((id) => ({ id }));
  return { ...source, airports: named('airports', source.airports), stations };
}

/** The rows that the events name or change, whole, over those that earlier events of the day gave. */
function foldedRows(table: FactTableName, date: string): string {
  const [columns, { key, time }] = [Object.keys(SCHEMAS[table]).join(), FACT_TABLES[table]];
  const over = (top: string, under: string): string =>
    `SELECT ${columns} FROM (${overlaid(table, { top, under, takesBack: true })})`;
  const sameKey = key.map((column) => `r.${column} IS NOT DISTINCT FROM e.${column}`).join(' AND ');
  return `
    WITH had AS (SELECT ${columns} FROM in_lake WHERE CAST(${time} AS DATE) = DATE '${date}'),
      has AS (${over(`extra_${table}`, 'had')}),
      told AS (FROM has r SEMI JOIN extra_${table} e ON ${sameKey} UNION (FROM has EXCEPT FROM had))
    ${over('told', 'folded_before')} ORDER BY ${key.join()}`;
}

async function foldDay(
  { lake }: StageContext,
  session: Session,
  { tables }: Catalog,
  source: Source,
  stored: StoredDay,
): Promise<Source> {
  const [{ table, rows: events }, date, part] = [stored, dateOf(stored.day), source.parts[0]!];
  const before = part.files.find((key) => key.includes(`/${date}/`));
  const sql = before ? `FROM ${parquetScan([await lake.localPath(before)])}` : emptyTable(table);
  await session.define({ name: 'folded_before', sql });
  const month = tables[table].filter(({ name }) => name === part.month);
  await attachTable(session, lake, table, month, 'in_lake');
  await defineExtra(
    session,
    table,
    events.map(([, values]) => values),
  );
  const prefix = `raw/${uniqueName()}/${date}`;
  const [written] = await writeOutput(session, lake, { sql: foldedRows(table, date), prefix });
  if (!written?.rows) return source;
  const { n: replaced } = await session.one<{ n: number }>('SELECT count(*) AS n FROM folded_before');
  const [files, rows] = [
    [...part.files.filter((key) => key !== before), ...written.files],
    part.rows - replaced + written.rows,
  ];
  return withIds({ ...source, id: hashOf(files), rows, parts: [{ ...part, files, rows }] }, stored);
}

async function foldInto(
  context: StageContext,
  catalog: Catalog,
  days: readonly StoredDay[],
  position: number,
): Promise<Catalog> {
  const bySource = new Map(catalog.sources?.flatMap((source) => (source.pushed ? [[source.content, source]] : [])));
  const changed = new Map<string, Source>();
  await context.duckdb.session(context.signal, async (session) => {
    for (const day of days) {
      const content = contentOf(day);
      const source = changed.get(content) ?? bySource.get(content) ?? emptySource(day);
      const folded = await foldDay(context, session, catalog, source, day);
      if (folded !== source) changed.set(content, { ...folded, pushed: { position } });
    }
  });
  if (changed.size === 0) return catalog;
  return (await revise(context, catalog, { sources: [...changed.values()], skipped: [], force: false })).catalog;
}

/**
 * Puts days of events into the lake's tables, as they stood before the log's entry at `position`. Doing it twice does no
 * harm. It declines, and says so, if another replica has folded from further on, whose later values it would undo.
 */
export async function foldDays(context: StageContext, days: readonly StoredDay[], position: number): Promise<boolean> {
  let overtaken = false;
  await catalogOf(context.lake).update(async (stored) => {
    const catalog = withAllTables(stored);
    overtaken = catalog.sources?.some(({ pushed }) => pushed && pushed.position > position) ?? false;
    return overtaken ? catalog : foldInto(context, catalog, days, position);
  });
  return !overtaken;
}
