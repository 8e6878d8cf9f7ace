import { entryOf } from '@tarmac/airports';
import type { StageContext } from '@tarmac/engine';
import { byTable, catalogOf, FACT_TABLE_NAMES, type FactTableName, withAllTables } from '@tarmac/engine/tables';
import { hashOf } from '@tarmac/lake';
import { checkCoverage } from './coverage';
import { revise, type Revision } from './revise';
import { counted, type IngestSummary, type RawBatch, type RowCounts, sumOf, type TableSummary } from './summary';

export function countRows(
  { sources }: RawBatch,
  { changes }: Revision,
  tables: readonly FactTableName[] = FACT_TABLE_NAMES,
): RowCounts {
  const each = tables.map((table) => {
    const own = sources.filter(({ kind }) => kind === table);
    const [rows, rejects] = [sumOf(own, (source) => source.rows), sumOf(own, (source) => source.rejects)];
    // A reference table can change rows too, by giving their ids names. Those are not rows of this batch.
    const kept = Math.min(
      sumOf(changes[table], ({ added }) => added),
      rows - rejects,
    );
    const replaced = sumOf(changes[table], (change) => change.replaced);
    return { rows_in: rows, kept, duplicates: rows - rejects - kept, rejects, replaced };
  });
  const total = (count: keyof RowCounts): number => sumOf(each, (counts) => counts[count]);
  return {
    rows_in: total('rows_in'),
    kept: total('kept'),
    duplicates: total('duplicates'),
    rejects: total('rejects'),
    replaced: total('replaced'),
  };
}

function announce({ report }: StageContext, batch: RawBatch, { changes, references }: Revision): void {
  for (const table of FACT_TABLE_NAMES) {
    for (const { month, added, replaced } of changes[table].filter((change) => change.replaced)) {
      const message = `In ${table} of ${month}, ${counted(replaced, 'earlier row')} gave way to ${counted(added, 'new row')}.`;
      report({ kind: 'note', message });
    }
  }
  const unnamed = batch.sources
    .flatMap(({ airlineIds = [] }) => airlineIds)
    .find((id) => !entryOf(references.airlines, id));
  if (!unnamed) return;
  const message = `Carriers are known by their BTS ids, such as ${unnamed}. Ingest L_AIRLINE_ID.csv, at any time, to give them their codes.`;
  report({ kind: 'warning', message });
}

/** Brings the tables up to date with a batch of raw files, and publishes them in one step. */
export async function preprocess(context: StageContext, batch: RawBatch): Promise<IngestSummary> {
  let revision!: Revision;
  let changed = false;
  const catalog = await catalogOf(context.lake).update(async (stored) => {
    const current = withAllTables(stored);
    revision = await revise(context, current, batch);
    changed = hashOf(revision.catalog.tables) !== hashOf(current.tables);
    context.signal.throwIfAborted();
    return revision.catalog;
  });
  announce(context, batch, revision);
  const tableSummary = (table: FactTableName): TableSummary => ({
    ...countRows(batch, revision, [table]),
    total_rows: sumOf(catalog.tables[table], ({ rows }) => rows),
    months: catalog.tables[table].map(({ name }) => name),
  });
  const months = new Set(batch.sources.flatMap(({ parts }) => parts.map(({ month }) => month)));
  return {
    ...countRows(batch, revision),
    changed,
    files: batch.sources.map(({ name: file, layout, kind, rows, rejects }, index) => {
      return { file, layout, kind, rows, rejects, already_ingested: revision.repeated[index] ?? false };
    }),
    skipped: batch.skipped,
    tables: byTable(FACT_TABLE_NAMES, tableSummary),
    coverage: await checkCoverage(context, catalog, [...months]),
  };
}
