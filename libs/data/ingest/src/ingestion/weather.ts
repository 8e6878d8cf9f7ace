import { hasPosition, identifyStation, type Station } from '@tarmac/airports';
import { TarmacError } from '@tarmac/core';
import { writeOutput } from '@tarmac/engine';
import { defineRows, type RawPart, SCHEMAS, type Source, type SourceStation } from '@tarmac/engine/tables';
import {
  MEASURE_NAMES,
  METAR_START,
  selectWeather,
  SUMMARY,
  type WeatherSelection,
  type WeatherSheet,
} from '@tarmac/formats';
import { defineMoments, defineOffsets } from './clocks';
import { FIVE_MINUTE_ROW, setAsideFiveMinuteRows, SPARSE } from './five-minute-rows';
import { decodeMetars } from './metars';
import { warnOfStrayDates } from './stray-dates';
import type { Checked, Reading } from './reading';
import { CLOCK_FIX, clockFromTemperature, offsetsOn, statedClock, type StationZone, zoneOf } from './weather-clock';
import { checkedWeather } from './weather-sql';

const STATION_ADVICE =
  "Ingest NOAA's station list (isd-history.csv) or wban_airport_timezone.csv with this file, or give the zone as in " +
  '--zone 12345=America/Chicago.';

type FileStation = Station & { readonly text: string };

/** Loads the file and defines `refined`, in which the values are final and the times and stations are still text. */
async function load(
  reading: Reading,
  { layout, header }: WeatherSheet,
): Promise<WeatherSelection & Pick<Source, 'doubtfulEnd'>> {
  const { file, session, content, options, tell } = reading;
  const selection = selectWeather(file, layout, header, options.station);
  const doubt = await content.load(session, 'loaded', selection);
  if (doubt) tell('warning', doubt);
  const refinement = await layout.refine?.({ file, session, table: 'loaded', metarMonth: options.metarMonth });
  if (refinement?.note) tell('note', refinement.note);
  await session.define({
    name: 'adjusted',
    sql: `SELECT *, ${SPARSE} AS sparse FROM (${refinement?.sql ?? 'FROM loaded'})`,
    view: true,
  });
  const sql = selection.hasMetar ? await decodeMetars(reading, 'adjusted', layout) : 'FROM adjusted';
  await session.define({ name: 'refined', sql, view: true });
  if (!doubt) return selection;
  return { ...selection, doubtfulEnd: await session.one('SELECT max(line) AS line FROM loaded') };
}

/** A station that no list has is known by the position in its rows, or by the id in its raw METARs. */
async function stationsIn({ session, references }: Reading): Promise<FileStation[]> {
  const rows = await session.all<SourceStation & { text: string; icao: string | null }>(`
    SELECT text, code(text) AS id, latitude, longitude, nullif(regexp_extract(metar, '${METAR_START}', 1), '') AS icao
    FROM (
      SELECT station AS text, arg_max(latitude, line) AS latitude, arg_max(longitude, line) AS longitude,
        arg_max(metar, line) FILTER (contains(metar, 'Z ')) AS metar
      FROM refined GROUP BY station)
    ORDER BY text`);
  return rows
    .filter(({ id }) => id)
    .map(({ text, id, icao, latitude, longitude }) => {
      const [listed, reported] = [identifyStation(id, references), icao && identifyStation(icao, references)];
      const station = !hasPosition(listed) && reported && hasPosition(reported) ? reported : listed;
      return { text, ...(hasPosition({ latitude, longitude }) && { latitude, longitude }), ...station };
    });
}

/** Defines `stations` and `offsets` for a clock, and gives each station's zone on it. */
async function defineZones(
  reading: Reading,
  stations: readonly FileStation[],
  days: readonly number[],
  clock: string,
): Promise<(StationZone | undefined)[]> {
  const own = clock === 'local' || clock === 'standard';
  const each = stations.map((station) => (own ? zoneOf(station, reading) : clock === 'utc' ? 0 : clock));
  const zones = [...new Set(each)].filter((zone) => zone !== undefined);
  const rows = stations.map(({ text, id }, index) => ({
    text,
    id,
    zone: zones.findIndex((zone) => zone === each[index]),
  }));
  await defineRows(reading.session, 'stations', { text: 'STRING', id: 'STRING', zone: 'INTEGER' }, rows);
  await defineOffsets(
    reading,
    zones.map((zone) => offsetsOn(clock, zone)),
    days,
  );
  return each;
}

type Tally = Record<
  'rows' | 'rejects' | 'asides' | 'corrections' | 'timed' | 'mistimed' | `bad_${(typeof MEASURE_NAMES)[number]}`,
  number
>;

