import type { Axis, LineChart } from '../display/chart-data';
import { count, measure, percent } from '../display/numbers';
import type { Agreement, ClassificationResults, Curve, ModelReport, RegressionResults } from '../model-data';
import type { Section } from '../page/document';
import { html, type Markup } from '../page/markup';
import { card, chartCard, folded, grid, table } from '../page/parts';

function shareAxis(label: string): Axis {
  return { label, format: 'percent', domain: [0, 1] };
}

/** A curve, and the straight line that guessing would give, from its height on the left to that on the right. */
function curveChart(x: string, y: string, curve: Curve, chance: readonly [number, number]): LineChart {
  const series = [
    { name: 'Model', points: curve.map((point) => [point.x, point.y] as const) },
    { name: 'Chance', reference: true, points: chance.map((height, end) => [end, height] as const) },
  ];
  return { kind: 'lines', x: shareAxis(x), y: shareAxis(y), series };
}

function calibrationCard(hint: string, allBins: readonly Agreement[], x: Axis, y: Axis): Markup {
  const bins = allBins.filter(({ rows }) => rows > 0);
  const values = bins.flatMap(({ predicted, observed }) => [predicted, observed]);
  const ends = x.domain ?? [Math.min(...values), Math.max(...values)];
  const format = x.format === 'percent' ? percent : measure;
  const series = [
    { name: 'Model', points: bins.map(({ predicted, observed }) => [predicted, observed] as const) },
    { name: 'Perfect', reference: true, points: ends.map((end) => [end, end] as const) },
  ];
  const rows = table<Agreement>(
    'Calibration bins',
    [
      { title: 'Predicted', cell: (bin) => format(bin.predicted) },
      { title: 'Observed', cell: (bin) => format(bin.observed) },
      { title: 'Flights', cell: (bin) => count(bin.rows) },
    ],
    bins,
  );
  return chartCard('Calibration', hint, { kind: 'lines', x, y, series }, folded('Flights in each bin', rows));
}

function confusionCard({ threshold, confusion: { tp, fp, fn, tn } }: ClassificationResults): Markup {
  const cell = (rows: number, name: string, tone: string): Markup =>
    html`<td class="${tone}"><strong>${count(rows)}</strong> ${name} · ${percent(rows / (tp + fp + fn + tn))}</td>`;
  return card(
    'Confusion matrix',
    `The model says yes from a probability of ${percent(threshold)}.`,
    html`<table class="confusion">
      <tr>
        <td></td>
        <th scope="col">Said yes</th>
        <th scope="col">Said no</th>
      </tr>
      <tr>
        <th scope="row">Was yes</th>
        ${cell(tp, 'caught', 'right')}${cell(fn, 'missed', 'wrong')}
      </tr>
      <tr>
        <th scope="row">Was no</th>
        ${cell(fp, 'false alarms', 'wrong')}${cell(tn, 'rightly cleared', 'right')}
      </tr>
    </table>`,
  );
}

function classificationCards(results: ClassificationResults): Markup[] {
  const { tp, fp, fn, tn } = results.confusion;
  const rate = (tp + fn) / (tp + fp + fn + tn);
  return [
    chartCard(
      'ROC curve',
      'Positive flights caught, against false alarms, as the threshold falls.',
      curveChart('False-positive rate', 'Recall', results.roc, [0, 1]),
    ),
    chartCard(
      'Precision and recall',
      'How often an alarm is right, as more of the positive flights are caught.',
      curveChart('Recall', 'Precision', results.precisionRecall, [rate, rate]),
    ),
    calibrationCard(
      'On the diagonal, a stated 30% comes true 30% of the time.',
      results.calibration,
      shareAxis('Predicted'),
      shareAxis('Observed'),
    ),
    confusionCard(results),
  ];
}

function regressionCards({ unit, calibration, errors }: RegressionResults): Markup[] {
  const axis = (label: string): Axis => ({ label: unit ? `${label} (${unit})` : label });
  return [
    calibrationCard(
      'The mean outcome of flights with like predictions.',
      calibration,
      axis('Predicted'),
      axis('Observed'),
    ),
    chartCard('Errors', 'The prediction less the truth. Left of zero, the model said too little.', {
      kind: 'histogram',
      x: axis('Error'),
      bins: errors,
    }),
  ];
}

export function curvesSection({ results }: ModelReport): Section {
  const cards = results.task === 'classification' ? classificationCards(results) : regressionCards(results);
  return { title: 'Curves', body: grid(cards) };
}
