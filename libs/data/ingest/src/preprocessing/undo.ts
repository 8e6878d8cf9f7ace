import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import {
  byTable,
  type Catalog,
  FACT_TABLE_NAMES,
  type FactTableName,
  catalogOf,
  filesOf,
  lastIngestOf,
  withAllTables,
} from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import { compareMonth, totalOf } from './changes';
import { revise } from './revise';
import { type RowChanges, sumOf } from './summary';

/** The counts are of what the undoing did, in all tables together. */
export interface UndoSummary extends RowChanges {
  /** The files of the ingest that was taken back. */
  readonly files: readonly string[];
  readonly tables: Readonly<Record<FactTableName, RowChanges & { readonly total_rows: number }>>;
}

async function checkFiles(lake: Lake, current: Catalog, earlier: Catalog): Promise<void> {
  const inUse = filesOf(current);
  const needed = [...filesOf(earlier)].filter((key) => !inUse.has(key));
  const prefixes = new Set(needed.map((key) => key.split('/', 2).join('/')));
  const present = new Set(
    (await Promise.all([...prefixes].map((prefix) => lake.list(prefix)))).flat().map(({ key }) => key),
  );
  const missing = needed.find((key) => !present.has(key));
  if (missing === undefined) return;
  throw new TarmacError(
    'not_found',
    'the tables needed this file before that ingest, and it is gone, so nothing was undone.',
    {
      file: lake.address(missing),
      fix: '`tarmac doctor --clean` keeps the files for one undo. To go further back, restore a backup, or ingest the right files with --force.',
    },
  );
}

function compareTables(
  { lake, duckdb, signal }: StageContext,
  current: Catalog,
  earlier: Catalog,
): Promise<UndoSummary['tables']> {
  return duckdb.session(signal, async (session) => {
    const changes = byTable(FACT_TABLE_NAMES, (): RowChanges[] => []);
    for (const table of FACT_TABLE_NAMES) {
      const states = [current.tables[table], earlier.tables[table]];
      for (const month of new Set(states.flat().map(({ name }) => name))) {
        const [before, after] = states.map((partitions) => partitions.find(({ name }) => name === month));
        if (before?.hash !== after?.hash)
          changes[table].push(await compareMonth(session, lake, table, { before, after }));
      }
    }
    return byTable(FACT_TABLE_NAMES, (table) => ({
      ...totalOf(changes[table]),
      total_rows: sumOf(earlier.tables[table], ({ rows }) => rows),
    }));
  });
}

/** Events that were folded into the tables meanwhile are no part of an ingest, and stay. */
async function withPushedRows(context: StageContext, earlier: Catalog, current: Catalog): Promise<Catalog> {
  const sources = current.sources?.filter(({ pushed }) => pushed) ?? [];
  return sources.length ? (await revise(context, earlier, { sources, skipped: [], force: false })).catalog : earlier;
}

/**
 * Puts the tables back as they were before the last ingest that changed the lake. Called again, it goes further back.
 * Given the `id` of a LastIngest, it takes back that one or none.
 */
export async function undoIngest(context: StageContext, id?: string): Promise<UndoSummary> {
  const { lake, signal } = context;
  let summary!: UndoSummary;
  await catalogOf(lake).update(async (stored, version) => {
    const current = withAllTables(stored);
    const last = await lastIngestOf(lake, current, version);
    if (!last) throw new TarmacError('not_found', 'The lake has no ingest to take back.');
    if (id !== undefined && id !== last.id) {
      throw new TarmacError('conflict', 'That is no longer the last ingest, so nothing was undone.', {
        fix: 'Look at the last ingest again.',
      });
    }
    await checkFiles(lake, current, last.before);
    const restored = await withPushedRows(context, last.before, current);
    const tables = await compareTables(context, current, restored);
    summary = { files: last.files, ...totalOf(Object.values(tables)), tables };
    signal.throwIfAborted();
    return restored;
  });
  return summary;
}
