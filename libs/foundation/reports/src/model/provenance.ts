import { count, measure, percent, sum } from '../display/numbers';
import { capitalised } from '../display/words';
import type { DataSummary, ModelReport, ReasonCount, SplitSummary } from '../model-data';
import type { Section } from '../page/document';
import { html, type Markup } from '../page/markup';
import { card, type Column, grid, tableCard } from '../page/parts';

function reasonsCard(title: string, what: string, reasons: readonly ReasonCount[]): Markup {
  if (reasons.length === 0) return card(title, `No ${what}.`, undefined);
  const columns: Column<ReasonCount>[] = [
    { title: 'Reason', cell: ({ reason }) => reason },
    { title: 'Rows', cell: ({ rows }) => count(rows) },
  ];
  return tableCard(title, `${count(sum(reasons.map(({ rows }) => rows)))} ${what}.`, columns, reasons);
}

export function dataSection({ data, results }: ModelReport): Section {
  const isRate = results.task === 'classification';
  const splitColumns: Column<SplitSummary>[] = [
    { title: 'Part', cell: ({ name }) => capitalised(name) },
    { title: 'Rows', cell: ({ rows }) => count(rows) },
    { title: 'From', cell: ({ from }) => from },
    { title: 'To', cell: ({ to }) => to },
    { title: isRate ? 'Positive' : 'Mean', cell: ({ meanLabel }) => (isRate ? percent : measure)(meanLabel) },
  ];
  const monthColumns: Column<DataSummary['months'][number]>[] = [
    { title: 'Month', cell: ({ month }) => month },
    { title: 'Flights', cell: ({ flights }) => count(flights) },
    { title: 'Weather reports', cell: ({ weatherReports }) => count(weatherReports) },
  ];
  return {
    title: 'Data',
    body: grid(
      tableCard('Split', 'The rows that were trained on, validated on and tested on.', splitColumns, data.splits),
      tableCard('Coverage', 'What the lake held.', monthColumns, data.months),
      reasonsCard('Not used', 'flights in the lake were left out by the recipe', data.excluded),
      reasonsCard('Rejects', 'input rows were rejected at ingestion', data.rejects),
    ),
  };
}

export function lineageSection({ recipe, lineage }: ModelReport): Section {
  const facts = Object.entries(lineage).map(
    ([label, value]) =>
      html`<dt>${capitalised(label)}</dt>
        <dd>${value}</dd>`,
  );
  return {
    title: 'Recipe and lineage',
    body: grid(
      card('Recipe', 'As it ran.', html`<pre tabindex="0" role="group" aria-label="Recipe">${recipe.yaml}</pre>`),
      card('Lineage', 'What this model was made from.', html`<dl class="facts">${facts}</dl>`),
    ),
  };
}
