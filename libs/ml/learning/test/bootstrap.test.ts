import { METRIC_NAMES, metricIntervals, metricsOf, ratioInterval, seededRandom } from '@tarmac/learning';

/** Predictions that are right on average. `luck` is how far a whole day may stray from them. */
function season(seed: number, { days = 40, rows = 50, luck = 0 } = {}) {
  const random = seededRandom(seed);
  const shifts = Array.from({ length: days }, () => luck * (2 * random() - 1));
  const dates = Float32Array.from({ length: days * rows }, (_, row) => Math.floor(row / rows));
  const predictions = dates.map(() => 0.3 + 0.4 * random());
  const labels = predictions.map((odds, row) => Number(random() < odds + shifts[dates[row]]));
  return { days: dates, labels, predictions, positive: predictions.map((odds) => Number(odds >= 0.5)) };
}

const intervalsOf = (task, rows) => metricIntervals(task, rows, metricsOf(task, rows.labels, rows.predictions, 0.5));

test('about 95 intervals in 100 hold the true mean, though whole days are good or bad together', () => {
  const holds = Array.from({ length: 100 }, (_, seed) => {
    const { days, labels } = season(seed + 1, { luck: 0.3 });
    const [low, high] = ratioInterval(days, (row) => labels[row]);
    return low <= 0.5 && 0.5 <= high;
  });
  expect(holds.filter(Boolean).length).toBeGreaterThanOrEqual(88);
  expect(holds).toContain(false);
});

test.each(['classification', 'regression'])('days that are all alike leave no doubt of any metric of %s', (task) => {
  const day = season(1, { days: 1, rows: 3000 });
  const thrice = (values) => Float32Array.from([...values, ...values, ...values]);
  const rows = Object.fromEntries(Object.entries(day).map(([name, values]) => [name, thrice(values)]));
  rows.days = rows.days.map((_, row) => Math.floor(row / 3000));
  const intervals = intervalsOf(task, rows);
  expect(Object.keys(intervals)).toEqual(METRIC_NAMES[task]);
  for (const [low, high] of Object.values(intervals)) expect(high - low).toBeLessThan(0.002);
});

test("the AUC's interval is as wide as its spread over other seasons, and one day has none", () => {
  const aucs = Array.from({ length: 200 }, (_, seed) => season(seed + 1))
    .map(({ labels, predictions }) => metricsOf('classification', labels, predictions, 0.5).roc_auc)
    .sort();
  const [low, high] = intervalsOf('classification', season(1)).roc_auc;
  expect(Math.abs(Math.log((high - low) / (aucs[194] - aucs[5])))).toBeLessThan(0.35);
  expect(intervalsOf('classification', season(1, { days: 1 }))).toEqual({});
});
