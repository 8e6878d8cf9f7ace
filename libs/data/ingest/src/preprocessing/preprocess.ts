import type { StageContext } from '@tarmac/engine';
import {
  byTable,
  type Catalog,
  catalogOf,
  FACT_TABLE_NAMES,
  type FactTableName,
  ingestedSince,
  withAllTables,
} from '@tarmac/engine/tables';
import { hashOf } from '@tarmac/lake';
import { announce } from './announce';
import { totalOf } from './changes';
import { checkCoverage } from './coverage';
import { revise, type Revision } from './revise';
import { type IngestSummary, type RawBatch, type RowCounts, sumOf, type TableSummary } from './summary';

function tableCounts({ sources }: RawBatch, { updated }: Revision, table: FactTableName): RowCounts {
  const own = sources.filter(({ kind }) => kind === table);
  const [rows, rejects] = [sumOf(own, (source) => source.rows), sumOf(own, (source) => source.rejects)];
  const changes = totalOf(updated[table].changes);
  // A reference table can change rows too, by giving their ids names. Those are not rows of this batch.
  const kept = Math.min(changes.rows_added + changes.rows_changed, rows - rejects);
  const replaced = changes.rows_changed + changes.rows_removed;
  return { rows_in: rows, kept, duplicates: rows - rejects - kept, rejects, replaced, ...changes };
}

/** The counts of all tables together. */
export function countRows(batch: RawBatch, revision: Revision): RowCounts {
  const each = FACT_TABLE_NAMES.map((table) => tableCounts(batch, revision, table));
  const total = (count: keyof RowCounts): number => sumOf(each, (counts) => counts[count]);
  return {
    rows_in: total('rows_in'),
    kept: total('kept'),
    duplicates: total('duplicates'),
    rejects: total('rejects'),
    replaced: total('replaced'),
    ...totalOf(each),
  };
}

/** Brings the tables up to date with a batch of raw files, and publishes them in one step. */
export async function preprocess(context: StageContext, batch: RawBatch): Promise<IngestSummary> {
  let revision!: Revision;
  let before!: Catalog;
  await catalogOf(context.lake).update(async (stored, version) => {
    before = withAllTables(stored);
    revision = await revise(context, before, batch);
    context.signal.throwIfAborted();
    if (revision.catalog === before) return stored ?? before;
    return ingestedSince(before, revision.catalog).length
      ? { ...revision.catalog, previous: version }
      : revision.catalog;
  });
  const { catalog } = revision;
  announce(context, before, revision);
  const tableSummary = (table: FactTableName): TableSummary => ({
    ...tableCounts(batch, revision, table),
    total_rows: sumOf(catalog.tables[table], ({ rows }) => rows),
    months: catalog.tables[table].map(({ name }) => name),
  });
  const months = new Set(batch.sources.flatMap(({ parts }) => parts.map(({ month }) => month)));
  return {
    ...countRows(batch, revision),
    changed: hashOf(catalog.tables) !== hashOf(before.tables),
    files: batch.sources.map(({ name: file, layout, kind, rows, rejects }, index) => {
      return { file, layout, kind, rows, rejects, already_ingested: revision.repeated[index] ?? false };
    }),
    skipped: batch.skipped,
    tables: byTable(FACT_TABLE_NAMES, tableSummary),
    coverage: await checkCoverage(context, catalog, [...months]),
  };
}
