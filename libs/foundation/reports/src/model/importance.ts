import type { Bar, BarChart } from '../display/chart-data';
import { percent, sum } from '../display/numbers';
import type { FeatureImportance, ModelReport } from '../model-data';
import type { Section } from '../page/document';
import { html } from '../page/markup';
import { chartCard, folded, table } from '../page/parts';

const DRAWN_FEATURES = 20;

function byValue<Row extends { readonly value: number }>(rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => b.value - a.value);
}

function groupBars(shares: readonly FeatureImportance[]): Bar[] {
  const totals = new Map<string, number>();
  for (const { group, value } of shares) totals.set(group, (totals.get(group) ?? 0) + value);
  return byValue([...totals].map(([group, value]) => ({ label: group, group, value })));
}

export function importanceSection({ importance }: ModelReport): Section {
  const total = sum(importance.map(({ value }) => value));
  if (!(total > 0)) return { title: 'Importance', body: html`<p>No feature moves this model's predictions.</p>` };
  const shares = byValue(importance).map((feature) => ({ ...feature, value: feature.value / total }));
  const groups = groupBars(shares);
  const chartOf = (bars: readonly Bar[]): BarChart => ({
    kind: 'bars',
    value: { label: 'Share', format: 'percent' },
    groups: groups.map(({ label }) => label),
    bars,
  });
  const all = table<FeatureImportance>(
    'All features',
    [
      { title: 'Feature', cell: ({ name }) => html`<code>${name}</code>` },
      { title: 'Share', cell: ({ value }) => percent(value) },
      { title: 'Group', cell: ({ group }) => group, text: true },
      { title: 'Meaning', cell: ({ label }) => label, text: true },
    ],
    shares,
  );
  return {
    title: 'Importance',
    body: [
      chartCard('By group', 'How far each group moves a prediction on average, as a share of all.', chartOf(groups)),
      chartCard(
        'By feature',
        'What the model leans on, which need not be what causes a delay.',
        chartOf(shares.slice(0, DRAWN_FEATURES)),
        folded(`All ${shares.length} features`, all),
      ),
    ],
  };
}
