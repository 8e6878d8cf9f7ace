import { TarmacError } from '@tarmac/core';
import { LONGEST_DELAY } from '@tarmac/features';
import { type Connection, connectionOdds } from '@tarmac/models';
import { instantText, numberIn, refuse } from '../question/fields';
import { type FlightQuery, parseFlight } from '../question/flight';
import type { LivePredictor } from '../live/live-predictor';
import { delaysOf } from './answer-block';
import type { Prediction } from './prediction';

export interface ConnectionQuery {
  readonly first: FlightQuery;
  readonly second: FlightQuery;
  /** The least time between the first flight's arrival and the second's departure. */
  readonly min_connection_min?: number | undefined;
}

export interface ConnectionPrediction extends Connection {
  readonly min_connection_min: number;
  readonly first: Prediction;
  readonly second: Prediction;
}

export const USUAL_MIN_CONNECTION = 45;

async function predictLeg(live: LivePredictor, leg: 'first' | 'second', query: FlightQuery): Promise<Prediction> {
  const outcome = (await live.predict([query]))[0]!;
  if (!(outcome instanceof TarmacError)) return outcome;
  const place = [leg, outcome.details.place].filter(Boolean).join('.');
  throw new TarmacError(outcome.code, outcome.reason, { ...outcome.details, place });
}

export function connectionOf(first: Prediction, second: Prediction, minimum: number): ConnectionPrediction {
  const layover = (Date.parse(second.sched_dep_utc) - Date.parse(first.sched_arr_utc)) / 60_000;
  const [arrival, departure] = [delaysOf(first)?.arrival, delaysOf(second)?.departure];
  const odds = connectionOdds(
    arrival && { delay: arrival, cancel_probability: first.cancel_probability },
    departure && { delay: departure, cancel_probability: second.cancel_probability },
    layover - minimum,
  );
  return { ...odds, min_connection_min: minimum, first, second };
}

/** The instant of the first flight's question, or none for now. Its `known.as_of` stops at its scheduled departure. */
function instantOf({ as_of, lead_min }: FlightQuery, first: Prediction, now: number): string | undefined {
  const departs = Date.parse(first.sched_dep_utc) / 60_000;
  if (as_of) return as_of;
  if (lead_min !== undefined) return instantText(departs - lead_min);
  return now > departs + LONGEST_DELAY ? first.known.as_of : undefined;
}

/** The odds of making a connection. Unless it names an instant of its own, the second flight is judged as of the first's. */
export async function predictConnection(live: LivePredictor, query: ConnectionQuery): Promise<ConnectionPrediction> {
  const { model } = live;
  if (model && (!model.forecaster || model.manifest.recipe.target.event !== 'arrival')) {
    throw new TarmacError('invalid_usage', `Model ${model.id} is no forecast of arrivals, which a connection needs.`, {
      fix: 'Train the recipe `forecast`.',
    });
  }
  const minimum = numberIn('min_connection_min', query.min_connection_min, 0, 600) ?? USUAL_MIN_CONNECTION;
  const first = await predictLeg(live, 'first', query.first);
  const timed = query.second.as_of || query.second.lead_min !== undefined;
  const when = timed ? {} : { as_of: instantOf(query.first, first, live.now()) };
  const second = await predictLeg(live, 'second', { ...query.second, ...when });
  const stop = parseFlight(query.first).dest.code;
  if (parseFlight(query.second).origin.code !== stop)
    refuse('second.origin', query.second.origin, `${stop}, where the first flight lands`);
  if (second.sched_dep_utc <= first.sched_dep_utc) {
    refuse('second.sched_dep_time', query.second.sched_dep_time, 'a date and time after the first flight leaves');
  }
  return connectionOf(first, second, minimum);
}
