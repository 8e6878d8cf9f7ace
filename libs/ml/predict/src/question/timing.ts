import { TarmacError } from '@tarmac/core';
import { type Knowledge, KNOWLEDGE_LEVELS } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import { DAY, instantIn, numberIn } from './fields';
import type { Flight, When } from './flight';

/** As of when a flight is answered, and the most knowledge that the model can use at that distance. */
export interface Timing {
  /** For a model that predicts once the flight has left, the latest that this may be. */
  readonly at: number;
  readonly most: number;
}

const LONGEST_LEAD = 366 * DAY;
const LONG_GONE = 180;
const level = (name: Knowledge): number => KNOWLEDGE_LEVELS.indexOf(name);

/** Live status and weather say less the further ahead they are, and a model of one lead has not learnt how much less. */
function mostKnowledge(minutesEarly: number): number {
  return level(minutesEarly <= 60 ? 'live' : minutesEarly <= 360 ? 'weather' : 'schedule');
}

/** Checks a caller's `as_of` or `lead_min`, and gives the instant that it names for a flight, if any. */
export function askedInstant({ as_of, lead_min }: When): (flight: Flight) => number | undefined {
  const lead = numberIn('lead_min', lead_min, 0, LONGEST_LEAD);
  if (!as_of) return ({ departs }) => (lead === undefined ? undefined : departs - lead);
  if (lead !== undefined) {
    throw new TarmacError('invalid_input', 'as_of and lead_min both say when to answer.', { fix: 'Give one of them.' });
  }
  const instant = Math.floor(instantIn('as_of', as_of));
  return () => instant;
}

/**
 * An answer is never as of an instant after now. A model of one moment answers as of that at the latest. A forecast
 * answers as of now, up to the scheduled departure, and for a flight that is long gone at its recipe's lead.
 */
export function timingOf(model: Model, flight: Flight, given: number | undefined, now: number): Timing {
  const asked = Math.min(given ?? now, now);
  const { moment } = model.spec.settings;
  if (moment.kind !== 'lead') return { at: asked, most: level('live') };
  const own = flight.departs - moment.minutes;
  if (model.forecaster) {
    const past = given === undefined && now > flight.departs + LONG_GONE;
    return { at: past ? own : Math.min(asked, flight.departs), most: level('live') };
  }
  return { at: Math.min(asked, own), most: mostKnowledge(own - asked) };
}
