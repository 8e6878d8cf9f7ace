import { entryOf, identifyAirport, identifyStation, mergeReferences, type References } from '@tarmac/airports';
import type { Dialect } from '@tarmac/engine/sql';
import type { FactTable, Source } from '@tarmac/engine/tables';
import { type Lake, readManifest } from '@tarmac/lake';

export async function readReferences(lake: Lake, sources: readonly Pick<Source, 'manifest'>[]): Promise<References> {
  const keys = sources.flatMap(({ manifest }) => manifest ?? []);
  return mergeReferences(await Promise.all(keys.map(async (key) => (await readManifest<References>(lake, key)) ?? {})));
}

/** Ids in a source for which a reference table has a better name. The table may have come before it or after. */
export type Renames = Readonly<Record<'carriers' | 'airports' | 'stations', readonly (readonly [string, string])[]>>;

export function renamesOf(source: Source, references: References): Renames {
  const changed = (ids: readonly string[] = [], rename: (id: string) => string | undefined): [string, string][] =>
    ids.map((id): [string, string] => [id, rename(id) ?? id]).filter(([id, name]) => id !== name);
  return {
    carriers: changed(source.airlineIds, (id) => entryOf(references.airlines, id)),
    airports: changed(source.airports, (code) => identifyAirport(code, references)?.code),
    stations: changed(
      source.stations?.map(({ id }) => id),
      (id) => identifyStation(id, references).id,
    ),
  };
}

function renamed(column: string, pairs: Renames[keyof Renames], dialect: Dialect): string {
  const cases = pairs.map(([id, name]) => `WHEN ${dialect.text(id)} THEN ${dialect.text(name)}`);
  return pairs.length ? `CASE ${column} ${cases.join(' ')} ELSE ${column} END AS ${column}` : column;
}

/** A select list of a table's columns, with its ids under their better names. */
export function renamedColumns(
  table: FactTable,
  renames: Renames,
  dialect: Dialect,
  columns: readonly string[] = Object.keys(table.columns),
): string {
  const { ids } = table;
  return columns.map((column) => renamed(column, ids[column] ? renames[ids[column]] : [], dialect)).join(', ');
}
