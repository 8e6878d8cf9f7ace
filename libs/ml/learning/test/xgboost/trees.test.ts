import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { seededRandom, sigmoid, sliceRows, storeRows } from '@tarmac/learning';
import { classShareLearner, readSingleTree, treeLearner } from '@tarmac/learning/xgboost';
import { scratchFolders } from '../../../../foundation/core/test/scratch';

/** Columns: a number that matters, noise with gaps, and a category of which 1 and 3 matter. */
function rowsOf(rows, seed) {
  const random = seededRandom(seed);
  const values = new Float32Array(rows * 3).map((_, at) =>
    at % 3 === 2 ? Math.floor(random() * 5) : at % 3 === 1 && random() < 0.2 ? NaN : Math.floor(random() * 10),
  );
  const chance = (row) => 0.1 + 0.5 * Number(values[row * 3] >= 6) + 0.3 * (values[row * 3 + 2] % 2);
  const labels = new Float32Array(rows).map((_, row) => Number(random() < chance(row)));
  return { inputs: { rows, columns: 3, values }, labels };
}

const TRAIN = rowsOf(8000, 1);
const PROBES = { rows: 4, columns: 3, values: Float32Array.of(1, 5, 0, 8, 5, 2, 1, NaN, 3, 8, 5, 1) };
const CHANCES = [0.1, 0.6, 0.4, 0.9];
const BOOSTING = { objective: 'binary:logistic', max_depth: 2, eta: 0.3, max_bin: 32, subsample: 0.8 };
const FOREST = { objective: 'reg:squarederror', max_depth: 2, max_bin: 32, lambda: 0, num_parallel_tree: 1 };

function request(settings, more = {}) {
  const signal = new AbortController().signal;
  return {
    task: 'classification',
    train: TRAIN,
    categorical: [false, false, true],
    seed: 1,
    signal,
    settings,
    ...more,
  };
}

const boosted = (more) => treeLearner.fit(request({ params: BOOSTING, rounds: 30 }, more));
const planted = (trees) =>
  classShareLearner.fit(
    request({ params: { ...FOREST, num_parallel_tree: trees, subsample: trees > 1 ? 0.5 : 1 }, rounds: 1 }),
  );

describe.each([
  ['boosted trees', boosted],
  ['a forest', () => planted(10)],
  ['one tree', () => planted(1)],
])('%s', (_, fit) => {
  it('learns the true chances, and explains each score in full', async () => {
    const predictor = await fit();
    const scores = predictor.predict(PROBES);
    const { values } = await predictor.contributions(PROBES);
    predictor.close();
    scores.forEach((score, row) => {
      const [number, noise, category, base] = values.subarray(row * 4, row * 4 + 4);
      expect(Math.abs(sigmoid(score) - CHANCES[row])).toBeLessThan(0.06);
      expect(number + noise + category + base).toBeCloseTo(score, 4);
      expect([Math.sign(number), Math.sign(category)]).toEqual([row % 2 ? 1 : -1, row > 1 ? 1 : -1]);
    });
  });
});

it("explains many rows from tables, with XGBoost's own values", async () => {
  const predictor = await treeLearner.fit(request({ params: { ...BOOSTING, max_depth: 6 }, rounds: 10 }));
  const { inputs } = rowsOf(600, 2);
  const [fast, own] = [await predictor.contributions(inputs), await predictor.ownContributions(inputs)];
  expect(await predictor.tables).toBeDefined();
  predictor.close();
  expect(Math.max(...own.values.map((value, at) => Math.abs(value - fast.values[at])))).toBeLessThan(1e-5);
});

it('gives the same bytes for a seed, even with other fits under way', async () => {
  const [first, second, other] = await Promise.all([boosted(), boosted(), boosted({ seed: 2 })]);
  expect(Buffer.compare(first.save(), second.save())).toBe(0);
  expect(Buffer.compare(first.save(), other.save())).not.toBe(0);
});

it('predicts alike once loaded, for a few rows and for many', async () => {
  const fitted = await boosted();
  const loaded = await treeLearner.load(fitted.save());
  const firstRow = { ...TRAIN.inputs, rows: 1 };
  expect(loaded.predict(TRAIN.inputs)).toEqual(fitted.predict(TRAIN.inputs));
  expect(loaded.predict(firstRow)[0]).toBe(fitted.predict(TRAIN.inputs)[0]);
});

