import { mergeReferences, type References } from '@tarmac/airports';
import type { StageContext } from '@tarmac/engine';
import { byTable, type Catalog, FACT_TABLE_NAMES, type FactTableName, type Source } from '@tarmac/engine/tables';
import { hashOf } from '@tarmac/lake';
import { updateAirports } from './airports-table';
import { type UpdatedTable, updateTable } from './monthly-table';
import { planMonths } from './months';
import { readReferences } from './names';
import { updateRejects } from './rejects';
import { addSources, markPartialCopies } from './sources';
import type { RawBatch } from './summary';

/** What another lake knows, for files that are read beside it and not into it. */
export interface KnownSources {
  readonly references: References;
  readonly sources: readonly Source[];
}

export interface Revision {
  readonly catalog: Catalog;
  readonly references: References;
  readonly updated: Readonly<Record<FactTableName, UpdatedTable>>;
  /** The batch's sources as the catalog has them. */
  readonly given: readonly Source[];
  /** For each source of the batch, whether it brought nothing new. */
  readonly repeated: readonly boolean[];
}

/** Writes the tables that a catalog has once a batch is added to it. It publishes nothing. */
export async function revise(
  context: StageContext,
  current: Catalog,
  batch: RawBatch,
  around: KnownSources = { references: {}, sources: [] },
): Promise<Revision> {
  const earlier = current.sources ?? [];
  const added = addSources(earlier, batch);
  const sources = await markPartialCopies(context, added.sources, batch);
  const given = sources.filter(
    ({ content, pushed }) => !pushed && batch.sources.some((source) => source.content === content),
  );
  const referencesBefore = await readReferences(context.lake, earlier);
  const references = mergeReferences([around.references, await readReferences(context.lake, sources)]);
  const updated = {} as Record<FactTableName, UpdatedTable>;
  for (const table of FACT_TABLE_NAMES) {
    updated[table] = await updateTable(context, table, current.tables[table], {
      before: planMonths(table, earlier, referencesBefore),
      after: planMonths(table, sources, references),
    });
  }
  const airports = await updateAirports(context, current.tables.airports, {
    sources,
    weather: [...around.sources, ...sources],
    references,
  });
  const rejects = await updateRejects(context, current, { sources, given, references });
  const tables = {
    ...current.tables,
    ...byTable(FACT_TABLE_NAMES, (table) => updated[table].partitions),
    airports,
    rejects,
  };
  const catalog = { ...current, tables, sources };
  return {
    catalog: hashOf(catalog) === hashOf(current) ? current : catalog,
    references,
    updated,
    given,
    repeated: added.repeated,
  };
}
