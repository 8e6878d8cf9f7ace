import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolders, tarmac, tarmacJson } from '../support/cli';
import { writeSmallAirline } from '../../libs/data/ingest/test/small-airline';

const folder = scratchFolders()();
const [lake, recipe] = [join(folder, 'lake'), join(folder, 'quick.yaml')];
const options = { env: { TARMAC_LAKE: lake } };
const json = (...args) => tarmacJson(args, options);
const text = (...args) => tarmac(args, options);
const train = (...args) => json('train', '--recipe', recipe, ...args);

let flights, first, second;

beforeAll(() => {
  flights = writeSmallAirline(folder, '2024-03');
  writeFileSync(recipe, 'features: { groups: [schedule] }\nmodel: { boosted_trees: { trees: 10 } }\n');
});

// Each test goes on from the lake that the one before it left.
describe('the life of models', () => {
  it('says what to do in an empty lake', async () => {
    expect(await text('train')).toMatchObject({ status: 2, stderr: expect.stringContaining('Run `tarmac ingest') });
    expect(await text('models', 'show')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Run `tarmac train`'),
    });
    expect(await json('models')).toEqual([]);
  });

  it('trains, reports and promotes', async () => {
    await json('ingest', flights);
    const result = await train('--report', join(folder, 'out', 'report.html'));
    first = result.model_id;
    expect(result).toMatchObject({ rows: { train: 1900, test: 600 }, standing: { promoted: first, default: first } });
    for (const name of ['roc_auc', 'pr_auc', 'brier', 'ece', 'accuracy', 'precision', 'recall', 'f1', 'f2']) {
      expect(result.metrics.test[name]).toEqual(expect.any(Number));
    }
    expect(readFileSync(result.report, 'utf8')).toContain(first);
    expect((await json('runs'))[0]).toMatchObject({ kind: 'train', state: 'succeeded', result: { model_id: first } });
  });

  it('uses each new model, unless told not to', async () => {
    ({ model_id: second } = await train('--set', 'seed=2'));
    const { standing } = await train('--set', 'seed=3', '--no-promote');
    expect(standing).toEqual({ promoted: second, default: second, pinned: false });
  });

  it('predicts with a model that has hindsight, and never serves it', async () => {
    const { model_id: id, standing } = await train('--set', 'allow_hindsight=true');
    expect(standing).toMatchObject({ promoted: second, default: id });
    expect(await text('models', 'promote', id)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('hindsight'),
    });
    expect(await json('models', 'delete', id)).toMatchObject({ deleted: id, default: second });
  });

  it('rolls back, and then keeps that model through training', async () => {
    expect(await json('models', 'rollback')).toEqual({ promoted: first, default: first, pinned: true });
    const { stdout } = await text('train', '--recipe', recipe, '--set', 'seed=2');
    expect(stdout).toMatch(/never late[^]*historical rate[^]*had this model already/);
    expect(stdout).toContain(`\`predict\` and live serving use ${first}, which is pinned.`);
    expect(stdout).toContain(`tarmac models promote ${second}`);
    expect((await text('models', 'rollback')).status).toBe(2);
  });

  it('shows, lists and compares them', async () => {
    expect((await text('models', 'show', first.slice(0, 6))).stdout).toMatch(/dep_minute[^]*trees: 10/);
    expect((await json('models', 'list')).filter(({ promoted }) => promoted)).toMatchObject([{ model_id: first }]);
    expect((await text('models', 'compare', first, second)).stdout).toMatch(/model +seed +test rows +roc_auc/);
    expect(await text('models', 'show', '../../x')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no model'),
    });
  });

  it('deletes a pinned model only by force, and falls back on the one before', async () => {
    await json('models', 'promote', second);
    expect((await text('models', 'delete', second)).stderr).toContain('--force');
    expect(await json('models', 'delete', second, '--force')).toMatchObject({ promoted: first, pinned: false });
  });

  it('follows training again once unpinned', async () => {
    await json('models', 'promote', first);
    expect(await json('models', 'unpin')).toEqual({ promoted: first, default: first, pinned: false });
    const { model_id: id, standing } = await train('--set', 'seed=3');
    expect(standing.promoted).toBe(id);
  });

  it('names a model whose files are gone', async () => {
    rmSync(join(lake, 'models', first, 'weights.bin'));
    const { status, stderr } = await text('predict', flights, '--model', first);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`tarmac models delete ${first}`)]);
  });
});

it('prints a recipe that can be used as a file', async () => {
  const file = join(folder, 'two-hour.yaml');
  writeFileSync(file, (await text('recipes', 'two-hour')).stdout);
  expect(await json('recipes', file, '--full')).toEqual(await json('recipes', 'two-hour'));
});

it('ends with status 2 and a suggestion for an unknown key', async () => {
  expect(await text('train', '--set', 'target.treshold_min=30')).toMatchObject({
    status: 2,
    stderr: 'error: --set target.treshold_min: There is no such key. Did you mean target.threshold_min?\n',
  });
});
