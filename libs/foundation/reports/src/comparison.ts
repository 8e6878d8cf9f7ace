import type { Chart } from './display/chart-data';
import { metricInfo } from './display/metrics';
import { count, measure } from './display/numbers';
import { keysOf, settingText } from './display/records';
import { metricColumns, ranked, settingColumns } from './metrics';
import type { ComparedModel, Comparison } from './model-data';
import { renderPage } from './page/document';
import { html } from './page/markup';
import { badge, card, chartCard, type Column, notice, table } from './page/parts';

/** More lines than this cannot be told apart by colour. */
const MOST_LINES = 6;

function valuesOf(models: readonly ComparedModel[], key: string): Set<string> {
  return new Set(models.map(({ settings }) => settingText(settings[key])));
}

function varyingKeys(models: readonly ComparedModel[]): string[] {
  return keysOf(models.map(({ settings }) => settings)).filter((key) => valuesOf(models, key).size > 1);
}

function nameOf({ settings }: ComparedModel, keys: readonly string[]): string {
  return keys.map((key) => `${key.split('.').at(-1)} ${settingText(settings[key])}`).join(', ');
}

/** A line for each mix of the other settings, where one setting is a number that was swept. */
function sweepChart(models: readonly ComparedModel[], metric: string): Chart | undefined {
  const keys = varyingKeys(models);
  const swept = keys
    .filter((key) => models.every(({ settings }) => typeof settings[key] === 'number'))
    .sort((a, b) => valuesOf(models, b).size - valuesOf(models, a).size)[0];
  if (swept === undefined) return undefined;
  const others = keys.filter((key) => key !== swept);
  const series = [...new Set(models.map((model) => nameOf(model, others)))].map((name) => ({
    name: name || metricInfo(metric).label,
    points: models
      .filter((model) => nameOf(model, others) === name)
      .map(({ settings, metrics }) => [Number(settings[swept]), metrics[metric]!] as const)
      .sort((a, b) => a[0] - b[0]),
  }));
  if (series.length > MOST_LINES || series.some(({ points }) => points.length < 2)) return undefined;
  return { kind: 'lines', x: { label: swept }, y: { label: metricInfo(metric).label }, series };
}

function rankingChart(models: readonly ComparedModel[], metric: string): Chart {
  const keys = varyingKeys(models);
  const bars = models.map((model) => ({ label: nameOf(model, keys) || model.modelId, value: model.metrics[metric]! }));
  return { kind: 'bars', value: { label: metricInfo(metric).label }, bars };
}

export function renderComparison({ title, metric, models, cautions }: Comparison): string {
  const { label, lowerIsBetter } = metricInfo(metric);
  const scored = ranked(models, metric, ({ metrics }) => metrics[metric]).filter(({ metrics }) =>
    Number.isFinite(metrics[metric]),
  );
  const [best] = scored;
  const columns: Column<ComparedModel>[] = [
    {
      title: 'Model',
      cell: (model) => [
        html`<code>${model.modelId}</code>`,
        model === best && badge('best'),
        model.hindsight && badge('hindsight', 'warning'),
      ],
    },
    ...settingColumns(models),
    { title: 'Test rows', cell: ({ testRows }) => count(testRows) },
    ...metricColumns(models),
  ];
  const plot = sweepChart(scored, metric) ?? rankingChart(scored, metric);
  const rows = table('Models', columns, models, (model) => model === best);
  return renderPage({
    kind: 'Comparison',
    title,
    warnings: notice('warning', 'Compare with care.', cautions),
    summary: [`${models.length} models.`, best && ` The best ${label} is ${measure(best.metrics[metric])}.`],
    sections: [
      best && { title: 'Plot', body: chartCard(label, `${lowerIsBetter ? 'Lower' : 'Higher'} is better.`, plot) },
      { title: 'Table', body: card('Settings and scores', 'Each model on its own test rows.', rows) },
    ],
  });
}
