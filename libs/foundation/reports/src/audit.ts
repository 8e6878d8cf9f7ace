import { metricInfo } from './display/metrics';
import { count, difference, measure } from './display/numbers';
import { keysOf } from './display/records';
import type { Audit } from './model-data';
import { renderPage, type Section } from './page/document';
import { type Content, html } from './page/markup';
import { card, chartCard, type Column, figures, tableCard } from './page/parts';

function sideBySide({ metric, asWritten, audited }: Audit): Section {
  const { label } = metricInfo(metric);
  const [before, after] = [asWritten.metrics[metric], audited.metrics[metric]];
  const columns: Column<string>[] = [
    { title: 'Metric', cell: (name) => metricInfo(name).label },
    { title: 'As written', cell: (name) => measure(asWritten.metrics[name]) },
    { title: 'Audited', cell: (name) => measure(audited.metrics[name]) },
    { title: 'Change', cell: (name) => difference(audited.metrics[name], asWritten.metrics[name]) },
  ];
  const hint = html`Models <code>${asWritten.modelId}</code> and <code>${audited.modelId}</code>. Where their test rows
    differ, so may the mix of flights, and with it every score.`;
  return {
    title: 'Side by side',
    body: [
      figures([
        { label: `${label} as written`, value: measure(before), note: `${count(asWritten.testRows)} test rows` },
        { label: `${label} audited`, value: measure(after), note: `${count(audited.testRows)} test rows` },
        { label: 'Change', value: difference(after, before) },
      ]),
      tableCard('All scores', hint, columns, keysOf([asWritten.metrics, audited.metrics])),
    ],
  };
}

function stepsChart({ metric, asWritten, changes }: Audit): Content {
  const { label } = metricInfo(metric);
  const bars = [{ title: 'As written', metrics: asWritten.metrics }, ...changes].flatMap(({ title, metrics }) => {
    const value = metrics?.[metric];
    return typeof value === 'number' ? [{ label: title, value }] : [];
  });
  return (
    bars.length > 1 &&
    chartCard('Step by step', 'Each step keeps the changes above it.', { kind: 'bars', value: { label }, bars })
  );
}

function changesCard({ metric, asWritten, changes }: Audit): Content {
  if (changes.length === 0)
    return html`<p>Nothing. The recipe already keeps to what was known, and tests on later days.</p>`;
  const scores = [asWritten, ...changes].map(({ metrics }) => metrics?.[metric]);
  const items = changes.map(({ title, explanation }, at) => {
    const [before, after] = [scores[at], scores[at + 1]];
    const known = typeof before === 'number' && typeof after === 'number';
    const effect = known && html` <span class="badge">${metricInfo(metric).label} ${difference(after, before)}</span>`;
    return html`<li>
      <strong>${title}</strong>${effect}
      <p>${explanation}</p>
    </li>`;
  });
  return card(
    'Changes',
    '',
    html`<ol class="steps">
      ${items}
    </ol>`,
  );
}

export function renderAudit(audit: Audit): string {
  return renderPage({
    kind: 'Audit',
    title: `The price of hindsight in ${audit.recipe}`,
    summary: `${audit.question} The recipe ran as written, and again with only known facts, a split in time and untouched test days.`,
    sections: [sideBySide(audit), { title: 'What made the difference', body: [stepsChart(audit), changesCard(audit)] }],
  });
}
