import type { Audit, Comparison, ModelReport, TreeNode } from '@tarmac/reports';

const steps = Array.from({ length: 41 }, (_, at) => at / 40);
const metrics = { roc_auc: 0.7712, pr_auc: 0.52, brier: 0.101, ece: 0.008, accuracy: 0.87, f1: null };

function slices(keys: string[]) {
  return keys.map((key, at) => ({
    key,
    rows: 1000 + 7 * at,
    observed: 0.1 + at / 100,
    predicted: 0.11 + at / 110,
    metrics: { roc_auc: 0.7 },
  }));
}

export function fullTree(depth: number, value = 0): TreeNode {
  if (depth === 0) return { value };
  const question = `departures late at level ${depth} < 0.25`;
  return { question, yes: fullTree(depth - 1, value), no: fullTree(depth - 1, value + 2 ** (depth - 8)) };
}

/** Invented figures, with every optional part. */
export const classification: ModelReport = {
  modelId: 'm-1',
  recipe: { name: 'late-arrival', yaml: 'target:\n  event: arrival\nlead: 2h\n' },
  question: 'Will the flight arrive 15 minutes late or more?',
  hindsight: [],
  omitted: ['The aircraft group is left out: the flights have no tail numbers.'],
  data: {
    months: [{ month: '2024-09', flights: 151878, weatherReports: 89641 }],
    rejects: [{ reason: 'unknown airport', rows: 12 }],
    excluded: [],
    splits: [
      { name: 'train', rows: 90000, from: '2024-09-01', to: '2024-09-05', meanLabel: 0.14 },
      { name: 'test', rows: 1000, from: '2024-09-07', to: '2024-09-08', meanLabel: 0.15 },
    ],
  },
  metrics,
  baselines: [
    { name: 'never late', metrics: { roc_auc: 0.5, accuracy: 0.85 } },
    { name: 'historical rate', metrics: { roc_auc: 0.61, accuracy: 0.84 } },
  ],
  results: {
    task: 'classification',
    threshold: 0.3,
    confusion: { tp: 90, fp: 70, fn: 60, tn: 780 },
    roc: steps.map((x) => ({ x, y: x ** 0.3 })),
    precisionRecall: steps.map((x) => ({ x, y: 1 - 0.85 * x })),
    calibration: [0.05, 0.3, 0.6, 0.9].map((predicted) => ({ predicted, observed: predicted * 0.95, rows: 250 })),
  },
  importance: [
    { name: 'hour', label: 'local hour of the scheduled departure', group: 'schedule', value: 1 },
    {
      name: 'wind',
      label: 'wind at the origin, in the latest report before the prediction',
      group: 'weather',
      value: 3,
    },
    { name: 'rain', label: 'rain at the destination', group: 'weather', value: 4 },
  ],
  slices: {
    carrier: slices(['AA', 'DL', 'UA']),
    airport: slices(['ATL', 'ORD']),
    hour: slices(Array.from({ length: 24 }, (_, hour) => String(hour))),
  },
  tuning: {
    search: 'grid',
    metric: 'brier',
    trials: [
      { settings: { 'model.max_depth': 3 }, score: null, chosen: false },
      { settings: { 'model.max_depth': 4 }, score: 0.12, chosen: false },
      { settings: { 'model.max_depth': 6 }, score: 0.11, chosen: true },
    ],
  },
  folds: [0.7, 0.72, 0.77].map((auc) => ({ trainRows: 600, validationRows: 300, metrics: { roc_auc: auc } })),
  tree: fullTree(7),
  tables: [
    { title: 'By lead', explanation: 'Sooner is easier.', header: ['Lead', 'Rows', 'AUC'], rows: [['2h', 1200, 0.77]] },
  ],
  lineage: { engine: 'duckdb', seed: '42' },
};

export const regression: ModelReport = {
  ...classification,
  hindsight: ['air_time_min is not known until the flight has landed.'],
  metrics: { rmse: 16.12, mae: 9.3, r2: 0.27 },
  baselines: [{ name: 'the mean', metrics: { rmse: 21.5, mae: 14, r2: -0.01 } }],
  results: {
    task: 'regression',
    unit: 'minutes',
    calibration: [-5, 10, 60].map((predicted) => ({ predicted, observed: predicted + 2, rows: 300 })),
    errors: [-20, -10, 0, 10].map((from) => ({ from, to: from + 10, rows: 300 - Math.abs(from) * 9 })),
  },
};

export const comparison: Comparison = {
  title: 'weather-window by hours of weather',
  metric: 'f1',
  cautions: [],
  models: ['forest', 'boosted'].flatMap((algorithm, better) =>
    [0, 3, 1].map((hours) => ({
      modelId: `${algorithm}-${hours}`,
      settings: { 'model.algorithm': algorithm, 'weather.hours': hours },
      testRows: 5000,
      hindsight: hours > 0,
      metrics: { f1: 0.6 + hours / 100 + better / 50, brier: 0.2 + hours / 100 + better / 50 },
    })),
  ),
};

export const audit: Audit = {
  recipe: 'hub-classifier',
  question: classification.question,
  metric: 'roc_auc',
  asWritten: { modelId: 'm-1', testRows: 4000, metrics: { roc_auc: 0.8, f1: 0.6 } },
  audited: { modelId: 'm-2', testRows: 9000, metrics: { roc_auc: 0.65, f1: 0.3 } },
  changes: [
    { title: 'Known facts only', explanation: 'Air time is left out.', metrics: { roc_auc: 0.7 } },
    { title: 'Split by time', explanation: 'The last days are the test.', metrics: { roc_auc: 0.65 } },
  ],
};
