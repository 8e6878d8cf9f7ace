import { DuckDb } from '@tarmac/engine';
import { loadModel } from '@tarmac/models';
import { LivePredictor, predictConnection } from '@tarmac/predict';
import { smallAirline } from '../../libs/data/ingest/test/small-airline';
import { lakeOf, trainOn } from '../../libs/ml/training/test/lake';

// The lake has March. It is 13:35 on the first of April at every airport, and the whole day has been pushed.
const NOW = '2024-04-01T17:35:00Z';
const clockOf = (hhmm) => hhmm.padStart(4, '0').replace(/(..)/, '$1:');
const DAY = smallAirline('2024-04')
  .split('\n')
  .slice(1, 101)
  .map((line) => line.split(','))
  .map(([flight_date, carrier, tail_number, number, origin, dest, departs, left, arrives, arrived]) => ({
    name: { flight_date, carrier, flight_number: Number(number), origin, dest, sched_dep_time: clockOf(departs) },
    details: { tail_number, sched_arr_time: clockOf(arrives) },
    status: { dep_delay_min: Number(left), arr_delay_min: Number(arrived) },
  }));
// One aircraft's flights at 09:20, 12:40, 16:00 and 19:20. Each takes 110 minutes, and only the tests give their status.
const [MORNING, NOON, AFTERNOON, EVENING] = DAY.slice(1, 5).map(({ name }) => name);
const isSubject = ({ name }) => [MORNING, NOON, AFTERNOON, EVENING].includes(name);
const ON_TIME = { dep_delay_min: 0, arr_delay_min: -5 };

let [lake, duckdb, models] = [];
beforeAll(async () => {
  [lake, duckdb] = [await lakeOf(), await DuckDb.open()];
  const load = async (...sets) => loadModel(lake, (await trainOn(lake, sets)).model_id);
  models = {
    forecast: await load('forecast=true', 'features.coverage=true', 'features.groups=[aircraft]'),
    late: await load('features.coverage=false'),
    minutes: await load('target.kind=minutes'),
  };
});
afterAll(async () => {
  for (const model of Object.values(models)) model.close();
  await duckdb.close();
});

/** `heard` says whose status the feed has. */
async function operation({ model = 'forecast', heard = () => true } = {}) {
  const live = new LivePredictor({ lake, duckdb }, { now: () => new Date(NOW) });
  await live.use(models[model]);
  const push = (...flights) => live.apply({ flights, received_utc: NOW });
  await push(
    ...DAY.map((each) => ({ ...each.name, ...each.details, ...(heard(each.name) && !isSubject(each) && each.status) })),
  );
  if (heard(MORNING)) await push({ ...MORNING, ...ON_TIME });
  return { live, push, ask: async (flight, more = {}) => (await live.predict([{ ...flight, ...more }]))[0] };
}

test('a cancellation is a fact from when it is known, stops a connection, and can be taken back', async () => {
  const { live, push, ask } = await operation();
  await push({ ...NOON, dep_delay_min: 0 });
  const connection = async () => (await predictConnection(live, { first: NOON, second: AFTERNOON })).probability;
  const [before, next] = [await ask(AFTERNOON), await ask(EVENING)];
  expect(await connection()).toBeGreaterThan(0.8);
  await push({ ...AFTERNOON, cancelled: true, known_utc: '2024-04-01T17:00:00Z' });
  expect(await ask(AFTERNOON)).toMatchObject({ status: 'cancelled', cancel_probability: 1, probability: 1 });
  expect(await ask(AFTERNOON, { as_of: '2024-04-01T17:00:00Z' })).toMatchObject({ status: 'cancelled' });
  expect(await ask(AFTERNOON, { as_of: '2024-04-01T16:59:59Z' })).toMatchObject({ status: 'scheduled' });
  expect((await ask(EVENING)).warnings).toContainEqual(expect.stringContaining('inbound flight is cancelled'));
  expect(await connection()).toBe(0);
  await push({ ...AFTERNOON, cancelled: false });
  expect([await ask(AFTERNOON), await ask(EVENING)]).toEqual([before, next]);
  expect(await ask(AFTERNOON, { as_of: '2024-04-01T17:30:00Z' })).toMatchObject({ status: 'cancelled' });
});

test('once a flight has left its arrival follows from that, and once it is in that is a fact', async () => {
  const { push, ask } = await operation();
  const earlier = await ask(NOON, { lead_min: 60 });
  await push({ ...NOON, dep_delay_min: 50 });
  const left = await ask(NOON);
  // The small airline's flights arrive from 10 minutes sooner to 6 later than their departure delay says.
  expect(left).toMatchObject({ status: 'departed', known: { as_of: NOW, lead_min: -55 } });
  expect(left.reasons).toMatchObject([{ feature: 'status', text: 'The flight left 50 min late.' }]);
  expect(left.odds[30]).toBeGreaterThan(0.99);
  expect(left.odds[60]).toBeLessThan(0.01);
  expect(Math.abs(left.median_min - 48)).toBeLessThanOrEqual(2);
  expect(await ask(NOON, { lead_min: 60 })).toEqual(earlier);
  await push({ ...NOON, est_arr_delay_min: 80 });
  expect((await ask(NOON)).median_min).toBe(80);
  await push({ ...NOON, diverted: true });
  expect(await ask(NOON)).toMatchObject({ status: 'diverted', cancel_probability: 0 });
  expect(await ask(MORNING)).toMatchObject({ status: 'arrived', probability: 0, median_min: -5, p90_min: -5 });
});

