import { decimal, measure, percent } from './numbers';

type Score = readonly [key: 'roc_auc' | 'ece' | 'mae' | 'rmse', title: string];

/** A mean of answers or outcomes, in the unit that monitoring names. */
export function inUnit(value: number | undefined, unit: string): string {
  if (unit === 'probability') return percent(value);
  return unit === 'minutes' && value !== undefined ? `${decimal(value, 1)} min` : measure(value);
}

/** The scores by which answers in that unit are judged. */
export function scoresIn(unit: string): readonly Score[] {
  return unit === 'probability'
    ? [
        ['roc_auc', 'ROC AUC'],
        ['ece', 'Calibration error'],
      ]
    : [
        ['mae', 'Mean absolute error'],
        ['rmse', 'RMSE'],
      ];
}
