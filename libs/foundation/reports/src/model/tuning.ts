import { metricInfo } from '../display/metrics';
import { count, decimal, sum } from '../display/numbers';
import { keysOf } from '../display/records';
import { capitalised } from '../display/words';
import { metricColumns, ranked, settingColumns } from '../metrics';
import type { Fold, Tuning } from '../model-data';
import type { Section } from '../page/document';
import { badge, card, type Column, table } from '../page/parts';

export function tuningSection({ search, metric, trials }: Tuning): Section {
  const { label } = metricInfo(metric);
  const numbered = trials.map((trial, at) => ({ ...trial, number: at + 1 }));
  type Trial = (typeof numbered)[number];
  const rowsColumn: Column<Trial> = { title: 'Rows', cell: ({ rows }) => count(rows) };
  const columns: Column<Trial>[] = [
    { title: 'Trial', cell: ({ number, chosen }) => [number, chosen && badge('chosen')] },
    { title: label, cell: ({ score }) => decimal(score, 4) },
    ...(trials.some(({ rows }) => rows !== undefined) ? [rowsColumn] : []),
    ...settingColumns(numbered),
  ];
  // Halving's scores compare only within a round, so the later rounds come first.
  const order = ranked(numbered, metric, ({ score }) => score).sort((a, b) => (b.rows ?? 0) - (a.rows ?? 0));
  return {
    title: 'Tuning',
    body: card(
      `${capitalised(search)} search`,
      `${trials.length} trials, best first, by ${label} on validation rows.`,
      table('Trials', columns, order, ({ chosen }) => chosen),
    ),
  };
}

function meanOf(values: readonly number[]): number {
  return sum(values) / values.length;
}

function deviationOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
}

type FoldRow = Partial<Fold> & Pick<Fold, 'metrics'> & { readonly name: string };

function acrossFolds(name: string, folds: readonly Fold[], summarise: (values: number[]) => number): FoldRow {
  const names = keysOf(folds.map(({ metrics }) => metrics));
  const valuesOf = (metric: string): number[] => folds.flatMap(({ metrics }) => metrics[metric] ?? []);
  return { name, metrics: Object.fromEntries(names.map((metric) => [metric, summarise(valuesOf(metric))])) };
}

export function foldsSection(folds: readonly Fold[]): Section {
  const mean = acrossFolds('Mean', folds, meanOf);
  const rows: FoldRow[] = [
    ...folds.map((fold, at) => ({ ...fold, name: String(at + 1) })),
    mean,
    acrossFolds('Deviation', folds, deviationOf),
  ];
  const columns: Column<FoldRow>[] = [
    { title: 'Fold', cell: ({ name }) => name },
    { title: 'Training rows', cell: ({ trainRows }) => count(trainRows) },
    { title: 'Validation rows', cell: ({ validationRows }) => count(validationRows) },
    ...metricColumns(rows),
  ];
  return {
    title: 'Cross-validation',
    body: card(
      `${folds.length} folds`,
      'The standard deviation shows how much a score owes to the rows that it was measured on.',
      table('Folds', columns, rows, (row) => row === mean),
    ),
  };
}
