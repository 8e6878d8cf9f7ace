import { listModels, loadModel, reportKey } from '@tarmac/models';
import { dayOf, FLIGHTS, lakeOf, trainOn } from './lake';

const AT_GATE = ['lead=gate', 'features.include=[dep_delay, dep_minute, carrier, origin]'];

let lake;
beforeAll(async () => void (lake = await lakeOf()));

const filesOf = (own, id) =>
  Promise.all(['weights.bin', 'bundle.json'].map((name) => own.read(`models/${id}/${name}`)));

describe('the same seed', () => {
  const sets = [
    'features.groups=[schedule, aircraft]',
    'features.blank_share=0.1',
    'model.boosted_trees.subsample=0.7',
  ];

  it('gives the same model, whatever the order of the rows and the number of threads', async () => {
    const other = await lakeOf(FLIGHTS.toReversed());
    const [first, second] = [await trainOn(lake, sets), await trainOn(other, sets, { threads: 1 })];
    expect(await filesOf(other, second.model_id)).toEqual(await filesOf(lake, first.model_id));
    expect(second.metrics).toEqual(first.metrics);
  });

  it('is trained once, and another seed gives another model', async () => {
    const first = await trainOn(lake, sets);
    const [again, other] = [await trainOn(lake, sets), await trainOn(lake, [...sets, 'seed=2'])];
    expect(again).toMatchObject({ model_id: first.model_id, created_utc: first.created_utc, reused: true });
    expect((await filesOf(lake, other.model_id))[0]).not.toEqual((await filesOf(lake, first.model_id))[0]);
  });
});

it('learns nothing from the test days', async () => {
  const changed = FLIGHTS.map((flight) =>
    dayOf(flight) < 24 ? flight : flight.with(1, 'ZZ').with(7, '300').with(9, '300'),
  );
  const other = await lakeOf(changed);
  const sets = [
    ...AT_GATE,
    'split.test_from=2024-03-24',
    'rows.outliers=3',
    'features.scaling=standard',
    'features.select=3',
    'sampling.method=smote',
    'decision.rule=f_beta',
    'tuning.space.model.boosted_trees.max_depth=[1, 4]',
  ];
  const [first, second] = [await trainOn(lake, sets), await trainOn(other, sets)];
  expect(await filesOf(other, second.model_id)).toEqual(await filesOf(lake, first.model_id));
  expect([second.threshold, second.tuning]).toEqual([first.threshold, first.tuning]);
  expect(second.metrics.test).not.toEqual(first.metrics.test);
});

describe.each(['boosted_trees', 'random_forest', 'decision_tree', 'linear', 'factorization_machine', 'neural_network'])(
  '%s',
  (algorithm) => {
    const sets = [
      ...AT_GATE,
      `model.algorithm=${algorithm}`,
      'model.boosted_trees.feature_share=1',
      'model.random_forest.feature_share=1',
    ];

    it('classifies, and its saved model scores and explains', async () => {
      const { model_id, metrics, importance } = await trainOn(lake, sets);
      expect(metrics.test.roc_auc).toBeGreaterThan(0.95);
      expect(importance[0].feature).toBe('dep_delay');
      const model = await loadModel(lake, model_id);
      const rowWith = (delay) => model.features.map(({ name }) => ({ dep_delay: delay, dep_minute: 700 })[name] ?? NaN);
      const raw = { rows: 2, columns: model.features.length, values: Float32Array.from([-3, 80].flatMap(rowWith)) };
      const [early, late] = model.score(raw, Uint8Array.of(2, 2));
      const { values, columns } = await model.contributions(raw);
      expect(early).toBeLessThan(0.3);
      expect(late).toBeGreaterThan(0.7);
      expect(values.subarray(columns).reduce((a, b) => a + b)).toBeCloseTo(model.margins(raw)[1], 3);
      model.close();
    });

    it('predicts minutes better than both baselines', async () => {
      const { metrics, baselines, threshold } = await trainOn(lake, [...sets, 'target.kind=minutes']);
      expect(metrics.test.r2).toBeGreaterThan(0.85);
      expect(metrics.test.rmse).toBeLessThan(Math.min(baselines.never_late.rmse, baselines.historical_mean.rmse));
      expect(threshold).toBeNull();
    });
  },
);

