import { describeCoverage } from '@tarmac/reports/display';
import type { Answer, ConnectionPrediction, FilePrediction, FlightFields, Prediction } from '@tarmac/predict';
import { formatCount, formatTable } from './format';

const KNOWLEDGE_LABELS = {
  schedule: 'the schedule alone',
  weather: 'the schedule and the weather',
  live: 'live operations too',
};

const percent = (share: number): string => `${(100 * share).toFixed(share < 0.095 ? 1 : 0)}%`;

function headline({ probability, delay_min: minutes, elapsed_ratio: ratio }: Answer): string {
  if (probability !== undefined) return percent(probability);
  return minutes === undefined ? (ratio?.toFixed(2) ?? '-') : `${Math.round(minutes)} min`;
}

const formatDelay = (minutes: number): string =>
  minutes ? `${Math.abs(minutes)} min ${minutes > 0 ? 'late' : 'early'}` : 'on time';

function formatLead(lead: number): string {
  const minutes = Math.abs(lead);
  const span =
    minutes < 120
      ? `${minutes} min`
      : minutes < 2880
        ? `${Math.round(minutes / 60)} h`
        : `${Math.round(minutes / 1440)} days`;
  return `${span} ${lead < 0 ? 'after' : 'before'}`;
}

function describeForecast({ odds, median_min: median, p90_min: p90, cancel_probability: cancelled }: Answer): string[] {
  if (!odds || median === undefined || p90 === undefined) return [];
  const longer = Object.entries(odds)
    .slice(1)
    .map(([minutes, share]) => `${minutes} min or more: ${percent(share)}`);
  return [
    `  ${[...longer, ...(cancelled === undefined ? [] : [`cancelled: ${percent(cancelled)}`])].join('; ')}`,
    `  Half of such flights are ${formatDelay(median)} or better, and nine in ten ${formatDelay(p90)} or better.`,
  ];
}

function describeFigures(question: string, prediction: Prediction): string[] {
  const { status, median_min: delay } = prediction;
  if (status === 'arrived' && delay !== undefined) return [`It was ${formatDelay(delay)}.`];
  return [`${question.slice(0, question.indexOf('?') + 1)} ${headline(prediction)}`, ...describeForecast(prediction)];
}

function describeFlight({ carrier, flight_number, origin, dest, flight_date, sched_dep_time }: FlightFields): string {
  return `${carrier}${flight_number === undefined ? '' : ` ${flight_number}`} from ${origin} to ${dest}, ${flight_date} at ${sched_dep_time}`;
}

export function describePrediction(question: string, flight: FlightFields, prediction: Prediction): string {
  const { status, known, reasons, warnings } = prediction;
  return [
    `${describeFlight(flight)}${status === 'scheduled' ? '' : `: ${status}`}`,
    ...(status === 'cancelled' || status === 'diverted' ? [] : describeFigures(question, prediction)),
    ...(reasons.length ? ['Why:'] : []),
    ...reasons.map(({ text }) => `  ${text}`),
    `Model ${prediction.model_id}, as of ${known.as_of} (${formatLead(known.lead_min)} departure), knowing ${status === 'scheduled' ? '' : 'its status and '}${KNOWLEDGE_LABELS[known.level]}.`,
    ...describeCoverage(flight, known).map((sentence) => `  ${sentence}`),
    ...warnings.map((warning) => `Caution: ${warning}`),
  ].join('\n');
}

export function describeConnection(
  question: string,
  flights: Record<'first' | 'second', FlightFields>,
  { probability, slack_min: slack, min_connection_min: minimum, ...legs }: ConnectionPrediction,
): string {
  return [
    ...(['first', 'second'] as const).map((leg) => describePrediction(question, flights[leg], legs[leg])),
    `The odds of making the connection are ${percent(probability)}, with ${slack + minimum} min scheduled and ${minimum} needed.`,
  ].join('\n\n');
}

/** The first predictions of a file, as a table. */
export function describePredictions(first: readonly FilePrediction[], total: number): string {
  const forecast = first.some(({ odds }) => odds);
  const rows = first.map((each) => [
    each.flight_date,
    [each.carrier, each.flight_number].filter((part) => part !== null).join(' '),
    `${each.origin}-${each.dest}`,
    each.sched_dep_utc.slice(11, 16),
    each.status ?? '-',
    headline(each),
    ...(forecast ? [each.median_min, each.p90_min].map((minutes) => String(minutes ?? '-')) : []),
    each.knowledge,
    each.reasons?.[0]?.text ?? '',
  ]);
  const table = formatTable(
    [
      'date',
      'flight',
      'route',
      'UTC',
      'status',
      'answer',
      ...(forecast ? ['median', 'p90'] : []),
      'knew',
      'main reason',
    ],
    rows,
  );
  const more = `\n… and ${formatCount(total - first.length)} more. --out FILE or --json gives them all.`;
  return total > first.length ? table + more : table;
}
