import type { Task } from './learner';
import { mean } from './matrix';
import { averagePrecision, rank, rocAuc } from './ranking';

export const METRIC_NAMES = {
  classification: [
    'roc_auc',
    'pr_auc',
    'brier',
    'log_loss',
    'ece',
    'accuracy',
    'precision',
    'recall',
    'f1',
    'f2',
    'f1_weighted',
    'f2_weighted',
  ],
  regression: ['rmse', 'mae', 'r2'],
} as const;
export type MetricName = (typeof METRIC_NAMES)[Task][number];

/** The metrics of one task. Null is a metric that the rows do not define, such as ROC AUC with one class. */
export type Metrics = Readonly<Partial<Record<MetricName, number | null>>>;

const LOSSES: readonly MetricName[] = ['brier', 'log_loss', 'ece', 'rmse', 'mae'];

/** A metric's value turned so that more is better, and so that having none is worst. */
export function meritOf(name: MetricName, value: number | null | undefined): number {
  if (value === null || value === undefined) return -Number.MAX_VALUE;
  return LOSSES.includes(name) ? -value : value;
}

export interface Confusion {
  readonly tp: number;
  readonly fp: number;
  readonly fn: number;
  readonly tn: number;
}

/** A row is called positive when its probability is at or over the threshold. */
export function confusionAt(labels: ArrayLike<number>, probabilities: ArrayLike<number>, threshold: number): Confusion {
  const counts = new Uint32Array(4);
  for (let row = 0; row < labels.length; row++) counts[labels[row]! * 2 + Number(probabilities[row]! >= threshold)]!++;
  return { tp: counts[3]!, fp: counts[1]!, fn: counts[2]!, tn: counts[0]! };
}

const share = (part: number, whole: number): number => (whole ? part / whole : 0);

export function fBeta({ tp, fp, fn }: Omit<Confusion, 'tn'>, beta: number): number {
  return share((1 + beta ** 2) * tp, (1 + beta ** 2) * tp + beta ** 2 * fn + fp);
}

/** The F-beta of each class, weighted by its rows. The common class makes it look far better than the plain one. */
function weightedFBeta({ tp, fp, fn, tn }: Confusion, beta: number): number {
  const [positive, negative] = [fBeta({ tp, fp, fn }, beta), fBeta({ tp: tn, fp: fn, fn: fp }, beta)];
  return share((tp + fn) * positive + (tn + fp) * negative, tp + fp + fn + tn);
}

/** Rows with like predictions: their mean prediction and their mean label. */
export interface Bin {
  readonly rows: number;
  readonly predicted: number;
  readonly observed: number;
}

export const CALIBRATION_BINS = 10;

/** Ten bins of equal width, less those that are empty. */
export function calibrationBins(
  labels: ArrayLike<number>,
  predictions: ArrayLike<number>,
  [low, high]: readonly [number, number] = [0, 1],
): Bin[] {
  const sums = Array.from({ length: CALIBRATION_BINS }, () => ({ rows: 0, predicted: 0, observed: 0 }));
  for (let row = 0; row < labels.length; row++) {
    const place = Math.floor(share(predictions[row]! - low, high - low) * CALIBRATION_BINS);
    const bin = sums[Math.max(0, Math.min(CALIBRATION_BINS - 1, place))]!;
    bin.rows++;
    bin.predicted += predictions[row]!;
    bin.observed += labels[row]!;
  }
  return sums
    .filter(({ rows }) => rows)
    .map(({ rows, predicted, observed }) => ({ rows, predicted: predicted / rows, observed: observed / rows }));
}

function meanOver(rows: number, term: (row: number) => number): number {
  let sum = 0;
  for (let row = 0; row < rows; row++) sum += term(row);
  return sum / rows;
}

/** Keeps the log loss of a certain and wrong answer finite. */
const LEAST_PROBABILITY = 1e-7;

export function logLossOf(label: number, probability: number): number {
  return -Math.log(Math.max(1 - Math.abs(label - probability), LEAST_PROBABILITY));
}

/** The metrics that depend on a threshold. */
export function confusionMetrics(confusion: Confusion): Metrics {
  const { tp, fp, fn, tn } = confusion;
  return {
    accuracy: (tp + tn) / (tp + fp + fn + tn),
    precision: share(tp, tp + fp),
    recall: share(tp, tp + fn),
    f1: fBeta(confusion, 1),
    f2: fBeta(confusion, 2),
    f1_weighted: weightedFBeta(confusion, 1),
    f2_weighted: weightedFBeta(confusion, 2),
  };
}

export function classificationMetrics(
  labels: ArrayLike<number>,
  probabilities: ArrayLike<number>,
  threshold: number,
): Metrics {
  const rows = labels.length;
  const ranking = rank(labels, probabilities);
  const miss = (row: number): number => Math.abs(labels[row]! - probabilities[row]!);
  const gaps = calibrationBins(labels, probabilities).map((bin) => bin.rows * Math.abs(bin.predicted - bin.observed));
  return {
    roc_auc: rocAuc(ranking),
    pr_auc: averagePrecision(ranking),
    brier: meanOver(rows, (row) => miss(row) ** 2),
    log_loss: meanOver(rows, (row) => logLossOf(labels[row]!, probabilities[row]!)),
    ece: gaps.reduce((sum, gap) => sum + gap, 0) / rows,
    ...confusionMetrics(confusionAt(labels, probabilities, threshold)),
  };
}

export function regressionMetrics(labels: ArrayLike<number>, predictions: ArrayLike<number>): Metrics {
  const [rows, centre] = [labels.length, mean(labels)];
  const squared = meanOver(rows, (row) => (predictions[row]! - labels[row]!) ** 2);
  const variance = meanOver(rows, (row) => (labels[row]! - centre) ** 2);
  return {
    rmse: Math.sqrt(squared),
    mae: meanOver(rows, (row) => Math.abs(predictions[row]! - labels[row]!)),
    r2: variance ? 1 - squared / variance : null,
  };
}

/** Every metric of a task, for one row or more. Regression has no use for `threshold`. */
export function metricsOf(
  task: Task,
  labels: ArrayLike<number>,
  predictions: ArrayLike<number>,
  threshold: number,
): Metrics {
  return task === 'classification'
    ? classificationMetrics(labels, predictions, threshold)
    : regressionMetrics(labels, predictions);
}
