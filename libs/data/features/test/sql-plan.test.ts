import { featureComputer, settingsAt, TWO_HOURS } from './compute';
import { makeWorld } from './world';

const compute = featureComputer();

test.each([
  ['two hours ahead', TWO_HOURS, undefined],
  [
    'at take-off, with filled readings',
    settingsAt({ kind: 'takeoff' }, { anchor: 'schedule', fillWithDayMean: true }),
    undefined,
  ],
  [
    'with coverage, at many leads and with simulated gaps',
    { ...settingsAt({ kind: 'spread', leads: [0, 90, 600], seed: 1, gaps: true }), coverage: true },
    undefined,
  ],
  ['on departures from two airports', TWO_HOURS, ['JFK', 'ORD']],
])('the plan gives the same rows as SQL and over typed arrays: %s', async (_, settings, origins) => {
  const world = makeWorld(11, { origins });
  const options = { settings, hindsight: true };
  expect(await compute(world, { ...options, asSql: true })).toEqual(await compute(world, options));
});
