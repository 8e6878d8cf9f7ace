import { TarmacError } from '@tarmac/core';
import { type Knowledge, KNOWLEDGE_LEVELS, LONGEST_DELAY } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import { DAY, instantIn, numberIn } from './fields';
import type { Flight, When } from './flight';

/** As of when a flight is answered, and the most knowledge that the model can use at that distance. */
export interface Timing {
  /** For a model that predicts once the flight has left, the latest that this may be. */
  readonly at: number;
  readonly most: number;
  /** The instant of the question, with its seconds, until which the flight's own news counts. -Infinity for none. */
  readonly until: number;
  /** That instant is now, so news that has no instant of its own counts too. */
  readonly present: boolean;
}

const LONGEST_LEAD = 366 * DAY;
const level = (name: Knowledge): number => KNOWLEDGE_LEVELS.indexOf(name);

/** Live status and weather say less the further ahead they are, and a model of one lead has not learnt how much less. */
function mostKnowledge(minutesEarly: number): number {
  return level(minutesEarly <= 60 ? 'live' : minutesEarly <= 360 ? 'weather' : 'schedule');
}

/** Checks a caller's `as_of` or `lead_min`, and gives the instant that it names for a flight, if any. */
export function askedInstant({ as_of, lead_min }: When): (flight: Pick<Flight, 'departs'>) => number | undefined {
  const lead = numberIn('lead_min', lead_min, 0, LONGEST_LEAD);
  if (!as_of) return ({ departs }) => (lead === undefined ? undefined : departs - lead);
  if (lead !== undefined) {
    throw new TarmacError('invalid_input', 'as_of and lead_min both say when to answer.', { fix: 'Give one of them.' });
  }
  const instant = instantIn('as_of', as_of);
  return () => instant;
}

/**
 * An answer is as of now, or of an earlier instant that was asked for. A flight that is long gone is replayed at the
 * model's own moment. A forecast's features go up to the scheduled departure, and any other model's up to its lead.
 */
export function timingOf(
  model: Model,
  flight: Pick<Flight, 'departs'>,
  given: number | undefined,
  now: number,
): Timing {
  const { moment } = model.spec.settings;
  const replayed = given === undefined && now > flight.departs + LONGEST_DELAY;
  const own = moment.kind === 'lead' ? flight.departs - moment.minutes : now;
  const until = replayed ? own : Math.min(given ?? now, now);
  const [asked, present] = [Math.floor(until), until > now - 1];
  if (moment.kind !== 'lead') return { at: asked, most: level('live'), until: replayed ? -Infinity : until, present };
  if (model.forecaster) return { at: Math.min(asked, flight.departs), most: level('live'), until, present };
  return { at: Math.min(asked, own), most: mostKnowledge(own - asked), until, present };
}
