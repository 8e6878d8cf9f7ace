import { metricInfo } from './display/metrics';
import { measure } from './display/numbers';
import { keysOf, settingText } from './display/records';
import type { Metrics, Settings } from './model-data';
import type { Column } from './page/parts';

export function metricColumns<Row extends { readonly metrics: Metrics }>(rows: readonly Row[]): Column<Row>[] {
  return keysOf(rows.map(({ metrics }) => metrics)).map((name) => ({
    title: metricInfo(name).label,
    cell: ({ metrics }) => measure(metrics[name]),
  }));
}

export function settingColumns<Row extends { readonly settings: Settings }>(rows: readonly Row[]): Column<Row>[] {
  return keysOf(rows.map(({ settings }) => settings)).map((key) => ({
    title: key,
    cell: ({ settings }) => settingText(settings[key]),
    text: true,
  }));
}

/** Best first, and rows without a score last. */
export function ranked<Row>(
  rows: readonly Row[],
  metric: string,
  scoreOf: (row: Row) => number | null | undefined,
): Row[] {
  const sign = metricInfo(metric).lowerIsBetter ? 1 : -1;
  const place = (row: Row): number => sign * (scoreOf(row) ?? sign * Number.MAX_VALUE);
  return rows.toSorted((a, b) => place(a) - place(b));
}
