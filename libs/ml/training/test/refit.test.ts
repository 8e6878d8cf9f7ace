import { dayOf, FLIGHTS, lakeOf, trainOn } from './lake';

const DAYS = ['split.validation_from=2024-03-18', 'split.test_from=2024-03-24', 'model.boosted_trees.feature_share=1'];
const REFIT = [...DAYS, 'model.boosted_trees.refit=true'];

const weightsOf = (lake, { model_id }) => lake.read(`models/${model_id}/weights.bin`);
const withDelays = (delayOf) => FLIGHTS.map((flight) => flight.with(9, delayOf(flight)));

let lake;
beforeAll(async () => void (lake = await lakeOf()));

it('learns what only the validation days show, and still judges those days by the trial', async () => {
  const late = (flight) => Number(flight[6]) >= 1700 || (dayOf(flight) >= 18 && Number(flight[6]) < 1100);
  const shifted = await lakeOf(withDelays((flight) => (late(flight) ? '60' : '0')));
  const sets = ['features.include=[dep_minute]', 'model.boosted_trees.patience=0'];
  const [once, twice] = [await trainOn(shifted, [...DAYS, ...sets]), await trainOn(shifted, [...REFIT, ...sets])];
  expect(once.metrics.test.roc_auc).toBeLessThan(0.9);
  expect(twice.metrics.test.roc_auc).toBeGreaterThan(0.97);
  expect([twice.rows, twice.metrics.validation]).toEqual([once.rows, once.metrics.validation]);
});

it('learns nothing from the test days, or from the order of the rows', async () => {
  const other = await lakeOf(withDelays((flight) => (dayOf(flight) < 24 ? flight[9] : '300')).toReversed());
  const sets = [...REFIT, 'features.include=[dep_minute, origin]', 'model.boosted_trees.subsample=0.7'];
  const [first, second] = [await trainOn(lake, sets), await trainOn(other, sets, { threads: 1 })];
  expect(await weightsOf(other, second)).toEqual(await weightsOf(lake, first));
  expect(second.metrics.test).not.toEqual(first.metrics.test);
});

it('gives the same scores from disk where the bins would not fit in memory', async () => {
  const sets = [...REFIT, 'features.missing=lowest'];
  const [held, paged] = [await trainOn(lake, sets), await trainOn(await lakeOf(), sets, { memoryBytes: 1000 })];
  expect([held, paged].map(({ said }) => said.includes('fitted from disk'))).toEqual([false, true]);
  expect(paged.metrics.test.brier).toBeCloseTo(held.metrics.test.brier, 6);
});

it.each(['under', 'over', 'smote', 'weights'])('balances the classes of the second fit by %s too', async (method) => {
  const sets = [...REFIT, 'target.threshold_min=60', `sampling.method=${method}`];
  const [raw, calibrated] = [await trainOn(lake, [...sets, 'model.calibrate=false']), await trainOn(lake, sets)];
  expect(raw.metrics.test.ece).toBeGreaterThan(0.2);
  expect(calibrated.metrics.test.ece).toBeLessThan(0.06);
});