test('a departure that was heard of late is unknown until then', async () => {
  const { push, ask } = await operation();
  await push({ ...NOON, dep_delay_min: 0, known_utc: '2024-04-01T17:10:00Z' });
  expect((await ask(NOON, { as_of: '2024-04-01T16:45:00Z' })).status).toBe('scheduled');
  expect((await ask(NOON, { as_of: '2024-04-01T17:10:00Z' })).status).toBe('departed');
});

test('a silent flight is overdue only if its departure would have been heard of', async () => {
  const complete = await (await operation()).ask(NOON);
  expect(complete).toMatchObject({ status: 'delayed', known: { carrier_coverage: expect.closeTo(1, 1) } });
  expect(complete.median_min).toBeGreaterThan(45);
  expect(complete.warnings).toEqual([]);
  const unheard = await (await operation({ heard: ({ carrier }) => carrier === 'DL' })).ask(NOON);
  expect(unheard).toMatchObject({ status: 'scheduled', known: { carrier_coverage: 0 } });
  expect(unheard.probability).toBeLessThan(0.4);
  expect(unheard.warnings).toEqual([expect.stringContaining('covers few flights')]);
});

test("an announced delay holds from when it is known, and reaches the aircraft's next flights", async () => {
  const { push, ask } = await operation();
  await push({ ...NOON, dep_delay_min: 0 });
  const [before, next] = [await ask(AFTERNOON), await ask(EVENING)];
  await push({ ...AFTERNOON, est_dep_delay_min: 200, known_utc: '2024-04-01T17:20:00Z' });
  await push({ ...AFTERNOON, est_dep_delay_min: 40, known_utc: '2024-04-01T17:00:00Z' });
  const [now, then] = [await ask(AFTERNOON), await ask(AFTERNOON, { as_of: '2024-04-01T17:10:00Z' })];
  expect([now.status, then.status]).toEqual(['delayed', 'delayed']);
  expect(Math.abs(now.median_min - 200)).toBeLessThan(15);
  expect(Math.abs(then.median_min - 40)).toBeLessThan(15);
  expect((await ask(EVENING)).odds).toEqual((await ask(EVENING, { inbound_delay_min: 200 })).odds);
  expect((await ask(EVENING)).probability).toBeGreaterThan(next.probability + 0.1);
  await push({ ...AFTERNOON, est_dep_delay_min: 0 });
  expect((await ask(AFTERNOON)).odds).toEqual(before.odds);
});

test.each([
  ['a pushed flight', AFTERNOON, '2024-04-01T22:20:00Z'],
  ['a flight of the lake', { ...AFTERNOON, flight_date: '2024-03-27' }, '2024-03-27T22:20:00Z'],
])('a new time moves %s, with its arrival', async (_, flight, arrives) => {
  const { live, push, ask } = await operation();
  const retimed = { ...flight, sched_dep_time: '16:30' };
  await push(retimed);
  const { flight_date, carrier, flight_number } = flight;
  expect(await live.schedule({ flight_date, carrier, flight_number })).toEqual([
    { ...retimed, tail_number: 'N100TM', sched_arr_time: '18:20' },
  ]);
  expect((await ask(retimed)).sched_arr_utc).toBe(arrives);
  expect((await ask(flight)).warnings).toContainEqual(expect.stringContaining(`${flight_date}T20:30:00Z`));
});

test('a model of one question follows status too, and one without coverage warns of a partial feed', async () => {
  const [late, minutes] = [await operation({ model: 'late' }), await operation({ model: 'minutes' })];
  expect((await late.ask(NOON)).probability).toBeGreaterThan(0.95);
  expect((await late.ask(AFTERNOON)).warnings).toEqual([]);
  for (const { push } of [late, minutes]) await push({ ...NOON, dep_delay_min: 50 }, { ...EVENING, cancelled: true });
  expect((await late.ask(NOON)).probability).toBeGreaterThan(0.99);
  expect(Math.abs((await minutes.ask(NOON)).delay_min - 44)).toBeLessThan(3);
  expect(await minutes.ask(EVENING)).toMatchObject({ status: 'cancelled', cancel_probability: 1 });
  const partial = await operation({ model: 'late', heard: ({ carrier }) => carrier === 'AA' });
  expect((await partial.ask(AFTERNOON)).warnings).toEqual([expect.stringContaining('far too high')]);
});
