import { METRIC_NAMES, type MetricName, type Metrics } from '@tarmac/learning';
import type { Assessment } from '@tarmac/models';
import { formatTable } from './format';

/** A terminal is narrow, and the JSON has them all. */
const SHOWN = Object.values(METRIC_NAMES)
  .flat()
  .filter((name) => name !== 'log_loss' && !name.endsWith('_weighted'));

export function formatMetric(value: number | null | undefined): string {
  return value === null || value === undefined ? '-' : value.toFixed(3).replace('-0.000', '0.000');
}

/** A table whose rows start with some cells, and end with the metrics that any of them has, `first` before all. */
export function metricTable(
  header: readonly string[],
  rows: readonly { readonly cells: readonly string[]; readonly metrics: Metrics }[],
  first: readonly MetricName[] = [],
): string {
  const names = [...new Set([...first, ...SHOWN])].filter((name) => rows.some(({ metrics }) => name in metrics));
  const lines = rows.map(({ cells, metrics }) => [...cells, ...names.map((name) => formatMetric(metrics[name]))]);
  return formatTable([...header, ...names], lines);
}

/** A model's scores above those of the baselines. */
export function describeAssessment(
  { metrics, baselines }: Assessment,
  corner = '',
  first?: readonly MetricName[],
): string {
  const rows = Object.entries({ model: metrics, ...baselines }).map(([name, own]) => ({
    cells: [name.replace('_', ' ')],
    metrics: own,
  }));
  return metricTable([corner], rows, first);
}
