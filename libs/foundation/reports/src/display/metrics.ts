import { capitalised } from './words';

interface MetricInfo {
  readonly label: string;
  readonly meaning: string;
  readonly lowerIsBetter?: boolean;
}

const KNOWN: Readonly<Record<string, MetricInfo>> = {
  roc_auc: { label: 'ROC AUC', meaning: 'How often a positive flight is ranked above a negative one. 0.5 is chance.' },
  pr_auc: { label: 'PR AUC', meaning: 'Mean precision over all recalls. Chance is the share of positives.' },
  brier: { label: 'Brier score', meaning: 'Mean squared error of the probability.', lowerIsBetter: true },
  ece: { label: 'Calibration error', meaning: 'Mean gap between stated and observed rates.', lowerIsBetter: true },
  log_loss: { label: 'Log loss', meaning: 'Mean surprise at what happened.', lowerIsBetter: true },
  accuracy: { label: 'Accuracy', meaning: 'Share of flights called rightly at the threshold.' },
  precision: { label: 'Precision', meaning: 'Share of alarms that were right.' },
  recall: { label: 'Recall', meaning: 'Share of positive flights that raised an alarm.' },
  f1: { label: 'F1', meaning: 'Precision and recall, weighted alike.' },
  f2: { label: 'F2', meaning: 'Precision and recall, with recall counting double.' },
  f1_weighted: { label: 'Weighted F1', meaning: 'F1 of both classes, weighted by their sizes.' },
  f2_weighted: { label: 'Weighted F2', meaning: 'F2 of both classes, weighted by their sizes.' },
  rmse: { label: 'RMSE', meaning: 'Root of the mean squared error.', lowerIsBetter: true },
  mae: { label: 'MAE', meaning: 'Mean absolute error.', lowerIsBetter: true },
  r2: { label: 'R²', meaning: 'Share of the variance explained. 0 is as good as the mean.' },
};

export function metricInfo(name: string): MetricInfo {
  return KNOWN[name] ?? { label: capitalised(name.replaceAll('_', ' ')), meaning: '' };
}
