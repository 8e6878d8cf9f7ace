import type { JSX } from 'preact';
import type { FlightQuery } from '@tarmac/contracts';
import type { ColumnChart } from '@tarmac/reports/display';
import { api } from '../api/client';
import { Card } from '../parts/layout';
import { Plot } from '../parts/plot';
import { Loaded } from '../parts/states';
import { useLoading } from '../shell/loading';

const HOURS_AHEAD = [168, 72, 24, 12, 6, 3, 2, 1, 0.5, 0];
const LEVELS: Readonly<Record<string, string>> = {
  schedule: 'Schedule only',
  weather: 'With weather',
  live: 'With live operations',
};

function leadText(minutes: number): string {
  if (minutes <= 0) return 'due';
  return minutes >= 1440
    ? `${Math.round(minutes / 1440)}d`
    : minutes >= 60
      ? `${Math.round(minutes / 60)}h`
      : `${minutes}m`;
}

/** Asks again at each lead. A lead that is still to come, or that the model lacks, is answered as an earlier one. */
async function replay(flight: FlightQuery): Promise<ColumnChart> {
  const flights = HOURS_AHEAD.map((hours) => ({ ...flight, inbound_delay_min: undefined, lead_min: hours * 60 }));
  const { answers } = await api.predictions.predictBatch({ flights });
  const bars = answers.flatMap(({ prediction }) => {
    const { probability, known } = prediction ?? {};
    return probability === undefined || !known
      ? []
      : { label: leadText(known.lead_min), value: probability, group: LEVELS[known.level] };
  });
  return {
    kind: 'columns',
    label: 'Time before departure',
    value: { label: 'Chance', format: 'percent' },
    bars: bars.filter(({ label }, at) => label !== bars[at + 1]?.label),
    groups: Object.values(LEVELS),
  };
}

export function Timeline({ flight }: { flight: FlightQuery }): JSX.Element {
  const loading = useLoading(() => replay(flight), flight);
  return (
    <Card title="As departure came nearer" hint="Each forecast uses only what was known at that moment.">
      <Loaded from={loading} what="the earlier forecasts">
        {(chart) =>
          chart.bars.length > 1 ? (
            <Plot name="Forecast by time before departure" chart={chart} />
          ) : (
            <p>There has been only this one so far.</p>
          )
        }
      </Loaded>
    </Card>
  );
}
