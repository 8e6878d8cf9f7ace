import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { jest } from '@jest/globals';
import { DuckDb, DuckDbEngine } from '@tarmac/engine';
import { ingest } from '@tarmac/ingest';
import { monitor, PushedEvents, ServedLog } from '@tarmac/insights';
import { createManifest, FolderLake, LIVE_EVENTS } from '@tarmac/lake';
import { PushedEvents as Follower, LogKeeper } from '@tarmac/predict';
import { scratchFolders } from '../../../foundation/core/test/scratch';

const MODEL = 'abcdef012345';
const newFolder = scratchFolders();
const duckdb = await DuckDb.open({ threads: 1 });
const { signal } = new AbortController();
const dayOf = (daysAgo: number) => new Date(Date.now() - daysAgo * 86_400_000).toISOString().slice(0, 10);
let lake, context, log;

beforeEach(() => {
  lake = new FolderLake(newFolder());
  context = { lake, duckdb, engine: new DuckDbEngine(duckdb, lake), signal, report: () => undefined };
  log = new ServedLog(lake, (error) => {
    throw error;
  });
});
afterEach(() => log.close());
afterAll(() => duckdb.close());

/** With all that monitoring reads of a model. */
function addModel(target = {}) {
  const recipe = { name: 'r', target: { kind: 'late', event: 'arrival', threshold_min: 15, causes: 'D4', ...target } };
  const manifest = { model_id: MODEL, recipe, days: { train: ['2020-01-01', '2020-01-31'] }, metrics: { test: {} } };
  return createManifest(lake, `models/${MODEL}/model.json`, manifest);
}

async function addFlights(...lines: string[]) {
  const header =
    'FL_DATE,OP_UNIQUE_CARRIER,OP_CARRIER_FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,DEP_DELAY,ARR_DELAY,CANCELLED';
  const path = join(newFolder(), 'flights.csv');
  writeFileSync(path, [header, ...lines, ''].join('\n'));
  await ingest(context, [{ path, name: 'flights.csv' }]);
}

/** About the flight from JFK to BOS at 08:00 on a summer's day. */
const answer = (more, flight_date = '2024-09-07') => ({
  ...{ flight_date, carrier: 'AA', origin: 'JFK', dest: 'BOS', sched_dep_utc: `${flight_date}T12:00:00Z` },
  ...{ model_id: MODEL, knowledge: 'live', ...more },
});
const linesOf = (...answers) => gzipSync(answers.map((one) => `${JSON.stringify({ position: 0, ...one })}\n`).join(''));
const keep = (name: string, body) => lake.write(`served/${dayOf(0)}/${name}.ndjson.gz`, body);

async function monitored() {
  await log.flush();
  return monitor({ ...context, events: new PushedEvents(lake) });
}
const figures = async () => (await monitored()).models[0];

test('a large batch is logged whole, in objects that are merged', async () => {
  await addModel();
  for (let at = 0; at < 25_000; at++) {
    const sched_dep_utc = new Date(Date.parse('2024-09-07') + at * 1000).toISOString();
    log.record(answer({ sched_dep_utc, probability: at < 5000 ? 0 : 1 }));
  }
  await log.close();
  expect(await lake.list('served')).toHaveLength(1);
  expect((await figures()).overall).toMatchObject({ answers: 25_000, mean_probability: 0.8 });
});

test('an answer that has hardly changed is not written again, and one that the lake refused is', async () => {
  log.record(answer({ probability: 0.2 }));
  jest.spyOn(lake, 'write').mockRejectedValueOnce(new Error('Full.'));
  await expect(log.flush()).rejects.toThrow('Full.');
  await log.flush();
  log.record(answer({ probability: 0.201 }));
  await log.flush();
  expect(await lake.list('served')).toHaveLength(1);
});

test('the last answer before the departure counts at each level, and none that came after it', async () => {
  await addModel();
  const at = (time, probability, knowledge = 'live') =>
    answer({ served_utc: `2024-09-07T${time}:00Z`, probability, knowledge });
  await keep(
    'a',
    linesOf(
      at('01:00', 0.125, 'schedule'),
      at('10:00', 0.5),
      at('11:00', 0.25),
      at('15:00', 1),
      at('16:00', 1, 'weather'),
    ),
  );
  expect((await figures()).by_knowledge.map(({ key, mean_probability }) => [key, mean_probability])).toEqual([
    ['schedule', 0.125],
    ['live', 0.25],
  ]);
});

