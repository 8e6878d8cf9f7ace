// A small airline whose facts are partly in a lake and partly pushed, and the batch join to hold live features against.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stationOf } from '@tarmac/airports';
import { type Session, type StageContext, writeOutput } from '@tarmac/engine';
import { EMPTY_CATALOG, SCHEMAS } from '@tarmac/engine/tables';
import { dayOf, FEATURE_ROWS, LocalJoin, planFeatures } from '@tarmac/features';
import { uniqueName } from '@tarmac/lake';
import { catalogue } from '../../../data/features/src/catalogue';
import { TWO_HOURS } from '../../../data/features/test/compute';
import { makeWorld, OFFSETS, tablesOf } from '../../../data/features/test/world';
import { airportReporting } from '../src/live/event-tables';
import { FlightNews } from '../src/news/flight-news';
import { questionOf } from '../src/question/question';

const settings = { ...TWO_HOURS, coverage: true };
export const FEATURES = catalogue(settings).flatMap(({ info }) =>
  info.hindsight || info.kind !== 'number' ? [] : info,
);
const spec = { settings, names: FEATURES.map(({ name }) => name) };
/** All that periods need of a model. It has every feature, so a timeline that is added later is tested too. */
export const MODEL = { spec, features: FEATURES, categories: {} };

export const FIRST_DAY = dayOf('2024-01-28');
export const minuteOf = (instant: string) => Date.parse(`${instant}Z`) / 60_000;
const clock = (hhmm: number) => String(hhmm).padStart(4, '0').replace(/^../, '$&:');
const only = (row: object, names: string[]) => Object.fromEntries(names.map((name) => [name, row[name] ?? undefined]));

export function queryOf(row) {
  const name = only(row, ['carrier', 'flight_number', 'origin', 'dest', 'flight_date']);
  return { ...name, sched_dep_time: clock(row.sched_dep_local) };
}

/** The rows of a made-up world. No flight number is used twice on a route in a day, which would be a retiming. */
export function rowsOf(seed: number, days: number) {
  const { flights, weather } = tablesOf(makeWorld(seed, { days }));
  const slot = (row) => [row.flight_date, row.flight_number, row.origin, row.dest].join();
  const once = [...new Map(flights.map((row) => [slot(row), row])).values()];
  return {
    flights: once.map((row) => ({ ...row, carrier: row.carrier === 'AA' ? 'AA' : 'UA' })),
    weather: weather.map((row, id) => ({ ...row, id, station: stationOf(row.station) })),
    airports: Object.keys(OFFSETS).map((code) => airportReporting(stationOf(`${code === 'HNL' ? 'P' : 'K'}${code}`))),
  };
}

const KEY = ['id', 'flight_date', 'carrier', 'flight_number', 'origin', 'dest', 'sched_dep_utc', 'sched_dep_local'];
const SCHEDULE = ['tail_number', 'sched_arr_utc', 'sched_arr_local', 'distance_mi'];

export const scheduleOf = (row) => ({ ...only(row, [...KEY, ...SCHEDULE]), cancelled: false, diverted: false });

/** Each piece of news has the event that tells it, and the columns that it sets. */
export function flightNews(row, columns: string[], wrong = {}) {
  const values = { ...only(row, columns), ...wrong };
  const { sched_arr_utc, sched_arr_local, ...fields } = values;
  const event = { ...queryOf(row), ...fields, ...(sched_arr_utc && { sched_arr_time: clock(sched_arr_local) }) };
  return { table: 'flights', event, values: { ...only(row, KEY), ...values } };
}

export const scheduleNews = (row) => flightNews(row, SCHEDULE);

export function weatherNews(row, wrong = {}) {
  const values = { ...only(row, Object.keys(row)), ...wrong };
  const { id, ...event } = { ...values, observed_utc: `${values.observed_utc}Z`, known_utc: `${values.known_utc}Z` };
  return { table: 'weather', event, values };
}

/** What the tables should be after some news: each value is the last that was given, and a flight that is in flew. */
export function tellTo(tables, { table, values }) {
  const blank = table === 'flights' ? { cancelled: false, diverted: false } : {};
  const row = tables[table].find(({ id }) => id === values.id) ?? tables[table][tables[table].push(blank) - 1];
  for (const [name, value] of Object.entries(values)) if (value !== undefined) row[name] = value;
  if (row.arr_delay_min != null) row.cancelled = false;
}

async function defineTables(session: Session, tables) {
  for (const [name, rows] of Object.entries(tables)) {
    const path = join(session.scratch, `${name}.json`);
    await writeFile(path, JSON.stringify(rows));
    const columns = Object.entries({ ...SCHEMAS[name], id: 'INTEGER' }).map(([column, type]) => `${column}: '${type}'`);
    await session.define({ name, sql: `FROM read_json('${path}', format = 'array', columns = {${columns}})` });
  }
}

/** Writes the tables into the lake, and gives their catalog. */
export function catalogWith({ lake, duckdb, signal }: StageContext, tables) {
  return duckdb.session(signal, async (session) => {
    await defineTables(session, tables);
    const months = {
      flights: "strftime(flight_date, '%Y-%m')",
      weather: "strftime(observed_utc, '%Y-%m')",
      airports: "'all'",
    };
    const catalog = structuredClone(EMPTY_CATALOG);
    for (const [name, month] of Object.entries(months)) {
      const sql = `SELECT * EXCLUDE (id), ${month} AS month FROM ${name}`;
      const parts = await writeOutput(session, lake, { sql, prefix: `tables/${uniqueName()}`, partitionBy: 'month' });
      catalog.tables[name] = parts.map((part) => ({
        ...part,
        name: part.partition,
        filled: Object.keys(SCHEMAS[name]),
      }));
    }
    return catalog;
  });
}

/** The batch join's features of the flights whose schedule is whole, each with its question. */
export function batchFeatures({ duckdb, signal }: StageContext, tables, now: number) {
  return duckdb.session(signal, async (session) => {
    await defineTables(session, tables);
    const span = { first: FIRST_DAY - 2, last: FIRST_DAY + 20 };
    const request = {
      ...planFeatures(spec),
      moment: settings.moment,
      subjects: 'flights',
      span,
      keep: { columns: ['id'] },
    };
    await (await LocalJoin.load(session, request)).defineRows(session);
    const rows = await session.all(`SELECT id, ${spec.names} FROM ${FEATURE_ROWS}`);
    return rows.flatMap(({ id, ...features }) => {
      const row = tables.flights.find((flight) => flight.id === id);
      const isDue = row.sched_arr_utc && minuteOf(row.sched_dep_utc) - 120 <= now;
      return isDue ? { id, features, question: questionOf(MODEL, queryOf(row), false, now) } : [];
    });
  });
}

/** The batch join knows nothing of a flight's own status, which an answer goes on to follow. */
const withoutOwnNews = (question) => ({ ...question, timing: { ...question.timing, until: -Infinity } });

/** The features in which a period differs from the batch join. */
export function differences({ reader }, expected, compares = (_feature, _flight, _found) => true) {
  const { raw } = reader.read(
    expected.map(({ question }) => withoutOwnNews(question)),
    new FlightNews(),
  );
  return expected.flatMap((flight, row) => {
    const found = Object.fromEntries(spec.names.map((name, column) => [name, raw.values[row * raw.columns + column]]));
    return FEATURES.filter((feature) => compares(feature, flight, found))
      .filter(({ name }) => !Object.is(found[name] + 0, Math.fround(flight.features[name] ?? NaN) + 0))
      .map(({ name }) => `${name} of flight ${flight.id} is ${found[name]}, not ${flight.features[name]}`);
  });
}
