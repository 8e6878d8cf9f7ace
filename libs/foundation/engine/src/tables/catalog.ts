import { type Lake, VersionedManifest } from '@tarmac/lake';
import type { Session } from '../session';
import { byTable, emptyTable, TABLE_NAMES, type TableName } from './schemas';
import type { Source } from './sources';

export interface Partition {
  /** A month, as `2024-09`, in a table of facts. */
  readonly name: string;
  /** Names the content: the same inputs give the same hash, and other rows give another. */
  readonly hash: string;
  readonly files: readonly string[];
  readonly rows: number;
  /** The columns that hold at least one value. */
  readonly filled: readonly string[];
}

/** The lake's tables at one moment. Publishing a new version of it is what makes an ingest visible. */
export interface Catalog {
  /** Each table's partitions, in the order of their names. */
  readonly tables: Readonly<Record<TableName, readonly Partition[]>>;
  /** The files that were ingested, oldest first. A partition may name their files as its own. */
  readonly sources?: readonly Source[];
  /** The catalog's version before the last ingest, to which `undo` goes back. 0 is the empty lake. */
  readonly previous?: number;
}

export const EMPTY_CATALOG: Catalog = { tables: byTable(TABLE_NAMES, () => []) };

/** A catalog that was written before a table existed has that table empty. */
export function withAllTables(stored: Catalog = EMPTY_CATALOG): Catalog {
  if (TABLE_NAMES.every((name) => name in stored.tables)) return stored;
  return { ...stored, tables: { ...EMPTY_CATALOG.tables, ...stored.tables } };
}

export function catalogOf(lake: Lake): VersionedManifest<Catalog> {
  return new VersionedManifest(lake, 'catalog');
}

export async function readCatalog(lake: Lake): Promise<Catalog> {
  return withAllTables(await catalogOf(lake).read());
}

/** The keys of all files that a catalog names. */
export function filesOf({ tables, sources = [] }: Catalog): Set<string> {
  const ofSource = ({ parts, rejectFiles, rejectKeys, manifest }: Source): string[] =>
    [parts.flatMap(({ files }) => files), rejectFiles, rejectKeys?.files ?? [], manifest ?? []].flat();
  const partitions = Object.values(tables).flat();
  return new Set([...partitions.flatMap(({ files }) => files), ...sources.flatMap(ofSource)]);
}

export function filledColumns(partitions: readonly Partition[]): Set<string> {
  return new Set(partitions.flatMap(({ filled }) => filled));
}

/** Makes some partitions of a table readable in a session. With none, the table is there and empty. */
export async function attachTable(
  session: Session,
  lake: Lake,
  table: TableName,
  partitions: readonly Partition[],
  name: string = table,
): Promise<void> {
  const paths = await Promise.all(partitions.flatMap(({ files }) => files.map((key) => lake.localPath(key))));
  await (paths.length ? session.attach(name, paths) : session.define({ name, sql: emptyTable(table), view: true }));
}
