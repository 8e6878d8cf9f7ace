import { compareModels, listModels } from '@tarmac/models';
import { lakeOf, trainOn } from './lake';

let lake;
beforeAll(async () => void (lake = await lakeOf()));

const TREE = ['lead=gate', 'features.include=[dep_delay]', 'target.kind=minutes', 'model.algorithm=decision_tree'];
const DEPTH = 'model.decision_tree.max_depth';
const chosenOf = ({ tuning }) => tuning.trials.filter(({ chosen }) => chosen);

describe('tuning', () => {
  it('fits the final model with the best settings of a grid', async () => {
    const tuned = await trainOn(lake, [...TREE, `tuning.space.${DEPTH}=[1, 4, 2]`, 'tuning.metric=mae']);
    const direct = await trainOn(lake, [...TREE, `${DEPTH}=4`]);
    expect(tuned.tuning.trials).toHaveLength(3);
    expect(chosenOf(tuned)).toMatchObject([{ settings: { [DEPTH]: 4 }, score: direct.metrics.validation.mae }]);
    expect(tuned.metrics).toEqual(direct.metrics);
  });

  it('halves a random draw', async () => {
    const space = `tuning.space.${DEPTH}={min: 1, max: 20, integer: true}`;
    const tuned = await trainOn(lake, [...TREE, space, 'tuning.search=halving', 'tuning.trials=9']);
    expect(tuned.tuning.trials.map(({ rows }) => rows)).toEqual([...Array(9).fill(633), ...Array(3).fill(1900)]);
    expect(chosenOf(tuned)).toMatchObject([{ rows: 1900 }]);
  });

  it.each([
    [
      'k_fold',
      [
        [1200, 700],
        [1300, 600],
        [1300, 600],
      ],
    ],
    [
      'expanding',
      [
        [500, 500],
        [1000, 500],
        [1500, 400],
      ],
    ],
  ])('cross-validates by whole days with %s', async (method, sizes) => {
    const { tuning } = await trainOn(lake, [...TREE, `tuning.validation=${method}`]);
    expect(tuning.folds.map((fold) => [fold.train_rows, fold.validation_rows])).toEqual(sizes);
    expect(tuning.trials[0].score).toBeCloseTo(tuning.folds.reduce((sum, { metrics }) => sum + metrics.rmse, 0) / 3);
  });
});

describe('a sweep', () => {
  it('gets one table and page, and stands by its best model', async () => {
    const { experiment, model_id, standing } = await trainOn(lake, [...TREE, `sweep={${DEPTH}: [1, 5, 2]}`]);
    expect(experiment.models.map(({ settings }) => settings)).toEqual([1, 5, 2].map((depth) => ({ [DEPTH]: depth })));
    expect([model_id, standing.default]).toEqual(Array(2).fill(experiment.models[1].model_id));
    expect(experiment.cautions).toEqual([]);
    expect(String(await lake.read(experiment.report_key))).toContain(experiment.models[2].model_id);
  });

  it('sets no winner between different targets, and goes on past one that the data cannot teach', async () => {
    const { experiment, recipe } = await trainOn(lake, ['sweep={target.threshold_min: [15, 1000, 90]}']);
    expect(recipe.target.threshold_min).toBe(15);
    expect(experiment.models).toHaveLength(2);
    expect(experiment.cautions).toEqual([
      expect.stringContaining('differ in their target'),
      expect.stringContaining('threshold_min=1000'),
    ]);
  });
});

it('compares saved models by what differs between them', async () => {
  const ids = [(await trainOn(lake, ['lead=1h'])).model_id, (await trainOn(lake, ['lead=6h'])).model_id];
  const files = await lake.list('reports');
  const { models, cautions } = await compareModels(lake, ids);
  expect(await lake.list('reports')).toEqual(files);
  expect([models.map(({ settings }) => settings), cautions]).toEqual([[{ lead: '1h' }, { lead: '6h' }], []]);
});

describe('an audit', () => {
  it('takes away hindsight, the random split and the balanced test rows, one by one', async () => {
    const sets = [
      'allow_hindsight=true',
      'features.include=[dep_delay, dep_minute]',
      'split.method=random',
      'sampling.method=under',
      'sampling.scope=all',
    ];
    const { audit, model_id } = await trainOn(lake, [...sets, 'model.boosted_trees.feature_share=1'], { audit: true });
    const audited = (await listModels(lake)).find((model) => model.model_id === audit.audited.model_id);
    expect(audit.changes.map(({ title }) => title)).toEqual([
      'Only known facts',
      'Split in time',
      'Untouched test days',
    ]);
    expect(audit.as_written.model_id).toBe(model_id);
    expect(audit.as_written.metrics.roc_auc).toBeGreaterThan(audit.audited.metrics.roc_auc + 0.15);
    expect(audited).toMatchObject({
      hindsight: false,
      caveats: [],
      rows: { test: 600 },
      importance: [{ feature: 'dep_minute' }],
    });
    expect(String(await lake.read(audit.report_key))).toContain('dep_delay');
  });

  it('changes nothing in an honest recipe', async () => {
    const { audit } = await trainOn(lake, [], { audit: true });
    expect([audit.changes, audit.audited]).toEqual([[], audit.as_written]);
  });
});
