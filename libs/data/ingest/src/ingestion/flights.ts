import { airportIdIn, identifyAirport, offsetsAround, type Place } from '@tarmac/airports';
import { parquetScan, writeOutput } from '@tarmac/engine';
import { defineRows, FLIGHT_KEY, type RawPart, SCHEMAS } from '@tarmac/engine/tables';
import { type FlightSheet, isoDate, selectFlights } from '@tarmac/formats';
import { counted, sumOf } from '../preprocessing/summary';
import { defineMoments, defineOffsets } from './clocks';
import { checkedFlights, type FlightFacts, MENDED, PLACEHOLDER } from './flight-sql';
import type { Checked, Reading } from './reading';

const ID_ADVICE =
  "Numeric airport ids need a table. Ingest BTS's Master Coordinate table (transtats.bts.gov, under Aviation Support " +
  'Tables), or L_AIRPORT_ID.csv with L_AIRPORT.csv, or wban_airport_timezone.csv, with this file or before it.';
const ZONE_ADVICE =
  "Give an airport's zone as in --zone XYZ=America/Chicago, or ingest BTS's Master Coordinate table with this file.";

interface Written {
  readonly text: string;
  readonly code: string;
}

async function distinctCodes({ session }: Reading, ...columns: string[]): Promise<Written[]> {
  const texts = columns.map((column) => `(SELECT DISTINCT ${column} AS text FROM loaded)`).join(' UNION ');
  // A WHERE clause would be moved below the DISTINCT, and so be worked out for every row.
  const rows = await session.all<Written>(`SELECT text, code(text) AS code FROM (${texts}) ORDER BY text`);
  return rows.filter(({ code }) => code);
}

async function definePlaces(
  reading: Reading,
  days: readonly number[],
): Promise<{ places: Place[]; unknown: string[] }> {
  const { session, references, options } = reading;
  const found = (await distinctCodes(reading, 'origin', 'dest')).map((written) => {
    return { ...written, place: identifyAirport(written.code, references, options.zones) };
  });
  const places = found.flatMap(({ place }) => place ?? []);
  const zones = [...new Set(places.map(({ zone }) => zone))];
  const rows = found.map(({ text, code, place }) => {
    if (place) return { ...place, text, zone: zones.indexOf(place.zone) };
    const problem = airportIdIn(code)
      ? 'the airport id is in no reference table'
      : 'the airport has no known time zone';
    return { text, problem: `${problem}: ${code.slice(0, 40)}` };
  });
  const columns = {
    text: 'STRING',
    code: 'STRING',
    zone: 'INTEGER',
    problem: 'STRING',
    latitude: 'DOUBLE',
    longitude: 'DOUBLE',
  } as const;
  await defineRows(session, 'places', columns, rows);
  await defineOffsets(
    reading,
    zones.map((zone) => (instant) => offsetsAround(zone, instant)),
    days,
  );
  return { places, unknown: found.filter(({ place }) => !place).map(({ code }) => code) };
}

/** Gives the BTS ids among the carriers. They get their codes when the tables are made, so the table may come later. */
async function defineCarriers(reading: Reading): Promise<string[]> {
  const carriers = (await distinctCodes(reading, 'carrier')).map(({ text, code }) => {
    return { text, code: code.replace(/^(\d{5})[.,]0+$/, '$1') };
  });
  await defineRows(reading.session, 'carriers', { text: 'STRING', code: 'STRING' }, carriers);
  return [...new Set(carriers.map(({ code }) => code))].filter((code) => /^\d{5}$/.test(code));
}

type Profile = Record<
  'rows' | 'instants' | 'departures' | 'arrivals' | 'delays' | 'cancelled' | 'diverted' | 'mended' | 'placeholders',
  number
>;

const PROFILE = `
  SELECT count(*) AS rows, count(coalesce(sched_dep_utc, sched_arr_utc)) AS instants,
    count(cancelled) AS cancelled, count(diverted) AS diverted,
    count(coalesce(dep_time, dep_delay_min, dep_late_min)) AS departures,
    count(coalesce(arr_time, arr_delay_min, arr_late_min, elapsed_min)) AS arrivals,
    count(coalesce(arr_delay_min, arr_late_min)) AS delays,
    count(CASE WHEN ${MENDED} THEN 1 END) AS mended, count(CASE WHEN ${PLACEHOLDER} THEN 1 END) AS placeholders
  FROM loaded`;

function factsOf({ options }: Reading, { layout }: FlightSheet, profile: Profile): FlightFacts {
  const infers = layout.blanksAreOutcomes ?? !options.upcoming;
  return {
    instants: profile.instants > 0,
    infersCancelled: infers && profile.departures + profile.arrivals > 0 && profile.cancelled === 0,
    infersDiverted: infers && profile.arrivals > 0 && profile.diverted === 0,
    statesArrivalDelay: profile.delays > 0,
  };
}

