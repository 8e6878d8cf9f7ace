import { featureComputer, settingsAt } from './compute';
import { oracle } from './oracle';
import { makeWorld, type World } from './world';

const compute = featureComputer();

const withoutDays = (world: World, from: number, to: number): World => {
  const first = world.flights[0]!.day;
  return { ...world, flights: world.flights.filter(({ day }) => day < first + from || day > first + to) };
};

test.each([
  ['a whole network, two hours ahead', makeWorld(1), 120],
  ['a whole network, at the scheduled departure', makeWorld(2), 0],
  ['departures from two airports', makeWorld(3, { aircraft: 14, origins: ['JFK', 'ORD'] }), 120],
  ['more days than the history holds', makeWorld(4, { days: 36, aircraft: 3 }), 600],
  ['a gap of days with no flights', withoutDays(makeWorld(5, { days: 12, aircraft: 5 }), 4, 8), 120],
])('the join agrees with a naive oracle: %s', async (_, world, minutes) => {
  const joined = await compute(world, { settings: settingsAt({ kind: 'lead', minutes }) });
  const answered = new Set<string>();
  for (const flight of world.flights) {
    const expected = Object.entries(oracle(world, flight, minutes));
    const close = expected.map(([name, value]) => [name, value === null ? null : expect.closeTo(value, 3)]);
    expect(joined.get(flight.id)).toMatchObject(Object.fromEntries(close));
    for (const [name, value] of expected) if (value) answered.add(name);
  }
  expect(answered.size).toBeGreaterThan(50);
});

test('a bare schedule is not taken for a day on which nothing leaves', async () => {
  const world = makeWorld(6);
  const flights = world.flights.map((flight) => ({ ...flight, depDelay: null, arrDelay: null, cancelled: false }));
  for (const features of (await compute({ flights, reports: [] })).values()) {
    expect(features).toMatchObject({ knowledge: 0, from_origin_overdue: null, inbound_delay: null });
  }
});

test('a carrier and a flight number that were never seen get the figures of their route and of all flights', async () => {
  const world = makeWorld(7);
  const stranger = { ...world.flights.at(-1)!, id: 9000, carrier: 'ZZ', number: 9999, tail: null };
  const features = (await compute({ ...world, flights: [...world.flights, stranger] })).get(9000)!;
  expect(features['carrier_late_rate']).toBe(0);
  expect(features['flight_mean_delay']).toBeCloseTo(features['route_mean_delay'] as number, 4);
  expect(features['route_mean_delay']).not.toBe(0);
});

test('the calendar counts the days to and from a federal holiday', async () => {
  const world = makeWorld(8, { days: 31, aircraft: 2 });
  const joined = await compute(world);
  const on = (date: string) => joined.get(world.flights.find(({ day }) => day * 86_400_000 === Date.parse(date))!.id)!;
  // Washington's Birthday was on 19 February 2024.
  expect(['02-05', '02-16', '02-19', '02-21'].map((day) => on(`2024-${day}`)['days_from_holiday'])).toEqual([
    8, -3, 0, 2,
  ]);
});

test('scheduled traffic counts the hour around each end, and is borrowed where the day has no schedule', async () => {
  const world = makeWorld(9, { aircraft: 30 });
  const around = (airport: string, at: number) =>
    world.flights
      .flatMap((f) => [...(f.origin === airport ? [f.dep] : []), ...(f.dest === airport ? [f.arr] : [])])
      .filter((minute) => minute > at - 30 && minute <= at + 30).length;
  const lastDay = Math.max(...world.flights.filter((f) => f.depDelay !== null).map(({ day }) => day));
  const flight = world.flights.find((f) => f.day === lastDay - 1 && around(f.origin, f.dep) > 2)!;
  const shift = 100 * 1440;
  const later = { ...flight, id: 9000, day: flight.day + 100, dep: flight.dep + shift, arr: flight.arr + shift };
  const joined = await compute({ ...world, flights: [...world.flights, later] });
  const traffic = { origin_traffic: around(flight.origin, flight.dep), dest_traffic: around(flight.dest, flight.arr) };
  expect(joined.get(flight.id)).toMatchObject(traffic);
  expect(joined.get(later.id)).toMatchObject(traffic);
});