it('stops early, and keeps only the trees that helped', async () => {
  let grown = 0;
  const params = { ...BOOSTING, max_depth: 8, eta: 0.5 };
  const watch = { validation: rowsOf(2000, 2), onProgress: (done) => (grown = done) };
  const stopped = await treeLearner.fit(request({ params, rounds: 500, earlyStoppingRounds: 10 }, watch));
  const asLong = await treeLearner.fit(request({ params, rounds: grown - 10 }));
  expect(grown).toBeLessThan(50);
  expect(stopped.predict(PROBES)).toEqual(asLong.predict(PROBES));
});

it('stops between rounds when it is cancelled', async () => {
  const controller = new AbortController();
  const rounds = [];
  const onProgress = (done) => rounds.push(done) === 3 && controller.abort(new Error('enough'));
  await expect(boosted({ signal: controller.signal, onProgress })).rejects.toThrow('enough');
  expect(rounds).toEqual([1, 2, 3]);
});

it('finishes contributions that were asked for before it closed', async () => {
  const predictor = await boosted();
  const expected = await predictor.contributions(PROBES);
  const pending = [predictor.ownContributions(TRAIN.inputs), predictor.contributions(PROBES)];
  predictor.close();
  expect((await Promise.all(pending))[1]).toEqual(expected);
  expect(() => predictor.predict(PROBES)).toThrow('closed');
});

it("passes on XGBoost's own complaint", async () => {
  const fit = treeLearner.fit(request({ params: { ...BOOSTING, objective: 'no:such' }, rounds: 1 }));
  await expect(fit).rejects.toThrow(/Unknown objective/);
  await expect(treeLearner.load(Uint8Array.of(1, 2, 3))).rejects.toThrow('XGBoosterLoadModelFromBuffer failed');
});

it('reads a single tree, whose leaves hold the exact share of positives', async () => {
  const tree = await readSingleTree((await planted(1)).save());
  const { inputs, labels } = TRAIN;
  const { test: codes, right } = tree.right;
  const inLeaf = labels.filter((_, row) => inputs.values[row * 3] >= 6 && codes.includes(inputs.values[row * 3 + 2]));
  expect(tree).toMatchObject({ column: 0, test: 6, right: { column: 2 } });
  expect([
    [1, 3],
    [0, 2, 4],
  ]).toContainEqual(codes);
  expect(right.value).toBeCloseTo(inLeaf.reduce((a, b) => a + b) / inLeaf.length, 5);
});

describe('stored rows', () => {
  const newFolder = scratchFolders();
  const SAMPLE = { inputs: sliceRows(TRAIN.inputs, 0, 100), labels: TRAIN.labels.subarray(0, 100) };
  const SETTINGS = { params: { ...BOOSTING, subsample: 1 }, rounds: 10 };

  async function storedIn(folder) {
    const halves = [0, 4000].map((start) => ({
      inputs: sliceRows(TRAIN.inputs, start, start + 4000),
      labels: TRAIN.labels.subarray(start, start + 4000),
    }));
    const stored = await storeRows(join(folder, 'rows'), Readable.from(halves));
    return { ...stored, read: () => stored.read(3000) };
  }

  it.each([false, true])('give the trees that the same rows give in memory (paged: %s)', async (paged) => {
    const folder = newFolder();
    const stored = { ...(await storedIn(folder)), pages: paged ? join(folder, 'bins') : undefined };
    let files = 0;
    const onProgress = () => (files = readdirSync(folder).length);
    const held = await treeLearner.fit(request(SETTINGS));
    const read = await treeLearner.fit(request(SETTINGS, { train: SAMPLE, stored, onProgress }));
    read.predict(PROBES).forEach((score, row) => expect(score).toBeCloseTo(held.predict(PROBES)[row], 5));
    expect([files > 1, readdirSync(folder)]).toEqual([paged, ['rows']]);
  });

  it('fail the fit if their file is cut short', async () => {
    const folder = newFolder();
    const stored = await storedIn(folder);
    truncateSync(join(folder, 'rows'), 50_000);
    await expect(treeLearner.fit(request(SETTINGS, { train: SAMPLE, stored }))).rejects.toThrow('ends early');
  });
});
