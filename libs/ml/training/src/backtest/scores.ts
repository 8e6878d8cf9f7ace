import {
  calibrationBins,
  confusionAt,
  confusionMetrics,
  mean,
  metricIntervals,
  metricsOf,
  ratioInterval,
  type Task,
} from '@tarmac/learning';
import { type Columns, filter } from './columns';
import type { PooledScores, QuantileScores, Scores } from './result';

/** Answers of one kind, and the baselines' guesses for the same rows. A row that lacks either side is not scored. */
export interface Sample {
  readonly task: Task;
  readonly rows: Columns<'days' | 'labels' | 'predictions' | 'positive'>;
  readonly baselines: Columns<string>;
}

export function sampleOf(
  task: Task,
  columns: Columns<'days' | 'labels' | 'predictions'> & Partial<Sample['rows']>,
  baselines: Columns<string>,
): Sample | undefined {
  const { labels, predictions, positive = predictions.map((answer) => Number(answer >= 0.5)) } = columns;
  const whole = (row: number): boolean => !Number.isNaN(labels[row]! + predictions[row]!);
  const rows = filter({ ...columns, positive }, whole);
  if (rows.labels.length === 0) return undefined;
  const guesses = Object.entries(filter(baselines, whole)).filter(([, values]) => !values.includes(NaN));
  return { task, rows, baselines: Object.fromEntries(guesses) };
}

const mapValues = <T, U>(record: Readonly<Record<string, T>>, change: (value: T) => U): Record<string, U> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));

export function scoresOf({ task, rows: { labels, predictions, positive }, baselines }: Sample): Scores {
  // Each fold's model has its own threshold.
  const decisions = task === 'classification' && confusionMetrics(confusionAt(labels, positive, 0.5));
  return {
    rows: labels.length,
    predicted: mean(predictions),
    observed: mean(labels),
    metrics: { ...metricsOf(task, labels, predictions, 0.5), ...decisions },
    baselines: mapValues(baselines, (guesses) => metricsOf(task, labels, guesses, 0.5)),
  };
}

function skillOver(
  { days, labels, predictions }: Sample['rows'],
  guesses: Float32Array,
): PooledScores['skill'][string] {
  const theirs = (row: number): number => (guesses[row]! - labels[row]!) ** 2;
  const saved = (row: number): number => theirs(row) - (predictions[row]! - labels[row]!) ** 2;
  const sum = (term: typeof saved): number => labels.reduce((total, _, row) => total + term(row), 0);
  const value = sum(saved) / sum(theirs);
  return Number.isFinite(value) ? { value, interval: ratioInterval(days, saved, theirs) } : { value: null };
}

export function pooledScoresOf(sample: Sample): PooledScores {
  const { task, rows, baselines } = sample;
  const scores = scoresOf(sample);
  return {
    ...scores,
    intervals: metricIntervals(task, rows, scores.metrics),
    skill: mapValues(baselines, (guesses) => skillOver(rows, guesses)),
    calibration: task === 'classification' ? calibrationBins(rows.labels, rows.predictions) : [],
  };
}

export function quantileScoresOf(
  quantile: number,
  columns: Columns<'days' | 'delays' | 'answers' | 'usual'>,
): QuantileScores {
  const { days, delays, answers, usual } = filter(
    columns,
    (row) => !Number.isNaN(columns.delays[row]! + columns.answers[row]!),
  );
  const pinball = (guesses: Float32Array): number =>
    mean(delays.map((delay, row) => (delay - guesses[row]!) * (quantile - Number(delay < guesses[row]!))));
  const within = delays.map((delay, row) => Number(delay <= answers[row]!));
  return {
    quantile,
    covers: mean(within),
    interval: ratioInterval(days, (row) => within[row]!),
    pinball: pinball(answers),
    historical_pinball: pinball(usual),
  };
}