it.each(['under', 'over', 'smote', 'weights'])(
  'balances the classes by %s, and calibrates the balance away',
  async (method) => {
    const sets = ['target.threshold_min=60', `sampling.method=${method}`];
    const [raw, calibrated] = [await trainOn(lake, [...sets, 'model.calibrate=false']), await trainOn(lake, sets)];
    expect(raw.said).toMatch(/count as ([\d,]+) \+ \1, from/);
    expect(raw.metrics.test.ece).toBeGreaterThan(0.2);
    expect(calibrated.metrics.test.ece).toBeLessThan(0.06);
  },
);

it.each(['native', 'one_hot', 'index', 'mean_delay'])(
  'draws a tree over %s categories in their own words',
  async (encoding) => {
    const byOrigin = await lakeOf(FLIGHTS.map((flight) => flight.with(9, flight[4] === 'DCA' ? '60' : '0')));
    const sets = [
      'model.algorithm=decision_tree',
      `features.encoding=${encoding}`,
      'features.include=[origin]',
      'features.scaling=standard',
    ];
    const { model_id, metrics } = await trainOn(byOrigin, sets);
    expect(metrics.test.accuracy).toBe(1);
    expect(String(await byOrigin.read(reportKey(model_id))).match(/origin is [A-Z, ]+/g)).toContain('origin is DCA');
  },
);

it('keeps a calibration for each level of knowledge, and only the features that it reads', async () => {
  const { model_id, by_knowledge, said, notes } = await trainOn(lake, [
    'lead=30m',
    'features.groups=[schedule, aircraft]',
    'features.blank_share=0.1',
  ]);
  const model = await loadModel(lake, model_id);
  const [schedule, , live] = model.stages.calibrations;
  expect(schedule).not.toEqual(live);
  expect(by_knowledge.live.roc_auc).toBeGreaterThan(by_knowledge.schedule.roc_auc + 0.03);
  expect(said.match(/left out/gi)).toHaveLength(1);
  expect(notes.join()).toMatch(/training days are too few: weekday, month/);
  expect(notes.join()).toMatch(/empty or constant on the training rows: distance/);
  expect(model.spec.names).not.toContain('distance');
  model.close();
});

it('chooses the threshold for a wanted precision on the validation rows', async () => {
  const { metrics, threshold } = await trainOn(lake, [...AT_GATE, 'decision.rule=precision', 'decision.precision=0.7']);
  expect(metrics.validation.precision).toBeGreaterThanOrEqual(0.7);
  expect(threshold).toBeLessThan(0.5);
});

it('refuses an input that is not known yet, unless hindsight is allowed', async () => {
  await expect(trainOn(lake, ['features.include=dep_delay'])).rejects.toThrow('dep_delay would not be known');
  const { hindsight, caveats } = await trainOn(lake, ['features.include=dep_delay', 'allow_hindsight=true']);
  expect([hindsight, caveats[1]]).toEqual([true, expect.stringContaining('dep_delay')]);
});

it('moves a prediction at take-off to the gate when there are no taxi times', async () => {
  const { recipe, said, importance } = await trainOn(lake, [
    'lead=takeoff',
    'features.include=[ground_share, carrier]',
  ]);
  expect([recipe.lead, importance[0].feature]).toEqual(['gate', 'dep_delay']);
  expect(said).toContain('no taxi times');
});

it('saves nothing when it is cancelled', async () => {
  const before = await listModels(lake);
  await expect(trainOn(lake, ['seed=99'], { signal: AbortSignal.abort(new Error('enough')) })).rejects.toThrow(
    'enough',
  );
  expect(await listModels(lake)).toEqual(before);
});
