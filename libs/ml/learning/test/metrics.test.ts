import fc from 'fast-check';
import {
  calibrated,
  classificationMetrics,
  fitCalibration,
  precisionRecallCurve,
  rank,
  regressionMetrics,
  rocAuc,
  rocCurve,
  seededRandom,
  sigmoid,
  thresholdForFBeta,
  thresholdForPrecision,
  UNCALIBRATED,
} from '@tarmac/learning';

const LABELS = [0, 0, 1, 0, 1, 1, 0, 0, 1, 0, 0, 1];
const PROBABILITIES = [0.0625, 0.25, 0.25, 0.375, 0.5, 0.75, 0.75, 0.125, 0.875, 0.5, 0.0625, 0.375];

/** What sklearn.metrics gives for those rows, at a threshold of 0.7. */
const SCIKIT_LEARN = {
  roc_auc: 0.771428571,
  pr_auc: 0.678730159,
  brier: 0.193359375,
  log_loss: 0.548434995,
  accuracy: 0.666666667,
  precision: 0.666666667,
  recall: 0.4,
  f1: 0.5,
  f2: 0.434782609,
  f1_weighted: 0.645833333,
  f2_weighted: 0.654132393,
};

/** Rows of both classes, with many ties. */
const scoredRows = fc
  .array(fc.tuple(fc.integer({ min: 0, max: 1 }), fc.integer({ min: 0, max: 8 })), { minLength: 2, maxLength: 60 })
  .filter((rows) => new Set(rows.map(([label]) => label)).size === 2)
  .map((rows) => ({ labels: rows.map(([label]) => label), scores: rows.map(([, eighths]) => eighths / 8) }));

describe('metrics', () => {
  it.each(Object.entries(SCIKIT_LEARN))('%s agrees with scikit-learn', (name, value) => {
    expect(classificationMetrics(LABELS, PROBABILITIES, 0.7)[name]).toBeCloseTo(value, 8);
  });

  it('gives as ROC AUC the share of pairs in the right order', () => {
    fc.assert(
      fc.property(scoredRows, ({ labels, scores }) => {
        const [high, low] = [1, 0].map((label) => scores.filter((_, row) => labels[row] === label));
        const pairs = high.flatMap((a) => low.map((b) => (Math.sign(a - b) + 1) / 2));
        expect(rocAuc(rank(labels, scores))).toBeCloseTo(pairs.reduce((a, b) => a + b) / pairs.length, 10);
      }),
    );
  });

  it('weighs the gap of each of ten equal bins by its rows', () => {
    const { ece } = classificationMetrics([0, 0, 1, 1], [0.11, 0.19, 0.15, 1], 0.5);
    expect(ece).toBeCloseTo((3 * Math.abs(0.15 - 1 / 3) + 0) / 4, 10);
  });

  it('has no ROC AUC and no curves for one class', () => {
    const ranking = rank([0, 0], [0.1, 0.2]);
    expect([rocAuc(ranking), rocCurve(ranking), precisionRecallCurve(ranking)]).toEqual([null, [], []]);
  });

  it('draws ROC from corner to corner', () => {
    const curve = rocCurve(rank(LABELS, PROBABILITIES));
    expect([curve[0], curve[1], curve.at(-1)]).toEqual([
      { x: 0, y: 0 },
      { x: 0, y: 0.2 },
      { x: 1, y: 1 },
    ]);
  });

  it('measures regression', () => {
    expect(regressionMetrics([0, 10, 20, 30], [2, 8, 24, 30])).toEqual({ rmse: Math.sqrt(6), mae: 2, r2: 1 - 6 / 125 });
    expect(regressionMetrics([5, 5], [4, 6]).r2).toBeNull();
  });
});

describe('thresholds', () => {
  it('finds the best F2 of all', () => {
    fc.assert(
      fc.property(scoredRows, ({ labels, scores }) => {
        const f2At = (threshold) => classificationMetrics(labels, scores, threshold).f2;
        expect(f2At(thresholdForFBeta(rank(labels, scores), 2))).toBe(Math.max(...scores.map(f2At)));
      }),
    );
  });

  it('finds the best recall at a wanted precision, if any threshold reaches it', () => {
    expect(thresholdForPrecision(rank(LABELS, PROBABILITIES), 0.6)).toBe(0.5);
    expect(thresholdForPrecision(rank([0, 1], [0.9, 0.1]), 0.6)).toBeUndefined();
  });
});

describe('calibration', () => {
  const random = seededRandom(1);
  const scores = Array.from({ length: 50_000 }, () => 8 * random() - 5);
  const labels = scores.map((score) => Number(random() < sigmoid(0.6 * score - 1)));

  it('recovers the true line', () => {
    const { slope, intercept } = fitCalibration(scores, labels, UNCALIBRATED, 1);
    expect(slope).toBeCloseTo(0.6, 1);
    expect(intercept).toBeCloseTo(-1, 1);
  });

  it('goes only as far from the prior as it is trusted', () => {
    const { slope, intercept } = fitCalibration(scores, labels, UNCALIBRATED, 0.25);
    expect(slope).toBeCloseTo(0.9, 1);
    expect(intercept).toBeCloseTo(-0.25, 1);
  });

  it.each([
    ['separable classes', (score) => Number(score > 0)],
    ['scores that point the wrong way', (score) => Number(score < 0)],
  ])('keeps the order of flights with %s', (_, labelOf) => {
    const line = fitCalibration(scores, scores.map(labelOf), UNCALIBRATED, 1);
    expect(calibrated(line, 0.1)).toBeGreaterThan(calibrated(line, -0.1));
  });
});