function explain({ options, tell }: Reading, { layout }: FlightSheet, facts: FlightFacts, profile: Profile): void {
  const { rows, departures, arrivals, mended, placeholders } = profile;
  if (departures + arrivals === 0 && !options.upcoming) {
    tell('warning', 'It has no delays and no actual times, so it counts as a schedule only.');
  }
  if (facts.infersCancelled && Math.max(departures, arrivals) < rows && !layout.blanksAreOutcomes) {
    tell('note', 'It does not flag cancellations, so a flight with no delay and no actual time counts as cancelled.');
  }
  if (mended) {
    const mends = 'a negative duration became missing, and a delay of -12 hours or less regained its day';
    tell('note', `Impossible values in ${counted(mended, 'row')}: ${mends}.`);
  }
  if (placeholders) {
    const lack = 'with 0 for both scheduled times, and no delay to derive them from,';
    tell('warning', `${counted(placeholders, 'flight')} ${lack} will stand at midnight.`);
  }
}

async function writeMonths(
  { session, lake }: Reading,
  prefix: string,
  days: readonly number[],
  filter = '',
): Promise<RawPart[]> {
  const rows = `${Object.keys(SCHEMAS.flights).join(', ')} FROM checked WHERE reason IS NULL ${filter}`;
  const [only, ...others] = new Set(days.map((day) => isoDate(day).slice(0, 7)));
  // Most files are one month, and splitting costs a copy of all the rows.
  const output =
    only && others.length === 0
      ? { sql: `SELECT ${rows}`, prefix }
      : { sql: `SELECT strftime(flight_date, '%Y-%m') AS period, ${rows}`, prefix, partitionBy: 'period' };
  const written = await writeOutput(session, lake, output);
  return written
    .filter(({ rows }) => rows)
    .map(({ partition, files, rows }) => ({ month: partition || only!, files, rows }));
}

async function hasDuplicates({ session, lake }: Reading, parts: readonly RawPart[]): Promise<boolean> {
  const paths = await Promise.all(parts.flatMap(({ files }) => files.map((key) => lake.localPath(key))));
  const repeats = `SELECT count(*) - count(DISTINCT hash(${FLIGHT_KEY.join(', ')})) AS repeats FROM ${parquetScan(paths)}`;
  return (await session.one<{ repeats: number }>(repeats)).repeats > 0;
}

const LAST_OF_EACH = `QUALIFY line = max(line) OVER (PARTITION BY ${FLIGHT_KEY.join(', ')})`;

const DATES = `
  SELECT flight_date AS text, month, count(*) AS rows FROM loaded GROUP BY ALL
  UNION ALL SELECT sched_dep_utc, NULL, count(*) FROM loaded WHERE sched_dep_utc IS NOT NULL GROUP BY 1
  UNION ALL SELECT sched_arr_utc, NULL, count(*) FROM loaded WHERE sched_arr_utc IS NOT NULL GROUP BY 1`;

export async function readFlights(reading: Reading, known: FlightSheet): Promise<Checked> {
  const { session, content, lake, prefix, options } = reading;
  const selection = selectFlights(known.header);
  await content.load(session, 'stored', selection);
  await session.define({
    name: 'loaded',
    sql: `SELECT line, fault, ${selection.fields.join(', ')} FROM stored`,
    view: true,
  });
  const { order, days } = await defineMoments(reading, DATES);
  const { places, unknown } = await definePlaces(reading, days);
  const airlineIds = await defineCarriers(reading);
  const profile = await session.one<Profile>(PROFILE);
  const facts = factsOf(reading, known, profile);
  await session.define({ name: 'checked', sql: checkedFlights(facts), view: true });
  // Nearly every file is free of rejects and duplicates. Writing it at once shows that, for one pass over the rows.
  const dates = facts.instants ? [] : days;
  let parts = await writeMonths(reading, `${prefix}/all`, dates);
  return {
    rows: profile.rows,
    rejects: profile.rows - sumOf(parts, ({ rows }) => rows),
    decisions: [selection.columns, options.mapping ?? {}, order, facts, places.map(({ code, zone }) => [code, zone])],
    advice: unknown.some(airportIdIn) ? ID_ADVICE : unknown.some((code) => code.length <= 4) ? ZONE_ADVICE : undefined,
    async finish() {
      explain(reading, known, facts, profile);
      if (await hasDuplicates(reading, parts)) {
        parts = await writeMonths(reading, `${prefix}/distinct`, dates, LAST_OF_EACH);
        await lake.remove(`${prefix}/all`);
      }
      return { parts, airports: [...new Set(places.map(({ code }) => code))], airlineIds };
    },
  };
}
