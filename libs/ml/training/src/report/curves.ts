import { calibrationBins, confusionAt, precisionRecallCurve, rank, rocCurve } from '@tarmac/learning';
import type { Target } from '@tarmac/models/recipes';
import type { ClassificationResults, RegressionResults } from '@tarmac/reports';
import type { Answers } from './slices';

const ERROR_BINS = 40;

/** The range of all but the farthest values, which would otherwise leave most bins empty. */
function usualRange(values: Float32Array): [number, number] {
  const sorted = values.slice().sort();
  const margin = Math.floor(sorted.length * 0.005);
  return [sorted[margin]!, sorted.at(-1 - margin)!];
}

/** The first and last bins also hold what lies beyond them. */
function histogram(values: Float32Array): RegressionResults['errors'] {
  const [low, high] = usualRange(values);
  const width = (high - low) / ERROR_BINS || 1;
  const counts = Array<number>(ERROR_BINS).fill(0);
  for (const value of values) counts[Math.max(0, Math.min(ERROR_BINS - 1, Math.floor((value - low) / width)))]!++;
  return counts.map((rows, bin) => ({ from: low + bin * width, to: low + (bin + 1) * width, rows }));
}

export function curvesOf(
  { labels, predictions }: Answers,
  { kind }: Target,
  threshold: number | null,
): ClassificationResults | RegressionResults {
  if (threshold === null) {
    return {
      task: 'regression',
      unit: kind === 'minutes' ? 'minutes' : '',
      calibration: calibrationBins(labels, predictions, usualRange(predictions)),
      errors: histogram(predictions.map((prediction, row) => prediction - labels[row]!)),
    };
  }
  const ranking = rank(labels, predictions);
  return {
    task: 'classification',
    threshold,
    confusion: confusionAt(labels, predictions, threshold),
    roc: rocCurve(ranking),
    precisionRecall: precisionRecallCurve(ranking),
    calibration: calibrationBins(labels, predictions),
  };
}
