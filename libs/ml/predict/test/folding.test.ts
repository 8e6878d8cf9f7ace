import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDb, DuckDbEngine } from '@tarmac/engine';
import { attachTable, readCatalog } from '@tarmac/engine/tables';
import { dateOf, dayOf } from '@tarmac/features';
import { ingest, undoIngest } from '@tarmac/ingest';
import { EventLog, FolderLake, LIVE_EVENTS } from '@tarmac/lake';
import { LogKeeper, PushedEvents } from '@tarmac/predict';
import { foldDays } from '../src/live/fold';

const MINUTE = 60_000;
const HEADER =
  'FL_DATE,OP_UNIQUE_CARRIER,OP_CARRIER_FL_NUM,TAIL_NUM,ORIGIN,DEST,CRS_DEP_TIME,DEP_DELAY,ARR_DELAY,CANCELLED';
const root = mkdtempSync(join(tmpdir(), 'tarmac-folding-'));
const duckdb = await DuckDb.open({ threads: 1 });
const { signal } = new AbortController();
let context, later: number;

function useLake(folder: string) {
  const lake = new FolderLake(folder);
  context = { lake, duckdb, engine: new DuckDbEngine(duckdb, lake), signal, report: () => undefined };
}

async function ingestLines(...lines: string[]) {
  const path = join(mkdtempSync(join(root, 'file-')), 'flights.csv');
  writeFileSync(path, [HEADER, ...lines.map((line) => `${line},0`), ''].join('\n'));
  await ingest(context, [{ path, name: 'flights.csv' }]);
}

beforeAll(async () => {
  useLake(join(root, 'march'));
  await ingestLines('2024-03-31,AA,1,N1,JFK,BOS,0600,1,2');
});
beforeEach(() => {
  const folder = mkdtempSync(join(root, 'lake-'));
  cpSync(join(root, 'march'), folder, { recursive: true });
  useLake(folder);
  later = 0;
});
afterAll(async () => {
  await duckdb.close();
  rmSync(root, { recursive: true });
});

function replica() {
  const events = new PushedEvents(context.lake);
  const keeper = new LogKeeper(
    context,
    events,
    async () => undefined,
    () => Date.now() + later,
  );
  const days = () => events.store.days.map(({ table, day }) => `${table} ${dateOf(day)}`);
  return { events, keeper, days };
}

/** Lets the days go quiet, and has some replicas do their rounds at once. */
async function settle(...replicas) {
  later += 11 * MINUTE;
  for (const { events } of replicas) await events.catchUp();
  for (let round = 0; round < 2; round++) await Promise.all(replicas.map(({ keeper }) => keeper.keep()));
}

const flight = (flight_date: string, flight_number: number, more = {}) => ({
  ...{ carrier: 'AA', origin: 'JFK', dest: 'BOS', sched_dep_time: '06:00', flight_date, flight_number },
  ...more,
});
const report = (date: string) => ({ station: 'KJFK', observed_utc: `${date}T11:51:00Z`, wind_kt: 12 });
const april = (day: number) => dateOf(dayOf('2024-04-01') + day);

function query(table: string, columns: string) {
  return duckdb.session(signal, async (session) => {
    await attachTable(session, context.lake, table, (await readCatalog(context.lake)).tables[table]);
    return (await session.all(`SELECT ${columns} FROM ${table} ORDER BY ALL`)).map((row) => Object.values(row));
  });
}
const flights = async () =>
  (await query('flights', 'flight_date, flight_number, sched_dep_local, tail_number, dep_delay_min, cancelled')).slice(
    1,
  );

test('finished days go into the tables once, under their own source, and leave the memory of every replica', async () => {
  const [one, other] = [replica(), replica()];
  const tomorrow = dateOf(dayOf(new Date().toISOString()) + 1);
  await one.events.append({ flights: [flight('2024-04-01', 1, { tail_number: 'N1' }), flight(tomorrow, 2)] });
  await other.events.append({
    flights: [flight('2024-04-01', 1, { dep_delay_min: 30 })],
    weather: [report('2024-04-01')],
  });
  await one.keeper.keep();
  expect(await flights()).toEqual([]);
  await settle(one, other);
  expect(await flights()).toEqual([['2024-04-01', 1, 600, 'N1', 30, false]]);
  expect(await query('airports', 'airport, station IS NOT NULL')).toContainEqual(['JFK', true]);
  expect((await readCatalog(context.lake)).sources.map(({ layout }) => layout).slice(1)).toEqual(['events', 'events']);
  const newcomer = replica();
  await newcomer.keeper.catchUp();
  expect(newcomer.events.count).toBe(0);
  for (const { days } of [one, other, newcomer]) expect(days()).toEqual([`flights ${tomorrow}`]);
});

test('a late event changes a folded flight: it retimes it, takes back its cancellation, and keeps the rest', async () => {
  const one = replica();
  await one.events.append({
    flights: [flight('2024-04-01', 1, { tail_number: 'N1', cancelled: true }), flight('2024-04-01', 2)],
  });
  await settle(one);
  await one.events.append({ flights: [flight('2024-04-01', 1, { sched_dep_time: '07:30', cancelled: false })] });
  await settle(one);
  expect(await flights()).toEqual([
    ['2024-04-01', 1, 730, 'N1', null, false],
    ['2024-04-01', 2, 600, null, null, false],
  ]);
});

