import type { FlightFields, Prediction } from '@tarmac/live';
import type { Answer, FilePrediction } from '@tarmac/prediction';
import { formatCount, formatTable } from '../shell/text';

const KNEW = { schedule: 'the schedule alone', weather: 'the schedule and the weather', live: 'live operations too' };

export const percent = (share: number): string => `${(100 * share).toFixed(share < 0.095 ? 1 : 0)}%`;

function headline({ probability, delay_min: minutes, elapsed_ratio: ratio }: Answer): string {
  if (probability !== undefined) return percent(probability);
  return minutes === undefined ? (ratio?.toFixed(2) ?? '-') : `${Math.round(minutes)} min`;
}

type Named = Omit<FlightFields, 'flight_number'> & { readonly flight_number?: number | null | undefined };

export function describeFlight({ carrier, flight_number, origin, dest, flight_date, sched_dep_time }: Named): string {
  return `${carrier}${flight_number == null ? '' : ` ${flight_number}`} from ${origin} to ${dest}, ${flight_date} at ${sched_dep_time}`;
}

export function describePrediction({ question }: { question: string }, flight: Named, prediction: Prediction): string {
  const { known, reasons, warnings } = prediction;
  return [
    describeFlight(flight),
    `${question} ${headline(prediction)}`,
    ...reasons.map(({ text }) => `  ${text}`),
    `Model ${prediction.model_id}, as of ${known.as_of}, knowing ${KNEW[known.level]}.`,
    ...warnings.map((warning) => `Caution: ${warning}`),
  ].join('\n');
}

/** The first predictions of a file, as a table. */
export function describePredictions(first: readonly FilePrediction[], total: number): string {
  const rows = first.map((each) => [
    each.flight_date,
    [each.carrier, each.flight_number].filter((part) => part !== null).join(' '),
    `${each.origin}-${each.dest}`,
    each.sched_dep_utc.slice(11, 16),
    headline(each),
    each.knowledge,
    each.reasons?.[0]?.text ?? '',
  ]);
  const table = formatTable(['date', 'flight', 'route', 'UTC', 'answer', 'knew', 'main reason'], rows);
  const more = `\n… and ${formatCount(total - first.length)} more. --out FILE or --json gives them all.`;
  return total > first.length ? table + more : table;
}
