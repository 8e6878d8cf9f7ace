import { identifyAirport, identifyStation, linkStation, type References, type Station } from '@tarmac/airports';
import { type StageContext, writeOutput } from '@tarmac/engine';
import { defineRows, type Partition, SCHEMAS, type Source } from '@tarmac/engine/tables';
import { hashOf, uniqueName } from '@tarmac/lake';

type AirportRow = Record<keyof typeof SCHEMAS.airports, string | number | null | undefined>;

function byCode<T>(entries: readonly (readonly [string, T])[]): T[] {
  return [...new Map(entries)].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value);
}

function stationsOf(sources: readonly Source[], references: References): Station[] {
  const stations = sources.flatMap((source) => source.stations ?? []);
  // A position from the file itself outlives a later file that has none.
  const positionedLast = stations.toSorted((a, b) => Number('latitude' in a) - Number('latitude' in b));
  return byCode(
    byCode(positionedLast.map((station) => [station.id, station]))
      .map((station) => ({ ...station, ...identifyStation(station.id, references) }))
      .map((station) => [station.id, station]),
  );
}

function airportRows(sources: readonly Source[], weather: readonly Source[], references: References): AirportRow[] {
  const stations = stationsOf(weather, references);
  const zones = Object.fromEntries(sources.flatMap((source) => Object.entries(source.hints?.zones ?? {})));
  const codes = new Set(sources.flatMap(({ airports }) => airports ?? []));
  const places = [...codes].flatMap((code) => identifyAirport(code, references, zones) ?? []);
  return byCode(places.map((place) => [place.code, place])).map((place) => {
    const { code: airport, name, state, zone, latitude, longitude, elevationFt: elevation_ft } = place;
    const { station, distanceKm: station_distance_km } = linkStation(place, stations) ?? {};
    return { airport, name, state, zone, latitude, longitude, elevation_ft, station, station_distance_km };
  });
}

/** The airports of the flights in `sources`, each linked to one of the stations in `weather`. */
export async function updateAirports(
  { lake, duckdb, signal }: StageContext,
  current: readonly Partition[],
  { sources, weather, references }: { sources: readonly Source[]; weather: readonly Source[]; references: References },
): Promise<readonly Partition[]> {
  const rows = airportRows(sources, weather, references);
  const hash = hashOf(rows);
  if (rows.length === 0) return [];
  if (current[0]?.hash === hash) return current;
  const written = await duckdb.session(signal, async (session) => {
    await defineRows(session, 'airports', SCHEMAS.airports, rows);
    return writeOutput(session, lake, { sql: 'FROM airports', prefix: `tables/airports/${uniqueName()}` });
  });
  const columns = Object.keys(SCHEMAS.airports) as (keyof AirportRow)[];
  const filled = columns.filter((column) => rows.some((row) => (row[column] ?? null) !== null));
  return [{ name: 'all', hash, files: written.flatMap(({ files }) => files), rows: rows.length, filled }];
}
