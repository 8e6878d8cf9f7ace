import type { JSX } from 'preact';
import type { Directory, FlightQuery, Known, Prediction, Reason } from '@tarmac/contracts';
import { capitalised, describeCoverage, percent } from '@tarmac/reports/display';
import { api } from '../api/client';
import { stringAt } from '../api/struct';
import { Badge, Card, Figures } from '../parts/layout';
import { Plot } from '../parts/plot';
import { chance, delayText, flightName, isOver, riskOf, StatusBadge } from '../parts/risk';
import { linkTo } from '../shell/address';
import { dateText, momentText } from '../shell/clocks';
import { useLoading } from '../shell/loading';
import { Connection } from './connection';
import { RouteAdvice } from './route-advice';
import { Timeline } from './timeline';

const KNOWLEDGE: Readonly<Record<string, string>> = {
  schedule: 'the schedule alone',
  weather: 'the schedule and the weather',
  live: 'the schedule, the weather and live operations',
};

function knownText({ level, as_of }: Known, status: string, zone?: string): string {
  const own = status === 'scheduled' ? '' : ' its own status and otherwise';
  return `From${own} ${KNOWLEDGE[level] ?? level}, as of ${momentText(as_of, zone)}${zone ? ' at the origin' : ''}.`;
}

/** The answer of a model that gives no probability. */
function amountText({ delay_min = 0, elapsed_ratio }: Prediction): string {
  return elapsed_ratio === undefined ? delayText(delay_min) : `${percent(elapsed_ratio, 0)} of its time`;
}

function Headline({ prediction, aboutLateness }: { prediction: Prediction; aboutLateness: boolean }): JSX.Element {
  const { status, probability, median_min: delay } = prediction;
  if (isOver(status)) {
    return (
      <p class="headline" role="status">
        <strong class={status === 'arrived' && !probability ? 'good' : 'bad'}>
          {delay === undefined ? capitalised(status) : delayText(delay)}
        </strong>
      </p>
    );
  }
  const risk = probability === undefined || !aboutLateness ? undefined : riskOf(probability);
  return (
    <p class="headline" role="status">
      <strong class={risk?.tone}>{probability === undefined ? amountText(prediction) : chance(probability)}</strong>{' '}
      {risk ? (
        <span>
          chance of being late <Badge tone={risk.tone}>{risk.label}</Badge>
        </span>
      ) : (
        <span>{probability === undefined ? 'expected' : 'chance of yes'}</span>
      )}
    </p>
  );
}

function ForecastCard({
  flight,
  prediction,
  zone,
}: {
  flight: FlightQuery;
  prediction: Prediction;
  zone?: string;
}): JSX.Element {
  const { status, known, model_id } = prediction;
  const model = useLoading(() => api.models.getModel({ id: model_id }), model_id).data;
  // A recipe may ask about any threshold, or about cancellation or recovery.
  const aboutLateness = (stringAt(model?.manifest, 'recipe', 'target', 'kind') ?? 'late') === 'late';
  return (
    <section class="card verdict">
      <div>
        <h2>
          {flightName(flight)} · {flight.origin} to {flight.dest} <StatusBadge status={status} />
        </h2>
        <p>
          {dateText(flight.flight_date)}, leaving at {flight.sched_dep_time}
        </p>
        <p class="hint">{model?.question}</p>
        <p class="hint">
          {known && knownText(known, status, zone)} Model <a href={linkTo('report', { id: model_id })}>{model_id}</a>.
        </p>
        {known && <p class="hint">{describeCoverage(flight, known).join(' ')}</p>}
      </div>
      <Headline prediction={prediction} aboutLateness={aboutLateness} />
    </section>
  );
}

function Minutes({ median_min, p90_min, cancel_probability: cancel, odds }: Prediction): JSX.Element | null {
  const list = [
    median_min !== undefined && {
      label: 'Typical',
      value: delayText(median_min),
      note: 'half of such flights do better',
    },
    p90_min !== undefined && { label: 'Plan for', value: delayText(p90_min), note: 'nine in ten do better' },
    odds['60'] !== undefined && { label: 'An hour late or more', value: chance(odds['60']) },
    cancel !== undefined && { label: 'Cancelled', value: chance(cancel) },
  ];
  return list.some(Boolean) ? <Figures list={list} /> : null;
}

/** The odds of passing each mark, turned into the odds of landing between two. */
function Distribution({ odds }: Prediction): JSX.Element | null {
  const marks = Object.entries(odds);
  if (marks.length === 0) return null;
  const bars = [
    { label: `under ${marks[0]![0]}`, value: 1 - marks[0]![1] },
    ...marks.map(([minutes, share], at) => {
      const next = marks[at + 1];
      return { label: next ? `${minutes} to ${next[0]}` : `${minutes} or more`, value: share - (next?.[1] ?? 0) };
    }),
  ];
  return (
    <Card title="How late" hint="The chance of each delay, in minutes.">
      <Plot name="Chance of each delay" chart={{ kind: 'bars', value: { label: 'Chance', format: 'percent' }, bars }} />
    </Card>
  );
}

function Reasons({ reasons }: { reasons: readonly Reason[] }): JSX.Element {
  const greatest = Math.max(...reasons.map(({ effect }) => Math.abs(effect))) || 1;
  return (
    <Card title="Why" hint={reasons.length ? 'What moves this forecast most.' : 'Nothing sets this flight apart.'}>
      <ul class="reasons">
        {reasons.map(({ text, effect }) => (
          <li>
            <span aria-hidden="true">
              <Badge tone={effect > 0 ? 'bad' : 'good'}>{effect > 0 ? '▲' : '▼'}</Badge>
            </span>
            <span>{text}</span>
            <span
              class={`meter ${effect > 0 ? 'bad' : 'good'}`}
              style={{ '--share': percent(Math.abs(effect) / greatest) }}
            />
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function Answer({
  flight,
  prediction,
  directory,
}: {
  flight: FlightQuery;
  prediction: Prediction;
  directory: Directory;
}): JSX.Element {
  const zone = directory.airports.find(({ airport }) => airport === flight.origin)?.zone;
  return (
    <>
      <ForecastCard flight={flight} prediction={prediction} zone={zone} />
      {prediction.warnings.map((warning) => (
        <p class="notice warning">{warning}</p>
      ))}
      {!isOver(prediction.status) && <Minutes {...prediction} />}
      <div class="grid">
        {!isOver(prediction.status) && <Distribution {...prediction} />}
        <Reasons reasons={prediction.reasons} />
      </div>
      {prediction.probability !== undefined && <Timeline flight={flight} />}
      {prediction.p90_min !== undefined && <Connection first={flight} airports={directory.airports} />}
      <RouteAdvice origin={flight.origin} dest={flight.dest} />
    </>
  );
}
