import { mergeReferences, type References } from '@tarmac/airports';
import type { StageContext } from '@tarmac/engine';
import {
  byTable,
  type Catalog,
  FACT_TABLE_NAMES,
  type FactTableName,
  type Partition,
  SCHEMAS,
  type Source,
} from '@tarmac/engine/tables';
import { hashOf } from '@tarmac/lake';
import { updateAirports } from './airports-table';
import { type MonthChange, type UpdatedTable, updateTable } from './monthly-table';
import { planMonths } from './months';
import { readReferences } from './names';
import type { RawBatch } from './summary';

/** What another lake knows, for files that are read beside it and not into it. */
export interface KnownSources {
  readonly references: References;
  readonly sources: readonly Source[];
}

export interface Revision {
  readonly catalog: Catalog;
  readonly references: References;
  readonly changes: Readonly<Record<FactTableName, readonly MonthChange[]>>;
  /** For each source of the batch, whether it brought nothing new. */
  readonly repeated: readonly boolean[];
}

/** A file that is read again in another way takes its own earlier place, so that later corrections still hold. */
function addSources(
  current: readonly Source[],
  { sources, force }: RawBatch,
): { sources: Source[]; repeated: boolean[] } {
  const batch = (current.at(-1)?.batch ?? 0) + 1;
  const byContent = new Map(current.map((source) => [source.content, source]));
  if (force) for (const { content } of sources) byContent.delete(content);
  const repeated = sources.map((source) => {
    const earlier = byContent.get(source.content);
    const same = earlier?.id === source.id;
    byContent.set(
      source.content,
      same
        ? { ...earlier, settings: source.settings, hints: source.hints }
        : { ...source, batch: earlier?.batch ?? batch },
    );
    return same;
  });
  return { sources: [...byContent.values()], repeated };
}

function rejectsOf(sources: readonly Source[]): Partition[] {
  const filled = Object.keys(SCHEMAS.rejects);
  return sources
    .filter(({ rejects }) => rejects > 0)
    .map(({ id, name, rejects: rows, rejectFiles: files }) => ({
      name: id,
      hash: hashOf([id, name]),
      files,
      rows,
      filled,
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Writes the tables that a catalog has once a batch is added to it. It publishes nothing. */
export async function revise(
  context: StageContext,
  current: Catalog,
  batch: RawBatch,
  around: KnownSources = { references: {}, sources: [] },
): Promise<Revision> {
  const earlier = current.sources ?? [];
  const { sources, repeated } = addSources(earlier, batch);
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
  const tables = {
    ...current.tables,
    ...byTable(FACT_TABLE_NAMES, (table) => updated[table].partitions),
    airports,
    rejects: rejectsOf(sources),
  };
  const catalog = { ...current, tables, sources };
  return {
    catalog: hashOf(catalog) === hashOf(current) ? current : catalog,
    references,
    changes: byTable(FACT_TABLE_NAMES, (table) => updated[table].changes),
    repeated,
  };
}
