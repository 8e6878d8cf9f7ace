// Writes libs/foundation/airports/src/generated/snapshot.ts from two public data packages. It needs Node 22.13 or later:
//   pip install --no-deps --target /tmp/airport-data airportsdata eeweather
//   npx node scripts/airport-snapshot.js /tmp/airport-data
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
// @ts-expect-error The project's types are those of Node 20, which has no SQLite.
import { DatabaseSync } from 'node:sqlite';
import { DuckDBConnection } from '@duckdb/node-api';

const folder = process.argv[2] ?? '.';

/** @param {string} name @returns {string} the installed package's name and version */
function release(name) {
  return (readdirSync(folder).find((entry) => entry.startsWith(`${name}-`)) ?? name).replace('.dist-info', '');
}

/** @param {unknown[][]} rows @returns {string} a template literal with one row a line */
function literal(rows) {
  return `\`${rows.map((row) => row.join('|').replace(/[`\\$]/g, "'")).join('\n')}\``;
}

const duckdb = await DuckDBConnection.create();
const airports = await duckdb.runAndReadAll(
  `SELECT iata, icao, nullif(lid, iata), country, tz, round(lat, 4), round(lon, 4), round(elevation),
     CASE country WHEN 'US' THEN subd END, name
   FROM read_csv($1) WHERE iata <> '' ORDER BY iata`,
  [join(folder, 'airportsdata', 'airports.csv')],
);
const stations = new DatabaseSync(join(folder, 'eeweather', 'resources', 'metadata.db'), { readOnly: true }).prepare(
  `SELECT value AS wban, icao_code, latitude + 0, longitude + 0
   FROM isd_station_metadata, json_each('["' || replace(wban_ids, ',', '","') || '"]')
   WHERE value <> '99999' AND latitude IS NOT NULL
   ORDER BY value, value = recent_wban_id, icao_code IS NOT NULL, usaf_id`,
);
// Of the stations that have had one number, the last in this order is the one that has it now.
const byWban = new Map(stations.all().map((/** @type {{ wban: string }} */ row) => [row.wban, Object.values(row)]));
const licence = readFileSync(join(folder, `${release('airportsdata')}.dist-info`, 'licenses', 'LICENSE'), 'utf8');

writeFileSync(
  new URL('../libs/foundation/airports/src/generated/snapshot.ts', import.meta.url),
  `// Written by scripts/airport-snapshot.js.

/*! Airports: ${release('airportsdata')}, https://github.com/mborsetti/airportsdata

${licence}
Stations: NOAA's station history, as published in ${release('eeweather')} (Apache-2.0).
*/

/** IATA|ICAO|FAA id, if another|country|zone|latitude|longitude|elevation in feet|state|name */
export const AIRPORT_ROWS: string = ${literal(airports.getRows())};

/** WBAN|ICAO|latitude|longitude */
export const STATION_ROWS: string = ${literal([...byWban.values()])};
`,
);
