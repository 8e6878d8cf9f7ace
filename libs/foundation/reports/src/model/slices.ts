import type { BarChart } from '../display/chart-data';
import { count, measure, percent, sum } from '../display/numbers';
import { metricColumns } from '../metrics';
import type { ModelReport, Slice } from '../model-data';
import type { Section } from '../page/document';
import type { Content, Markup } from '../page/markup';
import { chartCard, type Column, folded, grid, table } from '../page/parts';

const DRAWN_SLICES = 16;
/** A night hour with two flights would set the scale for all the others. */
const THIN_HOUR_SHARE = 0.001;

type Results = ModelReport['results'];

function barsOf(slices: readonly Slice[], results: Results): Omit<BarChart, 'kind'> {
  return {
    value: results.task === 'classification' ? { label: 'Rate', format: 'percent' } : { label: results.unit || 'Mean' },
    legend: ['Observed', 'Predicted'],
    bars: slices.map(({ key, observed, predicted }) => ({ label: key, value: observed, marker: predicted })),
  };
}

function sliceTable(name: string, slices: readonly Slice[], results: Results): Markup {
  const format = results.task === 'classification' ? percent : measure;
  const columns: Column<Slice>[] = [
    { title: name, cell: ({ key }) => key },
    { title: 'Flights', cell: ({ rows }) => count(rows) },
    { title: 'Observed', cell: ({ observed }) => format(observed) },
    { title: 'Predicted', cell: ({ predicted }) => format(predicted) },
    ...metricColumns(slices),
  ];
  return folded(`Scores of all ${slices.length}`, table(`Scores by ${name.toLowerCase()}`, columns, slices));
}

function busiestCard(name: string, slices: readonly Slice[], results: Results): Content {
  const busiest = slices.toSorted((a, b) => b.rows - a.rows);
  return (
    slices.length > 0 &&
    chartCard(
      `By ${name.toLowerCase()}`,
      slices.length > DRAWN_SLICES
        ? `The ${DRAWN_SLICES} busiest, on the test rows.`
        : 'Busiest first, on the test rows.',
      { kind: 'bars', ...barsOf(busiest.slice(0, DRAWN_SLICES), results) },
      sliceTable(name, busiest, results),
    )
  );
}

export function slicesSection({ slices, results }: ModelReport): Section {
  const hours = slices.hour.toSorted((a, b) => Number(a.key) - Number(b.key));
  const floor = THIN_HOUR_SHARE * sum(hours.map(({ rows }) => rows));
  const drawnHours = hours.filter(({ rows }) => rows >= floor);
  return {
    title: 'Breakdown',
    body: [
      grid(busiestCard('Carrier', slices.carrier, results), busiestCard('Airport', slices.airport, results)),
      chartCard(
        'By hour',
        'The local hour of the scheduled departure. Hours with hardly any flights are only in the table.',
        { kind: 'columns', label: 'Hour', ...barsOf(drawnHours, results) },
        sliceTable('Hour', hours, results),
      ),
    ],
  };
}
