import { withEmbeddedContext } from '@tarmac/engine';
import { parseRecipe } from '@tarmac/models/recipes';
import { backtest, renderBacktest } from '@tarmac/training';
import { planFolds } from '../src/backtest/folds';
import { dayOf, FLIGHTS, lakeOf, QUICK, trainOn } from './lake';

const run = (lake, sets = [], options = {}) =>
  withEmbeddedContext(lake, {}, (context) => backtest(context, parseRecipe(QUICK, sets), options));

const filesOf = async (lake) =>
  (await Promise.all(['models', 'features', 'promotions', 'reports'].map((prefix) => lake.list(prefix)))).flat();
const shareOf = (flights, minutes) => flights.filter((flight) => Number(flight[9]) >= minutes).length / flights.length;
const from = (day) => FLIGHTS.filter((flight) => dayOf(flight) >= day);

let lake;
beforeAll(async () => void (lake = await lakeOf()));

describe('folds', () => {
  const days = Array.from({ length: 20 }, (_, day) => ({ date: `2024-03-${day + 10}`, flights: 1 }));
  const plan = (settings) =>
    planFolds(days, { lagDays: 0, leadMinutes: 120, testFrom: null, ...settings }).map(({ cut, feedFrom, days: own }) =>
      [cut, feedFrom, own[0].date, own.at(-1).date].map((date) => date.slice(8)).join(),
    );

  test.each([
    [{ folds: 2 }, ['20,20,20,24', '25,25,25,29']],
    [{ folds: 1, lagDays: 7, testFrom: '2024-03-25' }, ['18,25,25,29']],
    [{ folds: 1, leadMinutes: 2 * 1440, testFrom: '2024-03-25' }, ['23,23,25,29']],
  ])('for %j', (settings, expected) => expect(plan(settings)).toEqual(expected));

  test.each([
    [{ lagDays: 42 }, 'over 42 days before it. The lake has outcomes from 2024-03-10 to 2024-03-29'],
    [{ folds: 20 }, 'there can be only 19'],
    [{ testFrom: '2024-04-01' }, 'no days to test on'],
    [{ testFrom: '2024-03-12', lagDays: 7 }, 'no days to train on'],
  ])('are refused for %j', (settings, message) => expect(() => plan(settings)).toThrow(message));
});

it('scores a fold as `train` scores the same days, and leaves the lake as it was', async () => {
  const { folds, pooled, by } = await run(lake, ['split.test_from=2024-03-21'], { folds: 2, by: 'carrier' });
  expect(await filesOf(lake)).toEqual([]);
  const { metrics, baselines } = await trainOn(lake, ['split.test_from=2024-03-25']);
  expect(folds[1].days).toEqual({ train: ['2024-03-01', '2024-03-24'], test: ['2024-03-25', '2024-03-28'] });
  expect(Object.keys(pooled.metrics)).toEqual(Object.keys(metrics.test));
  for (const name of ['roc_auc', 'brier', 'f1']) expect(folds[1].metrics[name]).toBeCloseTo(metrics.test[name], 5);
  expect(folds[1].baselines.historical_rate.brier).toBeCloseTo(baselines.historical_rate.brier, 2);
  expect([pooled.rows, pooled.days]).toEqual([800, 8]);
  expect(pooled.observed).toBeCloseTo(shareOf(from(21), 15), 6);
  expect(pooled.metrics.brier).toBeCloseTo((folds[0].metrics.brier + folds[1].metrics.brier) / 2, 6);
  expect(pooled.intervals.roc_auc[0]).toBeLessThan(pooled.metrics.roc_auc);
  expect(pooled.intervals.roc_auc[1]).toBeGreaterThan(pooled.metrics.roc_auc);
  expect(pooled.baselines.lookup_table.brier).toBeLessThan(pooled.baselines.historical_rate.brier);
  expect(by.map(({ key, rows }) => [key, rows])).toEqual([
    ['AA', 400],
    ['DL', 400],
  ]);
});

it('knows nothing of the days of the lag, or of what the feed lacks', async () => {
  const hidden = (flight) => dayOf(flight) >= 14 && (dayOf(flight) < 21 || flight[1] === 'DL');
  const other = await lakeOf(FLIGHTS.map((flight) => (hidden(flight) ? flight.with(7, '100').with(9, '100') : flight)));
  const sets = ['split.test_from=2024-03-21', 'features.groups=[history, congestion]'];
  const options = { folds: 1, lagDays: 7, feeds: ['carrier:AA', 'complete'] };
  const [first, second] = [await run(lake, sets, options), await run(other, sets, options)];
  expect(first.folds[0].days.train).toEqual(['2024-03-01', '2024-03-13']);
  expect(second.pooled.covered).toEqual(first.pooled.covered);
  expect(second.pooled.uncovered).toMatchObject({
    rows: 400,
    observed: 1,
    predicted: first.pooled.uncovered.predicted,
  });
  expect(second.other_feeds[0].pooled.predicted).not.toBeCloseTo(first.other_feeds[0].pooled.predicted, 2);
});

it('scores all that a forecast answers, at the lead that is asked for', async () => {
  const sets = ['forecast=true', 'split.test_from=2024-03-21'];
  const result = await run(lake, sets, { folds: 1, lead: 30, feeds: ['complete', 'schedule', 'late:120'] });
  const { odds, quantiles, connections, metrics } = result.pooled;
  expect(result.question).toContain('30 min before');
  for (const { pooled } of result.other_feeds) expect(metrics.roc_auc).toBeGreaterThan(pooled.metrics.roc_auc + 0.02);
  for (const minutes of [15, 30, 60, 120]) expect(odds[minutes].observed).toBeCloseTo(shareOf(from(21), minutes), 6);
  expect(Math.abs(quantiles.p90_min.covers - 0.9)).toBeLessThan(0.06);
  // Every flight but an aircraft's last has onward flights.
  expect(connections.rows).toBe(640);
  expect(connections.metrics.roc_auc).toBeGreaterThan(0.75);
  expect(result.cautions).toContainEqual(expect.stringContaining('cancellation is not scored'));
  expect(renderBacktest(result)).toMatch(/connection made[^]*All scores with schedule/);
});

it('scores a regression', async () => {
  const { pooled } = await run(lake, ['target.kind=minutes'], { folds: 1 });
  expect(Object.keys(pooled.intervals)).toEqual(['rmse', 'mae', 'r2']);
  expect(pooled.metrics.rmse).toBeLessThan(pooled.baselines.historical_mean.rmse);
});

it.each([
  [['allow_hindsight=true'], {}, 'allows hindsight'],
  [['sweep={lead: [1h, 2h]}'], {}, 'has a sweep'],
  [[], { feeds: ['carrier:ZZ'] }, 'names ZZ, and the lake has no such flight'],
  [[], { feeds: ['patchy'] }, 'no feed called "patchy"'],
  [[], { feeds: ['late:30'] }, 'works out coverage'],
  [[], { by: 'constructor' }, 'cannot be grouped by'],
])('refuses %j with %j', (sets, options, message) => expect(run(lake, sets, options)).rejects.toThrow(message));
