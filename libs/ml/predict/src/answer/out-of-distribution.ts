import { dateOf, dayOf } from '@tarmac/features';
import type { Model } from '@tarmac/models';

export interface FlightCategories {
  readonly flight_date: string;
  readonly carrier: string | null;
  readonly origin: string;
  readonly dest: string;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
/** A date this near to one of the training days' dates is of the same season. */
const SEASON_DAYS = 14;

function seasonOf({ manifest }: Model): Set<string> {
  const { train = [], validation = [] } = manifest.days;
  const days = [...train, ...validation].map(dayOf);
  const first = Math.min(...days) - SEASON_DAYS;
  const length = Math.min(Math.max(...days) + SEASON_DAYS - first + 1, 4 * 366);
  return new Set(Array.from({ length }, (_, day) => dateOf(first + day).slice(5)));
}

/** Gives a function that says, in sentences, in which ways a flight lies outside a model's training data. */
export function outOfDistributionCheck(model: Model): (flight: FlightCategories) => string[] {
  const season = seasonOf(model);
  const known = (
    [
      ['carrier', 'of the carrier'],
      ['origin', 'from'],
      ['dest', 'to'],
    ] as const
  ).flatMap(([column, words]) =>
    column in model.categories ? { column, words, values: new Set(model.categories[column]) } : [],
  );
  return (flight) => {
    const warnings: string[] = [];
    for (const { column, words, values } of known) {
      const value = flight[column];
      if (value !== null && !values.has(value)) warnings.push(`The model was trained on no flights ${words} ${value}.`);
    }
    if (!season.has(flight.flight_date.slice(5))) {
      const month = MONTHS[Number(flight.flight_date.slice(5, 7)) - 1];
      warnings.push(`The model was trained on another season than this part of ${month}.`);
    }
    return warnings;
  };
}
