import type { Dataset, FitRequest, Predictor } from '@tarmac/learning';

export type Task = FitRequest<unknown>['task'];
export const TASKS: Task[] = ['classification', 'regression'];

const ROWS = 3000;

/**
 * Columns on unlike scales, two that go together, a rare flag, noise and a constant. The signal has one pair in it.
 * record-scikit-learn.py builds the same rows.
 */
function example(index: number) {
  const u = [2, 3, 5, 7, 11, 13, 17, 19].map((prime) => ((index + 1) * Math.sqrt(prime)) % 1);
  const [a, b, flag] = [4 * u[0] - 2, 4 * u[1] - 2, Number(u[3] < 0.1)];
  const signal = a - 0.5 * b + 1.5 * flag + a * b;
  return {
    inputs: [a, 1000 + 50 * b, a + u[2], flag, u[4], 7],
    weight: 1 + Math.floor(3 * u[7]),
    truth: { classification: signal, regression: 30 + 10 * signal },
    label: {
      classification: Number(u[6] < 1 / (1 + Math.exp(-signal))),
      regression: 30 + 10 * signal + 4 * (u[5] - 0.5),
    },
  };
}

export function rowsOf(task: Task, part: 'train' | 'test') {
  const rows = Array.from({ length: ROWS }, (_, row) => example(part === 'train' ? row : ROWS + row));
  return {
    inputs: { rows: ROWS, columns: 6, values: Float32Array.from(rows.flatMap(({ inputs }) => inputs)) },
    labels: Float32Array.from(rows, ({ label }) => label[task]),
    weights: Float32Array.from(rows, ({ weight }) => weight),
    /** The scores that no model can beat but by luck. */
    truth: Float32Array.from(rows, ({ truth }) => truth[task]),
  };
}

export function requestFor<Settings>(task: Task, settings: Settings, more: Partial<FitRequest<Settings>> = {}) {
  const signal = new AbortController().signal;
  return { task, train: rowsOf(task, 'train'), categorical: [], settings, seed: 1, signal, ...more };
}

/** Log loss or mean squared error, unweighted. */
export function lossOf(task: Task, scores: Float32Array, { labels }: Dataset): number {
  const loss = (score: number, label: number) =>
    task === 'regression' ? (score - label) ** 2 : Math.log1p(Math.exp(label ? -score : score));
  return scores.reduce((total, score, row) => total + loss(score, labels[row]), 0) / scores.length;
}

export function savedOf(predictor: Predictor) {
  return JSON.parse(Buffer.from(predictor.save()).toString());
}
