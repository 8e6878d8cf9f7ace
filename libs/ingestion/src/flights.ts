import { airportIdIn, identifyAirport, offsetsAround, type Place } from '@tarmac/airports';
import { writeOutput } from '@tarmac/engine';
import { type FlightSheet, selectFlights } from '@tarmac/formats';
import { counted } from '@tarmac/preprocessing';
import { defineRows, FLIGHT_KEY, type RawPart, SCHEMAS } from '@tarmac/tables';
import { defineMoments, defineOffsets } from './clocks';
import { checkedFlights, type FlightFacts } from './flight-sql';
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

function distinctCodes({ session }: Reading, ...columns: string[]): Promise<Written[]> {
  const texts = columns.map((column) => `SELECT DISTINCT ${column} AS text FROM loaded`).join(' UNION ');
  return session.all(`SELECT text, code(text) AS code FROM (${texts}) WHERE code IS NOT NULL ORDER BY text`);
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

async function factsOf({ session, options, tell }: Reading, { layout }: FlightSheet): Promise<FlightFacts> {
  const any = (...columns: string[]): string => `count(coalesce(${columns.join(', ')})) > 0`;
  const has = await session.one<
    Record<'instants' | 'departures' | 'arrivals' | 'delays' | 'cancelled' | 'diverted', boolean>
  >(`
    SELECT ${any('sched_dep_utc', 'sched_arr_utc')} AS instants, ${any('cancelled')} AS cancelled, ${any('diverted')} AS diverted,
      ${any('dep_time', 'dep_delay_min', 'dep_late_min')} AS departures, ${any('arr_delay_min', 'arr_late_min')} AS delays,
      ${any('arr_time', 'arr_delay_min', 'arr_late_min', 'elapsed_min')} AS arrivals
    FROM loaded`);
  const flown = has.departures || has.arrivals;
  if (!flown && !options.upcoming)
    tell('warning', 'It has no delays and no actual times, so it counts as a schedule only.');
  const infers = layout.blanksAreOutcomes ?? !options.upcoming;
  return {
    instants: has.instants,
    infersCancelled: infers && flown && !has.cancelled,
    infersDiverted: infers && has.arrivals && !has.diverted,
    statesArrivalDelay: has.delays,
  };
}

type Tally = Record<'rows' | 'rejects' | 'distinct' | 'mended' | 'placeholders' | 'cancelled', number>;

const TALLY = `
  SELECT count(*) AS rows, count(reason) AS rejects, count(DISTINCT hash(${FLIGHT_KEY.join(', ')})) FILTER (reason IS NULL) AS "distinct",
    count(*) FILTER (mended AND reason IS NULL) AS mended, count(*) FILTER (placeholder AND reason IS NULL) AS placeholders,
    count(*) FILTER (cancelled AND reason IS NULL) AS cancelled
  FROM checked`;

function explain({ tell }: Reading, { layout }: FlightSheet, facts: FlightFacts, tally: Tally): void {
  if (tally.mended) {
    tell(
      'note',
      `Impossible values in ${counted(tally.mended, 'row')}: a negative duration became missing, and a delay of -12 hours or less gained the day that it had lost.`,
    );
  }
  if (tally.placeholders) {
    tell(
      'warning',
      `${counted(tally.placeholders, 'flight')} with 0 for both scheduled times and no delay to derive them from will stand at midnight.`,
    );
  }
  if (facts.infersCancelled && tally.cancelled && !layout.blanksAreOutcomes) {
    tell(
      'note',
      `It does not flag cancellations, so ${counted(tally.cancelled, 'flight')} that never left counted as cancelled.`,
    );
  }
}

async function writeMonths({ session, lake, prefix }: Reading, hasDuplicates: boolean): Promise<RawPart[]> {
  const lastOfEach = `QUALIFY line = max(line) OVER (PARTITION BY ${FLIGHT_KEY.join(', ')})`;
  const sql = `
    SELECT ${Object.keys(SCHEMAS.flights).join(', ')}, strftime(flight_date, '%Y-%m') AS period
    FROM checked WHERE reason IS NULL ${hasDuplicates ? lastOfEach : ''}`;
  const written = await writeOutput(session, lake, { sql, prefix, partitionBy: 'period' });
  return written.map(({ partition: month, files, rows }) => ({ month, files, rows }));
}

const DATES = `
  SELECT flight_date AS text, month, count(*) AS rows FROM loaded GROUP BY ALL
  UNION ALL SELECT sched_dep_utc, NULL, count(*) FROM loaded GROUP BY 1
  UNION ALL SELECT sched_arr_utc, NULL, count(*) FROM loaded GROUP BY 1`;

export async function readFlights(reading: Reading, known: FlightSheet): Promise<Checked> {
  const { session, content, options } = reading;
  const selection = selectFlights(known.header);
  await content.load(session, 'loaded', selection);
  const { order, days } = await defineMoments(reading, DATES);
  const { places, unknown } = await definePlaces(reading, days);
  const airlineIds = await defineCarriers(reading);
  const facts = await factsOf(reading, known);
  await session.define({ name: 'checked', sql: checkedFlights(facts), view: true });
  const tally = await session.one<Tally>(TALLY);
  return {
    rows: tally.rows,
    rejects: tally.rejects,
    decisions: [selection.columns, options.mapping ?? {}, order, facts, places.map(({ code, zone }) => [code, zone])],
    advice: unknown.some(airportIdIn) ? ID_ADVICE : unknown.some((code) => code.length <= 4) ? ZONE_ADVICE : undefined,
    async write() {
      explain(reading, known, facts, tally);
      const parts = await writeMonths(reading, tally.distinct < tally.rows - tally.rejects);
      return { parts, airports: [...new Set(places.map(({ code }) => code))], zones: options.zones, airlineIds };
    },
  };
}
