import type { JSX } from 'preact';
import type { CalibrationBin, Tally } from '@tarmac/contracts';
import type { Axis, LineChart } from '@tarmac/reports/display';
import { Card } from '../parts/layout';
import { Plot } from '../parts/plot';

/** The usual reading of the population stability index: from here on, a shift is large. */
export const LARGE_DRIFT = 0.25;

const MEASURES = ['predicted', 'observed', 'ece', 'drift'] as const;
type Measure = (typeof MEASURES)[number];

function daily(days: readonly Tally[], y: Axis, lines: Partial<Record<Measure, string>>): LineChart {
  const series = MEASURES.filter((measure) => lines[measure]).map((measure) => ({
    name: lines[measure]!,
    points: days.flatMap((day) => {
      const value = day[measure];
      return value === undefined ? [] : [[day.key, value] as const];
    }),
  }));
  const highest = Math.max(0.01, ...series.flatMap(({ points }) => points.map(([, value]) => value)));
  return { kind: 'lines', x: { label: 'Flight date', format: 'date' }, y: { ...y, domain: [0, highest] }, series };
}

function calibrationChart(bins: readonly CalibrationBin[]): LineChart {
  const axis = (label: string): Axis => ({ label, format: 'percent', domain: [0, 1] });
  const series = [
    { name: 'Served', points: bins.map(({ predicted, observed }) => [predicted, observed] as const) },
    { name: 'Perfect', reference: true, points: [0, 1].map((end) => [end, end] as const) },
  ];
  return { kind: 'lines', x: axis('Predicted'), y: axis('Observed'), series };
}

function ChartCard({
  title,
  hint,
  chart,
  lacking,
}: {
  title: string;
  hint: string;
  chart: LineChart;
  lacking: string;
}): JSX.Element {
  return (
    <Card title={title} hint={hint}>
      {chart.series[0]?.points.length ? <Plot name={title} chart={chart} /> : <p>{lacking}</p>}
    </Card>
  );
}

export function MonitoringCharts({
  days,
  calibration,
}: {
  days: readonly Tally[];
  calibration: readonly CalibrationBin[];
}): JSX.Element {
  const noOutcomes = 'No outcomes have arrived yet. Ingest the flights, or push their events.';
  return (
    <div class="grid">
      <ChartCard
        title="Predicted and observed"
        hint="The share of late flights, day by day."
        lacking={noOutcomes}
        chart={daily(days, { label: 'Late', format: 'percent' }, { predicted: 'Predicted', observed: 'Observed' })}
      />
      <ChartCard
        title="Calibration"
        hint="On the diagonal, a stated 30% comes true 30% of the time."
        lacking={noOutcomes}
        chart={calibrationChart(calibration)}
      />
      <ChartCard
        title="Calibration error over time"
        hint="A day with few answers shows a large error by chance."
        lacking={noOutcomes}
        chart={daily(days, { label: 'Error' }, { ece: 'Calibration error' })}
      />
      <ChartCard
        title="Drift over time"
        hint={`How far a day's probabilities lie from those of the days before. Over ${LARGE_DRIFT} is a large shift.`}
        lacking="Drift needs 200 answers on a day, and 200 on the days before it."
        chart={daily(days, { label: 'Stability index' }, { drift: 'Drift' })}
      />
    </div>
  );
}