test('asking again about a flight of the past changes nothing', async () => {
  await addModel();
  log.record(answer({ probability: 0.25, knowledge: 'schedule' }));
  const before = await figures();
  log.record(answer({ probability: 0.75, knowledge: 'schedule' }));
  log.record(answer({ probability: 0.875 }));
  expect(before.overall).toMatchObject({ answers: 1, mean_probability: 0.25 });
  expect(await figures()).toEqual(before);
});

test.each([
  [{}, { probability: 0.5 }, 'Arrived 15+ min late', { observed: 1, brier: 0.25 }],
  [{ event: 'departure', threshold_min: 60 }, { probability: 0.5 }, 'Left 60+ min late', { observed: 0 }],
  [{ kind: 'cancelled' }, { probability: 0.5 }, 'Cancelled', { observed: 0 }],
  [{ kind: 'minutes' }, { amount: 12 }, 'Arrival delay', { predicted: 12, observed: 30, mae: 18, mean_probability: 0 }],
])(
  'the target %j is named and scored as itself, for an answer logged with an ICAO code',
  async (target, said, outcome, overall) => {
    await addModel(target);
    await addFlights('2024-09-07,AA,1,JFK,BOS,0800,0900,40,30,0');
    log.record(answer({ ...said, carrier: 'AAL' }));
    expect(await figures()).toMatchObject({ outcome, overall, recent: overall });
  },
);

test('a connection was made if both flights flew, with the minimum time between them', async () => {
  await addModel();
  const onwards = ['0,0,0', '15,0,0', ',,1', undefined];
  const dates = onwards.map((_, day) => `2024-09-0${day + 1}`);
  await addFlights(
    ...dates.map((date) => `${date},AA,1,JFK,BOS,0800,0900,40,30,0`),
    ...dates.flatMap((date, day) => (onwards[day] ? `${date},DL,2,BOS,ATL,1000,1230,${onwards[day]}` : [])),
  );
  for (const date of dates) {
    const onward = { carrier: 'DL', dest: 'ATL', sched_dep_utc: `${date}T14:00:00Z`, min_connection_min: 45 };
    log.record(answer({ probability: 0.5, onward }, date));
  }
  const { connections, overall } = await figures();
  expect(connections).toMatchObject({ answers: 4, with_outcome: 3, observed: expect.closeTo(1 / 3) });
  expect(overall).toBeUndefined();
});

test('a pushed outcome outlives the log of events', async () => {
  await addModel();
  await addFlights('2024-05-01,AA,1,JFK,BOS,0800,0900,0,0,0');
  let later = 0;
  const events = new Follower(lake);
  const keeper = new LogKeeper(
    context,
    events,
    async () => undefined,
    () => Date.now() + later,
  );
  const flight = { carrier: 'AA', flight_number: 1, origin: 'JFK', dest: 'BOS', sched_dep_time: '08:00' };
  const flown = (flight_date) => ({ ...flight, flight_date, dep_delay_min: 50, arr_delay_min: 44 });
  for (const date of ['2024-05-20', '2024-09-07'])
    await events.append({ flights: [flown(date)], weather: [], received_utc: new Date().toISOString() });
  await keeper.keep();
  later = 3_600_000;
  for (let round = 0; round < 2; round++) await keeper.keep();
  await lake.remove(LIVE_EVENTS.prefix);
  log.record(answer({ probability: 0.5 }, '2024-05-20'));
  expect((await figures()).overall).toMatchObject({ with_outcome: 1, observed: 1 });
});

test('damaged files are skipped and named', async () => {
  await addModel();
  const sound = linesOf(answer({ probability: 0.5, served_utc: '2024-09-07T01:00:00Z' }));
  const damaged = {
    cut: sound.subarray(0, -9),
    empty: '',
    fields: linesOf({ carrier: 'AA' }),
    lines: gzipSync('{"flight_date": \n'),
    text: 'not gzip',
    types: linesOf(answer({ probability: 'high', served_utc: '2024-09-07T02:00:00Z' })),
  };
  for (const [name, body] of Object.entries({ ...damaged, sound })) await keep(name, body);
  const { models, damaged_files } = await monitored();
  expect(damaged_files).toEqual(
    Object.keys(damaged).map((name) => lake.address(`served/${dayOf(0)}/${name}.ndjson.gz`)),
  );
  expect(models[0].overall).toMatchObject({ answers: 1, mean_probability: 0.5 });
});

test('days older than the window are not read, and are pruned', async () => {
  for (const age of [122, 119]) await lake.write(`served/${dayOf(age)}/a.ndjson.gz`, 'damaged');
  expect((await monitored()).damaged_files).toHaveLength(1);
  await log.prune();
  expect(await lake.names('served')).toEqual([dayOf(119)]);
});
