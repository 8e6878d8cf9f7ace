import {
  airportCodeIn,
  airportIdIn,
  carrierCodeIn,
  identifyAirport,
  offsetsAround,
  type Place,
} from '@tarmac/airports';
import { parquetScan, writeOutput } from '@tarmac/engine';
import { defineRows, type DoubtfulEnd, FLIGHT_KEY, type RawPart, SCHEMAS } from '@tarmac/engine/tables';
import { type FlightSheet, isoDate, lackOf, selectFlights } from '@tarmac/formats';
import { sumOf } from '../preprocessing/summary';
import { defineMoments, defineOffsets, type Moments } from './clocks';
import { datedTexts, defineClocks, writtenClocks } from './flight-clocks';
import { explain, factsOf, type Profile, profileOf } from './flight-profile';
import { checkedFlights } from './flight-sql';
import { warnOfDoubts } from './plausibility';
import type { Checked, Reading } from './reading';
import { warnOfStrayDates } from './stray-dates';
import { withoutZeros } from './zeros';

const ID_ADVICE =
  "Numeric airport ids need a table. Ingest BTS's Master Coordinate table (transtats.bts.gov, under Aviation Support " +
  'Tables), or L_AIRPORT_ID.csv with L_AIRPORT.csv, or wban_airport_timezone.csv, with this file or before it.';
const ZONE_ADVICE =
  "Give an airport's zone as in --zone XYZ=America/Chicago, or ingest BTS's Master Coordinate table with this file.";
const NAME_ADVICE =
  'Give each airport by its code, alone or beside its name, as in Chicago (ORD), or name the right columns with --map.';

function adviceOn(unknown: readonly string[]): string | undefined {
  if (unknown.some(airportIdIn)) return ID_ADVICE;
  if (unknown.some((code) => code.length <= 4)) return ZONE_ADVICE;
  return unknown.length > 0 ? NAME_ADVICE : undefined;
}

interface Written {
  readonly text: string;
  readonly code: string;
}

async function distinctCodes({ session }: Reading, ...columns: string[]): Promise<Written[]> {
  const texts = columns.map((column) => `(SELECT DISTINCT ${column} AS text FROM fields)`).join(' UNION ');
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
    return {
      ...written,
      place: identifyAirport(airportCodeIn(written.text) ?? written.code, references, options.zones),
    };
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
    return { text, code: carrierCodeIn(code.replace(/^(\d{5})[.,]0+$/, '$1')) };
  });
  await defineRows(reading.session, 'carriers', { text: 'STRING', code: 'STRING' }, carriers);
  return [...new Set(carriers.map(({ code }) => code))].filter((code) => /^\d{5}$/.test(code));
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

/** With no number, two flights may share all of the key. Such rows are one flight only if they agree in everything. */
function identityOf({ rows, numbers }: Profile): string {
  const whole = `CASE WHEN flight_number IS NULL THEN hash(${Object.keys(SCHEMAS.flights).join(', ')}) END`;
  return [...FLIGHT_KEY, ...(numbers < rows ? [whole] : [])].join(', ');
}

async function scanOf({ lake }: Reading, parts: readonly RawPart[]): Promise<string> {
  return parquetScan(await Promise.all(parts.flatMap(({ files }) => files.map((key) => lake.localPath(key)))));
}

async function hasDuplicates({ session }: Reading, table: string, identity: string): Promise<boolean> {
  const repeats = `SELECT count(*) - count(DISTINCT hash(${identity})) AS repeats FROM ${table}`;
  return (await session.one<{ repeats: number }>(repeats)).repeats > 0;
}

const DATES = `
  SELECT flight_date AS text, month, count(*) AS rows FROM fields GROUP BY ALL
  UNION ALL SELECT sched_dep_utc, NULL, count(*) FROM fields WHERE sched_dep_utc IS NOT NULL GROUP BY 1
  UNION ALL SELECT sched_arr_utc, NULL, count(*) FROM fields WHERE sched_arr_utc IS NOT NULL GROUP BY 1`;

