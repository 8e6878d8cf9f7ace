import { readFileSync } from 'node:fs';
import {
  factorizationLearner,
  factorizationSettings,
  linearLearner,
  linearSettings,
  networkLearner,
  networkSettings,
  saveWeights,
  seededRandom,
} from '@tarmac/learning';
import { Machine } from '../../src/learners/factorization';
import { Perceptron } from '../../src/learners/perceptron';
import { lossOf, requestFor, rowsOf, savedOf, TASKS } from './problems';

const scikitLearn = JSON.parse(readFileSync(new URL('scikit-learn.json', import.meta.url), 'utf8'));

test.each(scikitLearn.linear)(
  "the elastic net finds scikit-learn's weights for $task, with penalty $penalty and l1_ratio $l1_ratio",
  async ({ task, penalty, l1_ratio, bias, weights }) => {
    const saved = savedOf(await linearLearner.fit(requestFor(task, linearSettings.parse({ penalty, l1_ratio }))));
    expect(saved.weights).toEqual(weights.map((weight) => (weight === 0 ? 0 : expect.closeTo(weight, 3))));
    expect(saved.bias).toBeCloseTo(bias, 2);
  },
);

test.each(TASKS)('the factorisation machine recovers a planted pair in %s', async (task) => {
  const settings = factorizationSettings.parse({ factors: 2, penalty: 0, iterations: 60, step_size: 0.03 });
  const machine = await factorizationLearner.fit(requestFor(task, settings));
  const held = rowsOf(task, 'test');
  expect(lossOf(task, machine.predict(held.inputs), held)).toBeLessThan(1.03 * lossOf(task, held.truth, held));
});

test.each(TASKS)("the network does as well as scikit-learn's in %s", async (task) => {
  const settings = networkSettings.parse({ penalty: 1e-5, iterations: 60, step_size: 0.01 });
  const network = await networkLearner.fit(requestFor(task, settings));
  const held = rowsOf(task, 'test');
  expect(lossOf(task, network.predict(held.inputs), held)).toBeLessThan(1.05 * scikitLearn.network[task]);
});

test.each([
  ['factorisation machine', new Machine(6, 3, seededRandom(1))],
  ['network', new Perceptron(6, [6, 5])],
])('the gradient of the %s is that of finite differences', (_, model) => {
  const random = seededRandom(3);
  model.parameters.set(model.parameters.map(() => 2 * random() - 0.8));
  const rows = {
    starts: Uint32Array.of(0, 5),
    columns: Uint16Array.of(0, 2, 3, 4, 5),
    values: Float32Array.of(0.5, -1, 2, 0.3, -0.2),
  };
  const gradient = new Float64Array(model.parameters.length);
  const score = model.score(rows, 0);
  model.addGradient(rows, 0, 2, gradient);
  expect(gradient.filter(Boolean).length).toBeGreaterThan(gradient.length / 3);
  for (const [at, value] of model.parameters.entries()) {
    model.parameters[at] = value + 1e-7;
    expect(gradient[at]).toBeCloseTo((2 * (model.score(rows, 0) - score)) / 1e-7, 5);
    model.parameters[at] = value;
  }
});

test('weights fitted elsewhere are scored by the documented formula, and a pair is shared equally', async () => {
  const factors = [
    [1, 2],
    [3, -1],
    [0, 0],
  ];
  const machine = await factorizationLearner.load(saveWeights({ bias: 0.5, weights: [1, -2, 4], factors }));
  const inputs = { rows: 1, columns: 3, values: Float32Array.of(2, 3, 1) };
  expect([...machine.predict(inputs)]).toEqual([0.5 + 2 - 6 + 4 + (3 - 2) * 2 * 3]);
  expect([...(await machine.contributions(inputs)).values]).toEqual([2 + 3, -6 + 3, 4, 0.5]);
});
