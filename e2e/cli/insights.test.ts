import { allCalls, undecoded } from '@tarmac/contracts';
import { clientOf, GrpcConnection } from '@tarmac/contracts/client';
import { scratchFolders, tarmac, tarmacJson } from '../support/cli';
import { Service } from '../support/service';
import { DAILY_FLIGHT, smallAirline, writeSmallAirline } from '../../libs/data/ingest/test/small-airline';
import { until } from '../support/waiting';

const folder = scratchFolders();
const lake = folder();

/** The same flights, read without Tarmac. */
const flights = smallAirline('2024-03')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => {
    const [date, carrier, , , origin, dest, clock, left, , arrived] = line.split(',');
    return {
      date,
      carrier,
      origin,
      dest,
      due: Math.floor(+clock / 100) * 60 + (+clock % 100),
      left: +left,
      late: +arrived >= 15,
    };
  });
const lateShare = (some) => some.filter(({ late }) => late).length / some.length;

let server: Service;
let model: string;
beforeAll(async () => {
  const settings = ['--recipe', 'late-arrival', '--set', 'split.test_from=2024-03-25'];
  model = (await tarmacJson(['run', writeSmallAirline(folder(), '2024-03'), '--lake', lake, ...settings])).model_id;
  server = await (await Service.start({ TARMAC_LAKE: lake })).ready();
});
afterAll(() => server?.stop());

const get = async (path: string) => (await fetch(`${server.url}/v1/${path}`)).json();
const monitoredWhen = (what: string, holds) =>
  until(what, async () => (await get('monitoring')).models.find((found) => holds(found)));

test('the directory and the coverage tell what the lake holds', async () => {
  const { airports, carriers, last_date, examples } = await get('insights/directory');
  expect([airports.length, carriers, last_date, examples.length]).toEqual([5, ['AA', 'DL'], '2024-03-28', 3]);
  expect(await get('insights/coverage')).toMatchObject({
    months: [{ month: '2024-03', flights: 2800 }],
    rejected_rows: 0,
  });
});

test("a route's history has the late share of each carrier and hour, over gRPC too", async () => {
  const connection = new GrpcConnection(server.address, {});
  const { carriers, hours } = await clientOf(connection, 'InsightService').getRouteHistory({
    origin: 'jfk',
    dest: 'KBOS',
  });
  connection.close();
  const route = flights.filter(({ origin }) => origin === 'JFK');
  expect(carriers[1]).toMatchObject({
    key: 'DL',
    late_share: lateShare(route.filter(({ carrier }) => carrier === 'DL')),
  });
  expect(hours[0]).toMatchObject({
    key: '6',
    flights: 112,
    late_share: lateShare(route.filter(({ due }) => due < 420)),
  });
  expect(hours[0].late_share_at_most).toBeGreaterThan(hours[0].late_share);
});

test('a board has the next departures, and only the congestion known by then', async () => {
  const now = 17 * 60;
  const day = flights.filter(({ origin, date }) => origin === 'JFK' && date === '2024-03-27');
  const board = await get('insights/board?airport=JFK&date=2024-03-27&time=17:00');
  expect(board.as_of).toBe('2024-03-27T21:00:00Z');
  expect(board.departures.map(({ dep_delay_min }) => dep_delay_min)).toEqual(
    day
      .filter(({ due }) => due >= now && due < now + 180)
      .sort((a, b) => a.due - b.due)
      .map(({ left }) => left),
  );
  expect(board.congestion).toMatchObject({
    departed: day.filter(({ due, left }) => due + left >= now - 120 && due + left <= now).length,
    overdue: day.filter(({ due, left }) => due >= now - 120 && due <= now - 15 && due + left > now).length,
  });
});

