import { parseFeed } from '../src/feeds';
import { featureComputer, TWO_HOURS } from './compute';
import { type Flight, knownAt, makeWorld, type World } from './world';

const compute = featureComputer();
const settings = { ...TWO_HOURS, coverage: true };

const busy = makeWorld(21, { days: 3, aircraft: 150 });
const punctual = busy.flights.map((flight) => ({ ...flight, depDelay: 3, arrDelay: 0, cancelled: false }));
const T = (busy.flights[0]!.day + 2) * 1440 + 20 * 60;
const leg = (id: number, changes: Partial<Flight>): Flight => ({
  ...punctual[0]!,
  ...{ id, number: id, tail: 'N999', carrier: 'AA', day: Math.floor(T / 1440) },
  ...changes,
});
// The inbound flight was due to leave 80 minutes before T, and nothing has been heard of it.
const inbound = leg(9000, { origin: 'JFK', dest: 'ORD', dep: T - 80, arr: T + 60, depDelay: null, arrDelay: null });
const subject = leg(9001, { origin: 'ORD', dest: 'DEN', dep: T + 120, arr: T + 240 });
const world: World = { flights: [...punctual, inbound, subject], reports: [] };

const silent = (flight: Flight): Flight => ({ ...flight, depDelay: null, arrDelay: null });
const hearing = (heard: (flight: Flight) => boolean): World => ({
  ...world,
  flights: world.flights.map((flight) => (heard(flight) ? flight : silent(flight))),
});
const featuresIn = async (seen: World, changes = {}) =>
  (await compute(seen, { settings: { ...settings, ...changes }, only: [subject.id] })).get(subject.id)!;

test.each<[string, (flight: Flight) => boolean]>([
  ['every flight', () => true],
  ['its carrier', ({ carrier }) => carrier === 'AA'],
  ['the airport that it flies to', ({ origin, dest }) => origin === 'ORD' || dest === 'ORD'],
])('a silent inbound flight is late if the feed has %s', async (_, heard) => {
  const features = await featuresIn(hearing(heard));
  expect(features).toMatchObject({ knowledge: 2, inbound_stage: 1 });
  expect(features['inbound_delay']).toBeGreaterThan(70);
});

test.each<[string, (flight: Flight) => boolean]>([
  ['another carrier', ({ carrier }) => carrier !== 'AA'],
  ['another airport', ({ origin, dest }) => origin === 'HNL' || dest === 'HNL'],
  ['two flights in three', ({ id }) => id % 3 > 0],
  ['nothing that was due in the last 100 minutes', ({ dep }) => dep < T - 100],
])('its silence is no news if the feed has %s', async (_, heard) => {
  expect(await featuresIn(hearing(heard))).toMatchObject({
    turn: 60,
    inbound_stage: null,
    inbound_delay: null,
    carrier_overdue: null,
  });
});

test('without coverage the same silence counts as a delay, as it does for the models that learnt it so', async () => {
  const others = hearing(({ carrier }) => carrier !== 'AA');
  expect(await featuresIn(others, { coverage: false })).toMatchObject({ inbound_delay: 80 });
});

test('a feed of departures does not make a flight that has landed look late', async () => {
  const left = { ...inbound, dep: T - 200, arr: T - 60, depDelay: 5 };
  const flights = [...punctual, left, subject];
  expect((await featuresIn({ flights, reports: [] }))['inbound_delay']).toBeGreaterThan(50);
  const departures = flights.map((flight) => ({ ...flight, arrDelay: null }));
  expect(await featuresIn({ flights: departures, reports: [] })).toMatchObject({
    inbound_delay: 5,
    to_dest_slow: null,
  });
});

test('status that comes late is read as of the last of it', async () => {
  const late = await featuresIn(knownAt(world, T - 45));
  expect(late).toEqual(await featuresIn(world, { statusLateBy: 45 }));
  expect(late['inbound_delay']).toBeLessThanOrEqual(35);
  expect(late['from_origin_overdue']).toBeLessThan(0.05);
});

test('a standstill shows, and a feed that has stopped does not look like one', async () => {
  const stopped = hearing(({ dep }) => dep < T - 600);
  const cancelled = stopped.flights.map((flight) => ({ ...flight, cancelled: flight.depDelay === null }));
  const standstill = await featuresIn({ ...stopped, flights: cancelled });
  expect(standstill).toMatchObject({ knowledge: 2, origin_status_share: 1, inbound_delay: 80 });
  expect(standstill['from_origin_overdue']).toBeGreaterThan(0.7);
  expect(await featuresIn(stopped)).toMatchObject({ knowledge: 0, from_origin_overdue: null });
});

test('no inbound flight means the first of the day only where aircraft are known', async () => {
  const known = async (flights: Flight[]) => (await featuresIn({ flights, reports: [] }))['aircraft_known'];
  expect(await known([...punctual, subject])).toBe(1);
  expect(await known([...punctual.map((flight) => ({ ...flight, tail: null })), subject])).toBe(0);
  expect(await known([...punctual, { ...subject, tail: null }])).toBe(0);
});

test('a few pushed flights do not push weeks-old records out of the history', async () => {
  const shifted = (flight: Flight, days: number): Flight => ({
    ...flight,
    ...{ day: flight.day + days, dep: flight.dep + days * 1440, arr: flight.arr + days * 1440 },
  });
  const [asked, pushed] = [shifted(subject, 42), shifted(leg(9002, { dep: T, arr: T + 90 }), 39)];
  const historyOf = async (flights: Flight[]) => {
    const { route_mean_delay, history_age } = (
      await compute({ flights, reports: [] }, { settings, only: [asked.id] })
    ).get(asked.id)!;
    return { route_mean_delay, history_age };
  };
  const history = await historyOf([...busy.flights, asked]);
  expect(history.history_age).toBeGreaterThanOrEqual(42);
  expect(await historyOf([...busy.flights, pushed, asked])).toEqual(history);
});

test('feeds are named, and a wrong name gets the right ones', () => {
  expect(parseFeed('airport:ord,atl+no-tails+until:12:30')).toEqual({
    airports: ['ORD', 'ATL'],
    noTails: true,
    untilMinute: 750,
  });
  expect(() => parseFeed("carrier:A'A")).toThrow(/no feed called.*carrier:AA/s);
});

test('a feed that repeats a kind is refused', () => {
  expect(() => parseFeed('carrier:AA+no-tails+carriers:dl')).toThrow(/carrier more than once.*carrier:AA,DL/s);
  expect(() => parseFeed('late:10+late:30')).toThrow(/late more than once.*Give it once/s);
});
