import fc from 'fast-check';
import { GROUPS } from '../src/catalogue';
import { type FeatureGroup, formula, sums } from '../src/group';
import { departures } from '../src/operations';
import type { FeatureSettings, Moment } from '../src/settings';
import { featureComputer, settingsAt, TWO_HOURS } from './compute';
import { type Flight, knownAt, makeWorld } from './world';

const compute = featureComputer();

function instantOf(flight: Flight, moment: Moment) {
  if (moment.kind === 'lead') return flight.dep - moment.minutes;
  return flight.dep + flight.depDelay! + (moment.kind === 'takeoff' ? flight.taxiOut! : 0);
}

const moments = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.constantFrom(0, 30, 120, 120, 400, 1500).map((minutes): Moment => ({ kind: 'lead', minutes })),
  },
  { weight: 1, arbitrary: fc.constantFrom<Moment>({ kind: 'gate' }, { kind: 'takeoff' }) },
);
const anySettings = fc
  .tuple(moments, fc.constantFrom('arrival', 'departure'), fc.constantFrom('prediction', 'schedule'), fc.boolean())
  .map(([moment, event, anchor, coverage]): FeatureSettings => ({
    ...settingsAt(moment, { origin: 4, anchor }),
    event,
    coverage,
  }));

/** Blank out everything not known at a flight's T, and its features do not change. */
function theRule(
  settingsArbitrary: fc.Arbitrary<FeatureSettings>,
  options: { groups?: FeatureGroup[]; hindsight?: boolean },
) {
  const origins = fc.constantFrom(undefined, undefined, ['JFK', 'ORD']);
  return fc.asyncProperty(fc.nat(), origins, settingsArbitrary, fc.nat(), async (seed, origins, settings, choice) => {
    const world = makeWorld(seed, { origins });
    const { moment } = settings;
    const flown = world.flights.filter(
      ({ depDelay }) => moment.kind === 'lead' || (depDelay !== null && depDelay < 2880),
    );
    const whole = await compute(world, { settings, ...options });
    for (const flight of [0, 1, 2].map((step) => flown[(choice + step * 37) % flown.length]!)) {
      const blanked = await compute(knownAt(world, instantOf(flight, moment)), {
        settings,
        ...options,
        only: [flight.id],
      });
      expect(blanked.get(flight.id)).toEqual(whole.get(flight.id));
    }
  });
}

test('no feature changes when all that was not known at T is blanked out', async () => {
  await fc.assert(theRule(anySettings, {}), { numRuns: 20, endOnFailure: true });
});

describe('the property catches a planted leak', () => {
  const planted = (sql: string): FeatureGroup => ({
    name: 'congestion',
    needs: 'schedule',
    requires: [],
    definitions: () => [formula('soon', 't + 30'), sums('peek', departures, {}, 60, 'soon')],
    features: () => [{ name: 'leak', label: 'a leak', sql }],
  });
  const failureOf = async (settings: FeatureSettings, options: Parameters<typeof theRule>[1]) =>
    String((await fc.check(theRule(fc.constant(settings), options), { seed: 1, endOnFailure: true })).errorInstance);

  test.each([
    ["the flight's own delay", 'dep_late'],
    ['a window that ends half an hour after T', 'peek.delay'],
    ["the inbound flight's arrival, before it lands", 'leg1.arr_late'],
  ])('%s', async (_, sql) => {
    expect(await failureOf(TWO_HOURS, { groups: [...GROUPS, planted(sql)] })).toContain('"leak"');
  });

  test('weather at the scheduled departure, which is marked as hindsight', async () => {
    expect(await failureOf(settingsAt(TWO_HOURS.moment, { anchor: 'schedule' }), { hindsight: true })).toContain(
      'origin_h0',
    );
  });
});

describe('what BTS gives away after the fact', () => {
  const aircraftFeatures = GROUPS.find(({ name }) => name === 'aircraft')!.features(TWO_HOURS);
  const world = makeWorld(5);
  const noon = world.flights[60]!.dep;
  const leg = (id: number, changes: Partial<Flight>): Flight => ({
    ...world.flights[60]!,
    ...{ id, number: id, tail: 'N99', depDelay: 40, arrDelay: 40, taxiOut: 9, cancelled: false },
    ...changes,
  });
  const subject = leg(9001, { origin: 'ORD', dest: 'DEN', dep: noon, arr: noon + 120 });
  const inbound = leg(9000, { origin: 'JFK', dest: 'ORD', dep: noon - 200, arr: noon - 60 });
  const aircraftOf = async (...flights: Flight[]) => {
    const features = (await compute({ ...world, flights: [...world.flights, ...flights] })).get(subject.id)!;
    return Object.fromEntries(aircraftFeatures.map(({ name }) => [name, features[name]]));
  };

  test('a possible link informs the model', async () => {
    expect(await aircraftOf(inbound, subject)).toMatchObject({ turn: 60, inbound_delay: 40, turn_slack: 20 });
  });

  test.each([
    ['a previous flight to another airport', [{ ...inbound, dest: 'SFO' }, subject]],
    ['a turn that is too short', [{ ...inbound, arr: noon - 5 }, subject]],
    ['a missing tail number', [inbound, subject].map((flight) => ({ ...flight, tail: null }))],
  ])('%s looks like the first flight of the day', async (_, flights) => {
    const afterTheNight = { ...inbound, dep: noon - 700, arr: noon - 560 };
    expect(await aircraftOf(...flights)).toEqual(await aircraftOf(afterTheNight, subject));
  });

  test('a cancelled inbound flight looks like one that has not left yet', async () => {
    const cancelled = { ...inbound, cancelled: true, depDelay: null, arrDelay: null };
    expect(await aircraftOf(cancelled, subject)).toEqual(
      await aircraftOf({ ...inbound, depDelay: 300, arrDelay: 300 }, subject),
    );
  });
});
