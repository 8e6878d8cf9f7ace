import type { Model } from '@tarmac/models';
import { DAY, numberIn } from './fields';
import { type Flight, type FlightQuery, parseFlight } from './flight';
import { askedInstant, type Timing, timingOf } from './timing';

/** What is asked of one flight, however it came: as flags, a call or a row of a file. */
export interface Question {
  readonly flight: Flight;
  readonly timing: Timing;
  /** The inbound flight's delay, if the caller gave it. */
  readonly inbound: number | undefined;
  readonly reasons: boolean;
  /** Nobody will ask for the answer's whole distributions, which are costly to keep for a long file. */
  readonly figuresOnly?: boolean | undefined;
}

export function questionOf(model: Model, query: FlightQuery, reasons: boolean, now: number): Question {
  const flight = parseFlight(query);
  return {
    flight,
    timing: timingOf(model, flight, askedInstant(query)(flight), now),
    inbound: numberIn('inbound_delay_min', query.inbound_delay_min, -DAY, DAY),
    reasons: query.reasons ?? reasons,
  };
}
