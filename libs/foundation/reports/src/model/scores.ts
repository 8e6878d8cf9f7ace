import { metricInfo } from '../display/metrics';
import { count, measure } from '../display/numbers';
import { capitalised } from '../display/words';
import type { ModelReport, ResultTable } from '../model-data';
import type { Section } from '../page/document';
import { html, type Markup } from '../page/markup';
import { type Column, type Figure, figures, notice, tableCard } from '../page/parts';

const HEADLINE_METRICS = ['roc_auc', 'pr_auc', 'brier', 'ece', 'rmse', 'mae', 'r2'];

function headline({ metrics, baselines }: ModelReport): Figure[] {
  const baseline = baselines.at(-1);
  return Object.entries(metrics)
    .filter(([name]) => HEADLINE_METRICS.includes(name))
    .map(([name, value]) => ({
      label: metricInfo(name).label,
      value: measure(value),
      note: baseline && `${baseline.name}: ${measure(baseline.metrics[name])}`,
    }));
}

function meaningOf(name: string): string {
  const { meaning, lowerIsBetter } = metricInfo(name);
  return lowerIsBetter ? `${meaning} Lower is better.` : meaning;
}

function besideBaselines({ metrics, baselines }: ModelReport): Markup {
  const columns: Column<string>[] = [
    { title: 'Metric', cell: (name) => metricInfo(name).label },
    { title: 'Model', cell: (name) => html`<strong>${measure(metrics[name])}</strong>` },
    ...baselines.map((baseline) => ({
      title: capitalised(baseline.name),
      cell: (name: string) => measure(baseline.metrics[name]),
    })),
    { title: 'Meaning', cell: (name) => html`<span class="hint">${meaningOf(name)}</span>`, text: true },
  ];
  return tableCard('Beside the baselines', 'All on the same test rows.', columns, Object.keys(metrics));
}

function resultTable({ title, explanation, header, rows }: ResultTable): Markup {
  const columns = header.map((heading, at): Column<ResultTable['rows'][number]> => {
    const numbers = rows.map((row) => row[at]).filter((cell) => typeof cell === 'number');
    const format = numbers.every(Number.isInteger) ? count : measure;
    const cell = ({ [at]: value }: ResultTable['rows'][number]): string =>
      typeof value === 'string' ? value : format(value);
    return { title: heading, cell, text: numbers.length === 0 };
  });
  return tableCard(title, explanation, columns, rows);
}

export function scoresSection(report: ModelReport): Section {
  return {
    title: 'Scores',
    body: [
      figures(headline(report)),
      notice('note', 'What this model goes without', report.omitted),
      besideBaselines(report),
      report.tables?.map(resultTable),
    ],
  };
}
