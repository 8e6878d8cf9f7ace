import type { JSX } from 'preact';
import type { RouteHistory, RouteRecord } from '@tarmac/contracts';
import { type Bar, counted, percent, sum } from '@tarmac/reports/display';
import { api } from '../api/client';
import { Card } from '../parts/layout';
import { Plot } from '../parts/plot';
import { Empty, Loaded } from '../parts/states';
import { useLoading } from '../shell/loading';

const LATE = { label: 'Arrived late', format: 'percent' } as const;

function bestFirst(records: readonly RouteRecord[]): RouteRecord[] {
  return records.toSorted((a, b) => a.late_share_at_most - b.late_share_at_most);
}

function recordText({ late_share, flights }: RouteRecord): string {
  return `${percent(late_share, 0)} of ${counted(flights, 'flight')} arrived late`;
}

function barsOf(records: readonly RouteRecord[]): Bar[] {
  return records.map(({ key, late_share }) => ({ label: key, value: late_share }));
}

function Advice({ route, history }: { route: string; history: RouteHistory }): JSX.Element {
  const [hour] = bestFirst(history.hours);
  if (!hour)
    return (
      <Empty title={`No record of ${route}`}>
        The lake has no arrivals on this route to compare hours and carriers by.
      </Empty>
    );
  const carriers = bestFirst(history.carriers);
  const basis = `${counted(sum(history.hours.map(({ flights }) => flights)), 'flight')}, ${history.first_date} to ${history.last_date}.`;
  return (
    <div class="grid">
      <Card title={`Best hours for ${route}`} hint={basis}>
        <p>
          The safest bet is to leave{' '}
          <strong>
            between {hour.key}:00 and {hour.key}:59
          </strong>
          , when {recordText(hour)}.
        </p>
        <Plot
          name="Late arrivals by hour"
          chart={{ kind: 'columns', label: 'Hour of departure', value: LATE, bars: barsOf(history.hours) }}
        />
      </Card>
      {carriers[0] && (
        <Card title={`Best carriers for ${route}`} hint="Best first. A good record counts for more when it is long.">
          <p>
            On <strong>{carriers[0].key}</strong>, {recordText(carriers[0])}.
          </p>
          <Plot name="Late arrivals by carrier" chart={{ kind: 'bars', value: LATE, bars: barsOf(carriers) }} />
        </Card>
      )}
    </div>
  );
}

export function RouteAdvice({ origin, dest }: { origin: string; dest: string }): JSX.Element {
  const loading = useLoading(() => api.insights.getRouteHistory({ origin, dest }), [origin, dest]);
  return (
    <Loaded from={loading} what="the route's record">
      {(history) => <Advice route={`${origin} to ${dest}`} history={history} />}
    </Loaded>
  );
}
