import {
  factorizationLearner,
  factorizationSettings,
  linearLearner,
  linearSettings,
  networkLearner,
  networkSettings,
} from '@tarmac/learning';
import { lossOf, requestFor, rowsOf, TASKS } from './problems';

const DESCENDING = [
  ['factorisation machine', factorizationLearner, factorizationSettings.parse({ iterations: 8, step_size: 0.05 })],
  ['network', networkLearner, networkSettings.parse({ iterations: 8, layers: [8, 4], step_size: 0.05 })],
];

describe.each([['elastic net', linearLearner, linearSettings.parse({})], ...DESCENDING])(
  'the %s',
  (_, learner, settings) => {
    const { inputs } = rowsOf('regression', 'test');

    test.each(TASKS)('splits each %s score into contributions, with none for a constant', async (task) => {
      const predictor = await learner.fit(requestFor(task, settings));
      const { values, columns } = await predictor.contributions(inputs);
      predictor
        .predict(inputs)
        .slice(0, 200)
        .forEach((score, row) => {
          const parts = values.subarray(row * columns, (row + 1) * columns);
          expect(parts.reduce((total, part) => total + part)).toBeCloseTo(score, 3);
          expect(Math.abs(parts[5])).toBe(0);
        });
    });

    test('is the same when fitted again, and when saved and loaded', async () => {
      const [first, second] = await Promise.all([1, 2].map(() => learner.fit(requestFor('regression', settings))));
      expect(second.save()).toEqual(first.save());
      expect((await learner.load(first.save())).predict(inputs)).toEqual(first.predict(inputs));
    });

    test('learns the weighted mean where inputs say nothing', async () => {
      const labels = Float32Array.from({ length: 3000 }, (_, row) => row % 2);
      const train = {
        inputs: { ...inputs, values: inputs.values.map(() => 1) },
        labels,
        weights: labels.map((label) => 1 + 3 * label),
      };
      const [score] = (await learner.fit(requestFor('classification', settings, { train }))).predict(inputs);
      expect(score).toBeCloseTo(Math.log(4), 1);
    });

    test('stops when it is cancelled', async () => {
      const controller = new AbortController();
      const onProgress = () => controller.abort(new Error('Enough.'));
      await expect(
        learner.fit(requestFor('regression', settings, { signal: controller.signal, onProgress })),
      ).rejects.toThrow('Enough.');
    });

    test('refuses missing inputs, no rows, and damaged weights', async () => {
      const train = rowsOf('regression', 'train');
      train.inputs.values[14] = NaN;
      await expect(learner.fit(requestFor('regression', settings, { train }))).rejects.toThrow('Input 2 has missing');
      const none = { inputs: { rows: 0, columns: 6, values: new Float32Array() }, labels: new Float32Array() };
      await expect(learner.fit(requestFor('regression', settings, { train: none }))).rejects.toThrow('no rows');
      await expect(learner.load(Buffer.from('{"bias": 1, "weights": [1], "means": []}'))).rejects.toThrow('damaged');
    });
  },
);

describe.each(DESCENDING)('the descent of the %s', (_, learner, settings) => {
  test('follows the seed', async () => {
    const [first, second] = await Promise.all(
      [1, 2].map((seed) => learner.fit(requestFor('regression', settings, { seed }))),
    );
    expect(second.save()).not.toEqual(first.save());
  });

  const held = rowsOf('classification', 'test');
  /** With its labels turned round, every pass does worse than the one before. */
  const validation = { ...held, labels: held.labels.map((label) => 1 - label) };

  test('stops after five passes that do not help validation', async () => {
    let passes = 0;
    const onProgress = (done: number) => (passes = done);
    await learner.fit(requestFor('classification', { ...settings, step_size: 0.003 }, { validation, onProgress }));
    expect(passes).toBe(6);
  });

  test('keeps the pass that did best on validation', async () => {
    const brief = { ...settings, step_size: 0.003, iterations: 4 };
    const fits = await Promise.all(
      [{ validation }, {}].map((more) => learner.fit(requestFor('classification', brief, more))),
    );
    const [best, last] = fits.map((fit) => lossOf('classification', fit.predict(held.inputs), validation));
    expect(best).toBeLessThan(last);
  });
});
