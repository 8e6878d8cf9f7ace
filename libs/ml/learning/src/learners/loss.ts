import type { FitRequest } from '../learner';

export type Task = FitRequest<unknown>['task'];

export interface Loss {
  value(score: number, label: number): number;
  /** The derivative of the value by the score. */
  slope(score: number, label: number): number;
  /** The best score for rows of which only the mean label is known. */
  bestConstant(meanLabel: number): number;
}

/** Keeps the log-odds finite where every row has the same label. */
const SMALLEST_SHARE = 1e-7;

export const LOSSES: Readonly<Record<Task, Loss>> = {
  classification: {
    value: (score, label) => Math.max(score, 0) + Math.log1p(Math.exp(-Math.abs(score))) - label * score,
    slope: (score, label) => 1 / (1 + Math.exp(-score)) - label,
    bestConstant: (mean) => Math.log(Math.max(mean, SMALLEST_SHARE) / Math.max(1 - mean, SMALLEST_SHARE)),
  },
  regression: {
    value: (score, label) => (score - label) ** 2 / 2,
    slope: (score, label) => score - label,
    bestConstant: (mean) => mean,
  },
};
