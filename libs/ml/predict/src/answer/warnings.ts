import type { Model } from '@tarmac/models';
import type { Question } from '../question/question';
import type { Known } from './known';
import { outOfDistributionCheck } from './out-of-distribution';

/** `feedHeard` is the share of all flights that the feed has. */
type Check = (question: Question, known: Known, feedHeard: number) => string[];

/** Further ahead than this, status would say little of a flight even if it were heard. */
const STATUS_MATTERS = 6 * 60;
const [LITTLE, NEARLY_ALL] = [0.7, 0.9];

// A file's warnings are counted by their text, so these name no figure and no code.
const NO_STATUS = 'No recent status was heard of flights like this one, so the answer cannot see delays building up.';
const LITTLE_STATUS =
  'The feed covers few flights of this carrier and these airports, so the answer may miss delays building up.';
const NO_AIRCRAFT = "The aircraft's earlier flights are not known, so the answer cannot see a late inbound flight.";
const RETRAIN = 'Train the recipe `forecast` anew, or set `features.coverage: true`.';
const MISREAD = `The feed is partial, and this model takes missing status for delays, so the answer may be far too high. ${RETRAIN}`;
const MISREAD_AIRCRAFT = `The aircraft is not known, and this model takes a missing tail number for trouble, so the answer may be far too high. ${RETRAIN}`;

function coverageCheck({ spec, features }: Model): Check {
  if (!features.some(({ needs }) => needs === 'live')) return () => [];
  const followsAircraft = spec.names.includes('inbound_delay');
  return ({ inbound }, known, feedHeard) => {
    const near = known.lead_min <= STATUS_MATTERS;
    const airports = Math.max(known.origin_coverage, known.dest_coverage);
    const gaps = feedHeard < NEARLY_ALL || known.carrier_coverage === 0;
    const little = gaps && known.carrier_coverage < LITTLE && airports < NEARLY_ALL;
    if (known.level !== 'live') return near && little ? [NO_STATUS] : [];
    const noAircraft = followsAircraft && !known.aircraft_known && inbound === undefined;
    if (!spec.settings.coverage) {
      const partial = little || (feedHeard < NEARLY_ALL && !known.standstill);
      return [...(partial ? [MISREAD] : []), ...(near && noAircraft ? [MISREAD_AIRCRAFT] : [])];
    }
    return near ? [...(little ? [LITTLE_STATUS] : []), ...(noAircraft ? [NO_AIRCRAFT] : [])] : [];
  };
}

function inboundWarnings({ spec, forecaster }: Model): string[] {
  if (!spec.names.includes('inbound_delay'))
    return ["The model's data had no inbound flights, so that delay is not used."];
  return forecaster ? [] : ['Only a forecast is trained on an inbound delay that a caller gives.'];
}

function checkOf(model: Model): Check {
  const [unfamiliar, uncovered] = [outOfDistributionCheck(model), coverageCheck(model)];
  return (question, known, feedHeard) => {
    const { date, carrier = null, origin, dest } = question.flight;
    return [
      ...unfamiliar({ flight_date: date, carrier, origin: origin.code, dest: dest.code }),
      ...uncovered(question, known, feedHeard),
      ...(question.inbound === undefined ? [] : inboundWarnings(model)),
    ];
  };
}

const checks = new WeakMap<Model, Check>();

/** Gives a function that says why one of a model's answers deserves less trust than most. */
export function warningsFor(model: Model): Check {
  return checks.get(model) ?? checks.set(model, checkOf(model)).get(model)!;
}
