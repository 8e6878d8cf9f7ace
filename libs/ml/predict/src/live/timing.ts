import { TarmacError } from '@tarmac/core';
import { type Knowledge, KNOWLEDGE_LEVELS } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import { DAY, instantIn, numberIn } from './fields';
import type { Flight, FlightQuery } from './flight';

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

function askedInstant({ departs }: Flight, query: FlightQuery): number | undefined {
  const lead = numberIn('lead_min', query.lead_min, 0, LONGEST_LEAD);
  if (!query.as_of) return lead === undefined ? undefined : departs - lead;
  if (lead === undefined) return Math.floor(instantIn('as_of', query.as_of));
  throw new TarmacError('invalid_input', 'as_of and lead_min both say when to answer.', { fix: 'Give one of them.' });
}

/**
 * An answer is never as of an instant after now. A model of one moment answers as of that at the latest. A forecast
 * answers as of now, up to the scheduled departure, and for a flight that is long gone at its recipe's lead.
 */
export function timingOf(model: Model, flight: Flight, query: FlightQuery, now: number): Timing {
  const given = askedInstant(flight, query);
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