test.each(['before', 'after'])(
  'events outrank a schedule, and a record outranks them, ingested %s the fold',
  async (when) => {
    const one = replica();
    const files = () =>
      ingestLines(
        '2024-04-01,AA,1,N1,JFK,BOS,0600,,',
        '2024-04-01,AA,2,N2,JFK,BOS,0605,20,25',
        '2024-04-01,AA,3,N3,JFK,BOS,0600,,',
      );
    if (when === 'before') await files();
    const pushed = [1, 2, 4].map((number) => flight('2024-04-01', number, { tail_number: 'N9', dep_delay_min: 18 }));
    await one.events.append({ flights: pushed });
    await settle(one);
    if (when === 'after') await files();
    expect((await flights()).map((row) => row.slice(1, 5))).toEqual([
      [1, 600, 'N9', 18],
      [2, 605, 'N2', 20],
      [3, 600, 'N3', null],
      [4, 600, 'N9', 18],
    ]);
  },
);

test('taking back an ingest keeps the events that were folded since, and brings back those that it outranked', async () => {
  const one = replica();
  await ingestLines('2024-04-01,AA,1,N1,JFK,BOS,0600,20,25', '2024-04-01,AA,3,N3,JFK,BOS,0600,0,0');
  await one.events.append({ flights: [1, 2].map((number) => flight('2024-04-01', number, { dep_delay_min: 18 })) });
  await settle(one);
  expect((await flights()).map((row) => row[4])).toEqual([20, 18, 0]);
  await undoIngest(context);
  expect((await flights()).map((row) => row[4])).toEqual([18, 18]);
});

test('a replica that is behind cannot undo what another has folded', async () => {
  const [slow, quick] = [replica(), replica()];
  await slow.events.append({ flights: [flight('2024-04-01', 1, { dep_delay_min: 5 })] });
  await quick.events.append({ flights: [flight('2024-04-01', 1, { dep_delay_min: 50 })] });
  await settle(quick);
  expect(await foldDays(context, slow.events.store.copy(), slow.events.log.position)).toBe(false);
  expect((await flights())[0][4]).toBe(50);
});

test('a replica that is killed between a fold and its checkpoint loses nothing and doubles nothing', async () => {
  const killed = replica();
  await killed.events.append({ flights: [flight('2024-04-01', 1, { dep_delay_min: 5 })] });
  await foldDays(context, killed.events.store.copy(), killed.events.log.position);
  const next = replica();
  await settle(next);
  expect([await flights(), next.days()]).toEqual([[['2024-04-01', 1, 600, null, 5, false]], []]);
});

test('a mistyped year wipes nothing, and stays out of the tables', async () => {
  const one = replica();
  const mistyped = ['2014-04-01', '2025-04-01', '2042-04-01'];
  await one.events.append({
    flights: ['2024-04-01', ...mistyped].map((date) => flight(date, 1, { dep_delay_min: 5 })),
  });
  await settle(one);
  expect((await query('flights', 'flight_date')).flat()).toEqual(['2024-03-31', '2024-04-01']);
  expect(one.days()).toEqual(mistyped.map((date) => `flights ${date}`));
});

test('weather alone leaves the memory too, without waiting for a quiet minute when days crowd in', async () => {
  const one = replica();
  for (let day = 0; day < 6; day++) await one.events.append({ weather: [report(april(day))] });
  await one.keeper.keep();
  expect(one.days()).toEqual([`weather ${april(4)}`, `weather ${april(5)}`]);
  expect(await query('weather', 'count(*)')).toEqual([[4]]);
});

test('a log of weeks with no checkpoint is folded as it is read, and the next start reads none of what was folded', async () => {
  const old = new EventLog(context.lake, LIVE_EVENTS, () => undefined);
  for (let day = 0; day < 12; day++) await old.append({ flights: [flight(april(day), 1, { dep_delay_min: day })] });
  const [first, second] = [replica(), replica()];
  await first.keeper.catchUp();
  expect(first.days().length).toBeLessThanOrEqual(5);
  await second.keeper.catchUp();
  expect(second.events.count).toBeLessThan(3);
  await settle(second);
  expect((await flights()).map((row) => row[4])).toEqual([...Array(12).keys()]);
});

test('a checkpoint keeps estimates, and a damaged one is named', async () => {
  const one = replica();
  const tomorrow = dayOf(new Date().toISOString()) + 1;
  await one.events.append({
    flights: [flight('2024-04-01', 1), flight(dateOf(tomorrow), 2, { est_dep_delay_min: 40 })],
  });
  await settle(one);
  const newcomer = replica();
  await newcomer.events.catchUp();
  expect(newcomer.events.store.news.rowsOf(tomorrow)).toEqual(one.events.store.news.rowsOf(tomorrow));
  expect(newcomer.events.store.news.rowsOf(tomorrow)).toHaveLength(1);
  const { key } = (await context.lake.list('live/checkpoints')).find(({ key }) => key.endsWith('.gz'));
  await context.lake.write(key, 'x');
  await expect(replica().events.catchUp()).rejects.toThrow(/checkpoint of pushed events is missing or damaged/);
});

test.each([{ est_dep_delay_min: 45 }, { cancelled: true, known_utc: '2024-04-01T08:00Z' }])(
  'a replayed day keeps its news for a day after its last event: %j',
  async (news) => {
    const one = replica();
    await one.events.append({ flights: [flight('2024-04-01', 1, news), flight('2024-04-02', 1, { cancelled: true })] });
    await settle(one);
    expect(one.days()).toEqual(['flights 2024-04-01']);
    expect(one.events.store.news.rowsOf(dayOf('2024-04-01'))).toHaveLength(1);
    later += 24 * 60 * MINUTE;
    await settle(one);
    expect([one.days(), (await flights()).length]).toEqual([[], 2]);
  },
);