const TALLY = `
  SELECT count(*) AS rows, count(reason) AS rejects, count(*) FILTER (reason IN ('${SUMMARY}', '${FIVE_MINUTE_ROW}')) AS asides,
    count(*) FILTER (corrects AND reason IS NULL) AS corrections, count(metar_gap) AS timed, count(*) FILTER (metar_gap >= 30) AS mistimed,
    ${MEASURE_NAMES.map((name) => `count(*) FILTER (bad_${name} AND reason IS NULL) AS bad_${name}`).join(', ')}
  FROM checked`;

function review({ file, tell }: Reading, tally: Tally, clock: string): void {
  if (tally.mistimed > tally.timed / 2) {
    throw new TarmacError(
      'invalid_input',
      `its times, read as ${clock} time, are not those of the raw METARs beside them.`,
      {
        file,
        fix: CLOCK_FIX,
      },
    );
  }
  const bad = MEASURE_NAMES.filter((name) => tally[`bad_${name}`]).map((name) => `${tally[`bad_${name}`]} of ${name}`);
  if (bad.length) tell('warning', `Impossible or unreadable values became missing: ${bad.join(', ')}.`);
}

function warnOfUnknown({ tell }: Reading, stations: readonly Station[]): void {
  const unknown = stations.find((station) => !hasPosition(station));
  if (!unknown) return;
  tell(
    'warning',
    `No list has the station ${unknown.id}, so no flight gets its weather. Give its airport with --station.`,
  );
}

/** A corrected report stands alone, wherever in the file the withdrawn one is. */
const NOT_WITHDRAWN = `QUALIFY line = coalesce(max(line) FILTER (corrects) OVER (PARTITION BY station, observed_utc), line)`;

async function writeReports({ session, lake, prefix }: Reading, { corrections }: Tally): Promise<RawPart[]> {
  const sql = `SELECT line, corrects, ${Object.keys(SCHEMAS.weather).join(', ')} FROM checked WHERE reason IS NULL
    ${corrections ? NOT_WITHDRAWN : ''}`;
  const files = (await writeOutput(session, lake, { sql, prefix })).flatMap((part) => part.files);
  const months = await session.all<Omit<RawPart, 'files'>>(
    `SELECT strftime(observed_utc, '%Y-%m') AS month, count(*) AS rows FROM (${sql}) GROUP BY 1 ORDER BY 1`,
  );
  return months.map((month) => ({ ...month, files }));
}

const TIMES = `
  SELECT observed AS text, count(*) AS rows FROM refined WHERE unwanted IS NULL GROUP BY 1
  UNION ALL SELECT known_utc, count(*) FROM refined GROUP BY 1`;

export async function readWeather(reading: Reading, known: WeatherSheet): Promise<Checked> {
  const { session, options } = reading;
  const { columns, measured, namesStation, doubtfulEnd } = await load(reading, known);
  const { order, days, zoneless } = await defineMoments(reading, TIMES);
  const stations = await stationsIn(reading);
  let clock = zoneless ? statedClock(reading, known) : 'utc';
  if (clock === 'unknown') {
    await defineZones(reading, stations, days, 'local');
    clock = await clockFromTemperature(reading);
  }
  const zones = await defineZones(reading, stations, days, clock);
  const wallClock = !/^(utc|standard)$/i.test(clock);
  await session.define({
    name: 'checked',
    sql: checkedWeather({ wallClock, spanMinutes: known.layout.spanMinutes ?? 0 }),
  });
  if (known.layout.fiveMinuteRows && measured) await setAsideFiveMinuteRows(reading);
  const tally = await session.one<Tally>(TALLY);
  return {
    rows: tally.rows,
    rejects: tally.rejects,
    asides: tally.asides,
    decisions: [columns, options.mapping ?? {}, order, days, clock, zones, stations.map(({ id }) => id)],
    advice: zones.includes(undefined) ? STATION_ADVICE : undefined,
    async finish() {
      review(reading, tally, clock);
      await warnOfStrayDates(reading, days, 'observed_utc');
      if (!namesStation) warnOfUnknown(reading, stations);
      const parts = await writeReports(reading, tally);
      const reporting = new Set(
        (await session.all<{ station: string }>('SELECT DISTINCT station FROM checked WHERE reason IS NULL')).map(
          ({ station }) => station,
        ),
      );
      // An airport's own station needs no position here, since the airport has one.
      const kept = stations
        .filter(({ id }) => reporting.has(id))
        .map(({ text, zone, ...station }) => (zone ? { id: station.id } : station));
      return {
        parts,
        stations: kept,
        ...(doubtfulEnd && { doubtfulEnd }),
        ...(tally.corrections > 0 && { corrections: true }),
      };
    },
  };
}
