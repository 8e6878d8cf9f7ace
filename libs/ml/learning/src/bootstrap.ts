import type { Task } from './learner';
import { CALIBRATION_BINS, confusionMetrics, logLossOf, type MetricName, type Metrics } from './metrics';
import { seededRandom } from './random';
import { averagePrecision, type Ranking, rocAuc } from './ranking';

/** Holds the true value 95 times in 100. */
export type Interval = readonly [low: number, high: number];
export type Intervals = Readonly<Partial<Record<MetricName, Interval>>>;

/** Predictions with their outcomes. Flights of one day share its luck, so days are resampled, and never rows. */
export interface DatedPredictions {
  readonly days: Float32Array;
  readonly labels: Float32Array;
  readonly predictions: Float32Array;
  /** For classification: 1 where the prediction counts as positive. */
  readonly positive: Float32Array;
}

const RESAMPLES = 1000;
const TAIL = 0.025;

/** Each day's sums. A resample adds these up, so its cost does not grow with the rows. */
function sumByDay(days: Float32Array, width: number, add: (sums: Float64Array, row: number) => void): Float64Array[] {
  const byDay = new Map<number, Float64Array>();
  days.forEach((day, row) => add(byDay.get(day) ?? byDay.set(day, new Float64Array(width)).get(day)!, row));
  return [...byDay].sort(([a], [b]) => a - b).map(([, sums]) => sums);
}

function resample<T>(days: readonly Float64Array[], statistic: (sums: Float64Array) => T): T[] {
  if (days.length < 2) return [];
  const random = seededRandom(1);
  return Array.from({ length: RESAMPLES }, () => {
    const total = new Float64Array(days[0]!.length);
    for (let draw = 0; draw < days.length; draw++) {
      const day = days[Math.floor(random() * days.length)]!;
      for (let at = 0; at < total.length; at++) total[at]! += day[at]!;
    }
    return statistic(total);
  });
}

/** The middle 95% of the resampled values, widened where needed to hold the measured one. */
function intervalOf(values: readonly (number | null | undefined)[], measured: number): Interval | undefined {
  const sorted = Float64Array.from(values.filter(Number.isFinite) as number[]).sort();
  const tail = Math.floor(sorted.length * TAIL);
  return sorted.length ? [Math.min(sorted[tail]!, measured), Math.max(sorted.at(-1 - tail)!, measured)] : undefined;
}

/** The interval of one sum over another, such as a mean or the ratio of two losses. One day gives none. */
export function ratioInterval(
  days: Float32Array,
  numerator: (row: number) => number,
  denominator: (row: number) => number = () => 1,
): Interval | undefined {
  const sums = sumByDay(days, 2, (day, row) => {
    day[0]! += numerator(row);
    day[1]! += denominator(row);
  });
  const [above, below] = [0, 1].map((at) => sums.reduce((total, day) => total + day[at]!, 0));
  return intervalOf(
    resample(sums, (total) => total[0]! / total[1]!),
    above! / below!,
  );
}

/** Scores are ranked in so many bins of equal rows, which moves an AUC by about 0.00001. */
const RANK_BINS = 256;

/** Where each part of a classifier's sums starts. */
const [SQUARES, LOG_LOSS, CONFUSION, GAPS] = [0, 1, 2, 6];
const RANKS = GAPS + CALIBRATION_BINS;

/** A score's bin, with the highest scores in the first. */
function rankBinner(predictions: Float32Array): (score: number) => number {
  const sorted = predictions.slice().sort().reverse();
  const edges = Array.from({ length: RANK_BINS }, (_, bin) => sorted[Math.floor((bin * sorted.length) / RANK_BINS)]!);
  return (score) => {
    let bin = 0;
    for (let step = RANK_BINS / 2; step >= 1; step /= 2) if (edges[bin + step]! >= score) bin += step;
    return bin;
  };
}

function rankingOf(sums: Float64Array): Ranking {
  const [hits, alarms]: [number[], number[]] = [[], []];
  let [positives, negatives] = [0, 0];
  for (let at = RANKS; at < sums.length; at += 2) {
    if (sums[at]! + sums[at + 1]! === 0) continue;
    alarms.push((negatives += sums[at]!));
    hits.push((positives += sums[at + 1]!));
  }
  const [truePositives, falsePositives] = [Uint32Array.from(hits), Uint32Array.from(alarms)];
  return { scores: new Float32Array(hits.length), truePositives, falsePositives, positives, negatives };
}

function resampleClassification({ days, labels, predictions, positive }: DatedPredictions): Metrics[] {
  const binOf = rankBinner(predictions);
  const byDay = sumByDay(days, RANKS + 2 * RANK_BINS, (sums, row) => {
    const [label, score] = [labels[row]!, predictions[row]!];
    sums[SQUARES]! += (score - label) ** 2;
    sums[LOG_LOSS]! += logLossOf(label, score);
    sums[CONFUSION + 2 * label + positive[row]!]!++;
    sums[GAPS + Math.min(CALIBRATION_BINS - 1, Math.floor(score * CALIBRATION_BINS))]! += score - label;
    sums[RANKS + 2 * binOf(score) + label]!++;
  });
  return resample(byDay, (sums) => {
    const ranking = rankingOf(sums);
    const rows = ranking.positives + ranking.negatives;
    const [tn = 0, fp = 0, fn = 0, tp = 0] = sums.subarray(CONFUSION, GAPS);
    return {
      roc_auc: rocAuc(ranking),
      pr_auc: averagePrecision(ranking),
      brier: sums[SQUARES]! / rows,
      log_loss: sums[LOG_LOSS]! / rows,
      ece: sums.subarray(GAPS, RANKS).reduce((total, gap) => total + Math.abs(gap), 0) / rows,
      ...confusionMetrics({ tp, fp, fn, tn }),
    };
  });
}

function resampleRegression({ days, labels, predictions }: DatedPredictions): Metrics[] {
  const byDay = sumByDay(days, 5, (sums, row) => {
    const [label, error] = [labels[row]!, predictions[row]! - labels[row]!];
    [1, error ** 2, Math.abs(error), label, label ** 2].forEach((term, at) => (sums[at]! += term));
  });
  return resample(byDay, ([rows = 0, squared = 0, absolute = 0, sum = 0, squares = 0]) => ({
    rmse: Math.sqrt(squared / rows),
    mae: absolute / rows,
    r2: 1 - squared / (squares - sum ** 2 / rows),
  }));
}

/** An interval for each of the metrics that were measured on these predictions. One day gives none. */
export function metricIntervals(task: Task, predictions: DatedPredictions, measured: Metrics): Intervals {
  const resamples = (task === 'classification' ? resampleClassification : resampleRegression)(predictions);
  const entries = (Object.keys(measured) as MetricName[]).flatMap((name) => {
    const value = measured[name];
    const values = resamples.map((metrics) => metrics[name]);
    const interval = typeof value === 'number' && intervalOf(values, value);
    return interval ? [[name, interval] as const] : [];
  });
  return Object.fromEntries(entries);
}
