import { type Knowledge, KNOWLEDGE_LEVELS } from '@tarmac/features';
import { instantText } from '../question/fields';
import type { Question } from '../question/question';
import type { Block } from './block-reader';

/** What an answer knew, and how old that was. */
export interface Known {
  as_of: string;
  lead_min: number;
  level: Knowledge;
  origin_weather_age_min?: number | undefined;
  dest_weather_age_min?: number | undefined;
  operations_age_min?: number | undefined;
  /** From the last day of the history to the flight's. */
  history_age_days?: number | undefined;
  /** From 0 to 1: how much of the status of these flights would have been heard. */
  carrier_coverage: number;
  origin_coverage: number;
  dest_coverage: number;
  /** Only where the inbound flight is known. */
  aircraft_coverage?: number | undefined;
  aircraft_known: boolean;
  /** Flights have stopped there, and the feed has not. */
  standstill: boolean;
}

const share = (value: number): number => Math.round(100 * Math.min(Math.max(value || 0, 0), 1)) / 100;

export function knownOf({ facts, knowledge, news }: Block, row: number, { flight, timing }: Question): Known {
  // The features stop at the model's own moment, and a flight's news goes on.
  const instant = news[row] ? Math.floor(timing.until) : facts.t[row]!;
  const level = knowledge[row]!;
  const age = (ages: Float64Array, needs: number): number | undefined =>
    level >= needs && ages[row]! >= 0 ? ages[row]! + instant - facts.t[row]! : undefined;
  return {
    as_of: instantText(instant),
    lead_min: flight.departs - instant,
    level: KNOWLEDGE_LEVELS[level]!,
    origin_weather_age_min: age(facts.origin_report_age, 1),
    dest_weather_age_min: age(facts.dest_report_age, 1),
    operations_age_min: age(facts.operations_age, 2),
    history_age_days: facts.history_age[row]! >= 0 ? facts.history_age[row] : undefined,
    carrier_coverage: share(facts.carrier_coverage[row]!),
    origin_coverage: share(facts.origin_coverage[row]!),
    dest_coverage: share(facts.dest_coverage[row]!),
    aircraft_coverage: Number.isNaN(facts.aircraft_coverage[row]) ? undefined : share(facts.aircraft_coverage[row]!),
    aircraft_known: facts.aircraft_known[row] === 1,
    standstill: facts.standstill[row] === 1,
  };
}
