import { chartCard, type Column, type Content, folded, grid, html, type Section, tableCard } from '@tarmac/reports';
import { capitalised, count, counted, measure, percent } from '@tarmac/reports/display';
import type { ColumnProfile, Exploration } from '../exploration';

function valueText(value: ColumnProfile['min']): string {
  if (typeof value !== 'number') return String(value ?? '–').replace(/T\d\d:.*Z$/, '');
  return Number.isInteger(value) ? count(value) : measure(value);
}

const PROFILE_COLUMNS: Column<ColumnProfile>[] = [
  { title: 'Column', cell: ({ column }) => html`<code>${column}</code>` },
  { title: 'Type', cell: ({ type }) => type.toLowerCase(), text: true },
  { title: 'Missing', cell: ({ nulls, rows }) => (nulls ? `${count(nulls)} (${percent(nulls / rows)})` : '0') },
  { title: 'Distinct', cell: ({ distinct }) => count(distinct) },
  { title: 'Least', cell: ({ min }) => valueText(min) },
  { title: 'Greatest', cell: ({ max }) => valueText(max) },
  { title: 'Mean', cell: ({ mean }) => measure(mean) },
  { title: 'Variance', cell: ({ variance }) => measure(variance) },
];

function distributionCard({ column, histogram, outside_histogram: outside, commonest }: ColumnProfile): Content {
  if (histogram.length > 0) {
    const hint = outside ? `Without ${counted(outside, 'row')} in the far tails.` : 'All values.';
    return chartCard(column, hint, { kind: 'histogram', x: { label: column }, bins: histogram });
  }
  const bars = commonest.map(({ value, rows }) => ({ label: value, value: rows }));
  return (
    bars.length > 0 && chartCard(column, 'The commonest values.', { kind: 'bars', value: { label: 'Rows' }, bars })
  );
}

export function profileSection({ profile }: Exploration): Section {
  const body = Object.entries(profile).map(([table, columns]) => {
    const rows = columns[0]?.rows ?? 0;
    return (
      rows > 0 && [
        tableCard(capitalised(table), `${counted(rows, 'row')}.`, PROFILE_COLUMNS, columns),
        folded(`Distributions of the columns of ${table}`, grid(columns.map(distributionCard))),
      ]
    );
  });
  return { title: 'Columns', body };
}

export function correlationSection({ correlations: { rows, columns, values } }: Exploration): Section | false {
  const hint = `Pearson's r over ${counted(rows, 'flight')}. The weather is that at the origin before departure.`;
  return (
    columns.length > 1 && {
      title: 'Correlations',
      body: chartCard('Correlation matrix', hint, { kind: 'heatmap', names: columns, values }),
    }
  );
}