interface Loaded extends Pick<Moments, 'order' | 'days'> {
  readonly columns: readonly number[];
  readonly qualified: boolean;
  readonly profile: Profile;
  readonly mayBeCut: boolean;
}

/** Defines `loaded`, with every field, and `moments`. */
async function load(reading: Reading, { header, columns, layout }: FlightSheet): Promise<Loaded> {
  const { file, session, content } = reading;
  const view = (name: string, sql: string): Promise<void> => session.define({ name, sql, view: true });
  const selection = selectFlights(header, columns);
  const doubt = await content.load(session, 'stored', selection);
  if (doubt) reading.tell('warning', doubt);
  await view('fields', `SELECT ${selection.fields.join(', ')} FROM stored`);
  const written = await writtenClocks(reading, selection.clocks);
  const moments = await defineMoments(reading, DATES, { texts: datedTexts(written), stated: selection.dateOrder });
  const clocks = await defineClocks(reading, written, moments.order);
  const fault = `CASE WHEN fault IS NOT NULL THEN fault ${clocks.faults.join(' ')} END AS fault`;
  const all = `SELECT line, ${[fault, ...selection.fields, ...clocks.columns].join(', ')} FROM stored s ${clocks.joins.join(' ')}`;
  await view('loaded', all);
  let profile = await profileOf(reading);
  if (profile.rows > 0 && !columns.hasDate && clocks.days.length === 0) throw lackOf(file, columns, ['flight_date']);
  if (profile.zeros > 0) {
    await view('loaded', withoutZeros(`(${all})`, layout.zeroIsBlank ?? false));
    profile = await profileOf(reading);
  }
  const days = [...new Set([...moments.days, ...clocks.days])];
  return {
    order: moments.order,
    days,
    columns: selection.columns,
    qualified: clocks.qualified,
    profile,
    mayBeCut: !!doubt,
  };
}

async function lastRow({ session }: Reading): Promise<DoubtfulEnd> {
  const { line } = await session.one<{ line: number }>('SELECT max(line) AS line FROM stored');
  const [flight] = await session.all<NonNullable<DoubtfulEnd['flight']>>(`
    SELECT carrier, flight_number AS number, origin, dest, CAST(floor(epoch(sched_dep_utc) / 60) AS INTEGER) AS departs
    FROM checked WHERE line = ${line} AND reason IS NULL`);
  return { line, flight };
}

export async function readFlights(reading: Reading, known: FlightSheet): Promise<Checked> {
  const { session, lake, prefix, options } = reading;
  const { order, days, columns, qualified, profile, mayBeCut } = await load(reading, known);
  const { places, unknown } = await definePlaces(reading, days);
  const airlineIds = await defineCarriers(reading);
  const facts = factsOf(reading, known, profile, qualified);
  await session.define({ name: 'checked', sql: checkedFlights(facts), view: true });
  // Nearly every file is free of rejects and duplicates. Writing it at once shows that, for one pass over the rows.
  const dates = facts.instants || qualified ? [] : days;
  let parts = await writeMonths(reading, `${prefix}/all`, dates);
  return {
    rows: profile.rows,
    rejects: profile.rows - sumOf(parts, ({ rows }) => rows),
    decisions: [columns, options.mapping ?? {}, order, facts, places.map(({ code, zone }) => [code, zone])],
    advice: adviceOn(unknown),
    async finish() {
      const [table, identity] = [await scanOf(reading, parts), identityOf(profile)];
      explain(reading, known, facts, profile);
      await warnOfDoubts(reading, table);
      await warnOfStrayDates(reading, days, 'flight_date');
      if (await hasDuplicates(reading, table, identity)) {
        const lastOfEach = `QUALIFY line = max(line) OVER (PARTITION BY ${identity})`;
        parts = await writeMonths(reading, `${prefix}/distinct`, dates, lastOfEach);
        await lake.remove(`${prefix}/all`);
      }
      return {
        parts,
        airports: [...new Set(places.map(({ code }) => code))],
        airlineIds,
        ...(mayBeCut && { doubtfulEnd: await lastRow(reading) }),
        ...(facts.estimatesArrivals && { estimatesArrivals: true }),
      };
    },
  };
}
