import type { References } from '@tarmac/airports';
import { type Session, type StageContext, writeOutput } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { type Catalog, FACT_TABLES, type FactTable, type Partition, SCHEMAS, type Source } from '@tarmac/engine/tables';
import { hashOf, type Lake, uniqueName } from '@tarmac/lake';
import { renamedColumns, renamesOf } from './names';
import { alike, scanOf, unionAll } from './sql';
import { sumOf } from './summary';

/** A file is a fuller copy of another if it has this share of the other's rows. */
const COPY_SHARE = 0.99;

/** A condition on a rejected row: enough of its key could be read to say which row it would have been. */
export function namesRow({ key, merge }: FactTable): string {
  const needed = merge === 'corrections' ? ['flight_date', 'origin', 'dest'] : key;
  const known = needed.map((column) => `${column} IS NOT NULL`).join(' AND ');
  return merge === 'corrections' ? `${known} AND (flight_number IS NOT NULL OR sched_dep_utc IS NOT NULL)` : known;
}

/** How many of a file's rejects name no row, as a line that was cut off does not. */
export function unnamedRejects({ rejects, rejectKeys }: Source): number {
  return rejects - (rejectKeys?.rows ?? 0);
}

/** The part of a reject's key that could not be read matches anything. */
function supplies({ key, time }: FactTable): string {
  const open = key.map((column) => `(k.${column} IS NULL OR s.${column} IS NULL OR k.${column} = s.${column})`);
  const sure = key.filter((column) => [time, 'origin', 'dest'].includes(column));
  return [...sure.map((column) => `k.${column} = s.${column}`), ...open].join(' AND ');
}

export function hasOutcomes({ fields }: Source): boolean {
  return fields?.some((field) => /^(dep|arr)_(delay_min|late_min|time)$/.test(field)) ?? false;
}

/** Whether `b` may have rows that `a` lost. A schedule does not make up for a flight's outcome. */
function maySupply(a: Source, b: Source): boolean {
  if (hasOutcomes(a) && !hasOutcomes(b)) return false;
  if (a.kind !== b.kind || !a.parts.some(({ month }) => b.parts.some((part) => part.month === month))) return false;
  return !a.stations || !b.stations || a.stations.some(({ id }) => b.stations?.some((station) => station.id === id));
}

interface Review {
  readonly session: Session;
  readonly lake: Lake;
  readonly references: References;
}

/** Defines the keys of a file's rows as `own`, of its rejects as `named`, and of some other files' rows as `supplied`. */
async function defineKeys(
  { session, lake, references }: Review,
  table: FactTable,
  source: Source,
  others: readonly Source[],
): Promise<void> {
  const keyOf = (of: Source): string => renamedColumns(table, renamesOf(of, references), duckDbDialect, table.key);
  const rowsOf = async (of: Source): Promise<string> => {
    const parts = of.parts.filter(({ month }) => source.parts.some((part) => part.month === month));
    return `SELECT ${keyOf(of)} FROM ${await scanOf(lake, [...new Set(parts.flatMap(({ files }) => files))])}`;
  };
  const named = source.rejectKeys
    ? `SELECT line, ${keyOf(source)} FROM ${await scanOf(lake, source.rejectKeys.files)}`
    : 'SELECT 0 AS line, * FROM own WHERE false';
  await session.define({ name: 'own', sql: await rowsOf(source), view: true });
  await session.define({ name: 'named', sql: named, view: true });
  await session.define({ name: 'supplied', sql: unionAll(await Promise.all(others.map(rowsOf))), view: true });
}

/** Rejects that name no row are made good by a copy of their file that has at least as many rows more. */
async function hasFullerCopy(session: Session, table: FactTable, source: Source): Promise<boolean> {
  if (!unnamedRejects(source)) return false;
  const same = alike(table.key, 'o', 's');
  const { repeated, more } = await session.one<{ repeated: number; more: number }>(`
    SELECT (SELECT count(*) FROM own o SEMI JOIN supplied s ON ${same}) AS repeated,
      (SELECT count(*) FROM supplied s ANTI JOIN own o ON ${same} ANTI JOIN named k ON ${supplies(table)}) AS more`);
  return repeated >= COPY_SHARE * sumOf(source.parts, ({ rows }) => rows) && more >= unnamedRejects(source);
}

/** A file's rejects, less those that other files supply. */
async function withoutSupplied(
  review: Review,
  rejects: Partition,
  source: Source,
  others: readonly Source[],
): Promise<Partition[]> {
  if (source.kind === 'reference' || others.length === 0) return [rejects];
  const { session, lake } = review;
  const table = FACT_TABLES[source.kind];
  await defineKeys(review, table, source, others);
  const sql = `
    FROM ${await scanOf(lake, rejects.files)}
    WHERE line NOT IN (SELECT line FROM named k SEMI JOIN supplied s ON ${supplies(table)})
      AND (${!(await hasFullerCopy(session, table, source))} OR line IN (SELECT line FROM named)) ORDER BY line`;
  await session.define({ name: 'open_rejects', sql });
  const lines = await session.all<{ line: number }>('SELECT line FROM open_rejects');
  if (lines.length === rejects.rows) return [rejects];
  if (lines.length === 0) return [];
  const written = await writeOutput(session, lake, {
    sql: 'FROM open_rejects',
    prefix: `tables/rejects/${uniqueName()}`,
  });
  const files = written.flatMap((part) => part.files);
  return [{ ...rejects, hash: hashOf([rejects.hash, lines]), files, rows: lines.length }];
}

/** A file that the lake had keeps the rejects that are still open. */
function rejectsOf(source: Source, { tables, sources = [] }: Catalog): Partition | undefined {
  const { id, name, rejects: rows, rejectFiles: files } = source;
  const had = sources.find((each) => each.id === id);
  const open = tables.rejects.find((partition) => partition.name === id);
  if (had && open?.rows !== had.rejects) return open;
  return rows ? { name: id, hash: hashOf([id, name]), files, rows, filled: Object.keys(SCHEMAS.rejects) } : undefined;
}

/** The table `rejects` once the `given` files are among the sources. A row that a later file supplies is no longer in it. */
export function updateRejects(
  { lake, duckdb, signal }: StageContext,
  current: Catalog,
  { sources, given, references }: { sources: readonly Source[]; given: readonly Source[]; references: References },
): Promise<Partition[]> {
  return duckdb.session(signal, async (session) => {
    const partitions: Partition[] = [];
    for (const source of sources) {
      const rejects = rejectsOf(source, current);
      if (!rejects) continue;
      const later = given.slice(given.indexOf(source) + 1).filter((other) => maySupply(source, other));
      partitions.push(...(await withoutSupplied({ session, lake, references }, rejects, source, later)));
    }
    return partitions.sort((a, b) => (a.name < b.name ? -1 : 1));
  });
}
