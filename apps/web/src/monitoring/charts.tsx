import type { JSX } from 'preact';
import type { CalibrationBin, ModelMonitoring, Tally } from '@tarmac/contracts';
import { type Axis, capitalised, type LineChart } from '@tarmac/reports/display';
import { Card } from '../parts/layout';
import { Plot } from '../parts/plot';

/** The usual reading of the population stability index: from here on, a shift is large. */
export const LARGE_DRIFT = 0.25;

const MEASURES = ['predicted', 'observed', 'ece', 'mae', 'drift'] as const;
type Measure = (typeof MEASURES)[number];

function daily(days: readonly Tally[], y: Axis, lines: Partial<Record<Measure, string>>): LineChart {
  const series = MEASURES.filter((measure) => lines[measure]).map((measure) => ({
    name: lines[measure]!,
    points: days.flatMap((day) => {
      const value = day[measure];
      return value === undefined ? [] : [[day.key, value] as const];
    }),
  }));
  const values = series.flatMap(({ points }) => points.map(([, value]) => value));
  const [lowest, highest] = [Math.min(0, ...values), Math.max(0.01, ...values)];
  return { kind: 'lines', x: { label: 'Flight date', format: 'date' }, y: { ...y, domain: [lowest, highest] }, series };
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

const NO_OUTCOMES = 'No outcomes have arrived yet. Ingest the flights, or push their events.';

function CalibrationCharts({ model }: { model: ModelMonitoring }): JSX.Element {
  return (
    <>
      <ChartCard
        title="Calibration"
        hint="On the diagonal, a stated 30% comes true 30% of the time."
        lacking={NO_OUTCOMES}
        chart={calibrationChart(model.calibration)}
      />
      <ChartCard
        title="Calibration error over time"
        hint="A day with few answers shows a large error by chance."
        lacking={NO_OUTCOMES}
        chart={daily(model.by_day, { label: 'Error' }, { ece: 'Calibration error' })}
      />
    </>
  );
}

export function MonitoringCharts({ model }: { model: ModelMonitoring }): JSX.Element {
  const { by_day: days, outcome, unit } = model;
  const isRate = unit === 'probability';
  const axis: Axis = isRate ? { label: 'Share of flights', format: 'percent' } : { label: capitalised(unit) };
  return (
    <div class="grid">
      <ChartCard
        title="Predicted and observed"
        hint={`${outcome}, day by day.`}
        lacking={NO_OUTCOMES}
        chart={daily(days, axis, { predicted: 'Predicted', observed: 'Observed' })}
      />
      {isRate ? (
        <CalibrationCharts model={model} />
      ) : (
        <ChartCard
          title="Error over time"
          hint="How far an answer lies from its outcome, on average."
          lacking={NO_OUTCOMES}
          chart={daily(days, axis, { mae: 'Mean absolute error' })}
        />
      )}
      <ChartCard
        title="Drift over time"
        hint={`How far a day's answers lie from those of the days before. Over ${LARGE_DRIFT} is a large shift.`}
        lacking="Drift needs 200 answers on a day, and 200 on the days before it."
        chart={daily(days, { label: 'Stability index' }, { drift: 'Drift' })}
      />
    </div>
  );
}