test.each([
  ['board?airport=Q9Z&date=2024-03-27&time=17:00', /"Q9Z" is no airport/],
  ['board?airport=JFK&date=2024-02-30&time=17:00', /no date and time/],
  ['route?origin=JFK', /field dest/],
])('%s is refused', async (path, message) => {
  expect((await get(`insights/${path}`)).error).toEqual({
    code: 'invalid_input',
    message: expect.stringMatching(message),
  });
});

test('monitoring joins served answers with outcomes, but for the days that the model learnt from', async () => {
  const dates = ['2024-03-05', '2024-03-25', '2024-03-26', '2024-03-27', '2024-03-28'];
  const { answers } = await server.rest.predictions.predictBatch({
    flights: dates.map((flight_date) => ({ ...DAILY_FLIGHT, carrier: 'AAL', flight_date })),
  });
  const found = await monitoredWhen('the answers', ({ overall }) => overall);
  const flown = flights.filter(({ origin, due, date }) => origin === 'JFK' && due === 360 && date >= '2024-03-25');
  const brier = flown.reduce((sum, { late }, at) => sum + (answers[at + 1].prediction.probability - +late) ** 2, 0) / 4;
  expect(found).toMatchObject({ model_id: model, in_training_days: 1 });
  expect(found.overall).toMatchObject({
    answers: 4,
    with_outcome: 4,
    observed: lateShare(flown),
    brier: expect.closeTo(brier, 5),
  });
  expect(found.by_day.map(({ key }) => key)).toEqual(dates.slice(1));
  expect(await (await fetch(`${server.url}/metrics`)).text()).toContain(
    `tarmac_served_outcomes{model_id="${model}"} 4`,
  );
});

test('pushed events reach the board, and their outcomes reach monitoring', async () => {
  const flight = { ...DAILY_FLIGHT, flight_number: 100, flight_date: '2024-03-29' };
  const weather = [
    { station: 'KJFK', observed_utc: '2024-03-29T08:51:00Z', temp_c: 4 },
    { station: 'KJFK', observed_utc: '2024-03-29T09:51:00Z', temp_c: 9 },
  ];
  await server.rest.events.pushEvents({ flights: [flight], weather });
  expect(await get('insights/board?airport=JFK&date=2024-03-29&time=05:00')).toMatchObject({
    departures: [{ flight }],
    weather: { temp_c: 4 },
  });
  await server.rest.predictions.predict(flight);
  const waiting = await monitoredWhen('the answer', ({ by_day }) => by_day.at(-1).key === flight.flight_date);
  expect(waiting.by_day.at(-1)).toMatchObject({ answers: 1, with_outcome: 0 });
  await server.rest.events.pushEvents({ flights: [{ ...flight, dep_delay_min: 50, arr_delay_min: 44 }] });
  expect((await get('monitoring')).models[0].by_day.at(-1)).toMatchObject({ with_outcome: 1, observed: 1 });
});

test('`monitor` gives the same on the lake and through the gateway', async () => {
  const served = await get('monitoring');
  expect(await tarmacJson(['monitor', '--lake', lake])).toEqual(served);
  const { stdout } = await tarmac(['monitor', '--gateway', server.url]);
  expect(stdout).toContain(`Model ${model} (late-arrival): Arrived 15+ min late`);
  expect(stdout).toMatch(/^2024-03-29 +1 +1 +[\d.]+% +100.0%/m);
});

test('five million empty items are refused by their count, over REST and gRPC', async () => {
  const tooMany = { code: 'limit_exceeded', message: expect.stringContaining('this one has 5000000') };
  const body = `{"flights":[${'{},'.repeat(4_999_999)}{}]}`;
  expect((await (await fetch(`${server.url}/v1/events`, { method: 'POST', body })).json()).error).toEqual(tooMany);
  const call = undecoded(allCalls().find(({ name }) => name === 'predictBatch'));
  const connection = new GrpcConnection(server.address, {});
  await expect(connection.ask(call, Buffer.alloc(10_000_000, Buffer.of(10, 0)), {})).rejects.toMatchObject(tooMany);
  connection.close();
});
