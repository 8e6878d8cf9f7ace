import type { FlightSheet } from '@tarmac/formats';
import { counted } from '../preprocessing/summary';
import { type FlightFacts, MENDED, PLACEHOLDER } from './flight-sql';
import type { Reading } from './reading';

const DEPARTURE = 'dep_time, dep_delay_min, dep_late_min';
const STATED_ARRIVAL = 'arr_delay_min, arr_late_min';
const FLOWN = 'elapsed_min, air_time_min';

/** What is counted of `loaded`, each as a value that is null in the rows that do not count. */
const COUNTS = {
  rows: '1',
  instants: 'coalesce(sched_dep_utc, sched_arr_utc)',
  carriers: 'carrier',
  numbers: 'flight_number',
  scheduled_arrivals: 'CASE WHEN sched_arr_utc IS NULL THEN coalesce(sched_arr_time, sched_elapsed_min) ELSE 1 END',
  derivable_arrivals: 'CASE WHEN arr_delay_min IS NOT NULL THEN coalesce(arr_time, elapsed_min) END',
  cancelled: 'cancelled',
  diverted: 'diverted',
  departures: `coalesce(${DEPARTURE})`,
  arrivals: `coalesce(arr_time, ${STATED_ARRIVAL}, elapsed_min)`,
  delays: `coalesce(${STATED_ARRIVAL})`,
  heard_of: `coalesce(${DEPARTURE}, arr_time, ${STATED_ARRIVAL}, ${FLOWN})`,
  landed: `coalesce(${STATED_ARRIVAL}, ${FLOWN})`,
  zeros: 'CASE WHEN dep_time = 0 OR arr_time = 0 OR elapsed_min = 0 THEN 1 END',
  mended: `CASE WHEN ${MENDED} THEN 1 END`,
  placeholders: `CASE WHEN ${PLACEHOLDER} THEN 1 END`,
};
export type Profile = Record<keyof typeof COUNTS, number>;

export function profileOf({ session }: Reading): Promise<Profile> {
  const counts = Object.entries(COUNTS).map(([name, value]) => `count(${value}) AS ${name}`);
  return session.one(`SELECT ${counts.join(', ')} FROM loaded`);
}

/** So many blanks are flights with no status, as in a caller's own records, rather than flights that went wrong. */
function blanksOf({
  rows,
  heard_of,
  landed,
  arrivals,
  delays,
}: Profile): Record<'cancelled' | 'diverted', number | undefined> {
  const [silent, unfinished] = [rows - heard_of, heard_of - (delays ? landed : Math.max(landed, arrivals))];
  return {
    cancelled: silent >= 5 && silent > rows / 2 ? silent : undefined,
    diverted: unfinished >= 3 && unfinished > heard_of / 4 ? unfinished : undefined,
  };
}

function unflagged(
  { options }: Reading,
  { layout }: FlightSheet,
  profile: Profile,
): Record<'cancelled' | 'diverted', boolean> {
  const infers = layout.blanksAreOutcomes ?? !options.upcoming;
  return {
    cancelled: infers && profile.departures + profile.arrivals > 0 && profile.cancelled === 0,
    diverted: infers && profile.arrivals > 0 && profile.diverted === 0,
  };
}

/** Whether some rows state no scheduled arrival, in a file where the flights that arrived tend to have one. */
function lacksSomeArrivals({ rows, scheduled_arrivals: stated, derivable_arrivals, arrivals }: Profile): boolean {
  return stated < rows && (derivable_arrivals > 0 || (arrivals > 0 && 2 * stated >= rows));
}

export function factsOf(reading: Reading, known: FlightSheet, profile: Profile, qualified: boolean): FlightFacts {
  const [open, blanks] = [unflagged(reading, known, profile), blanksOf(profile)];
  const infers = (outcome: keyof typeof open): boolean =>
    open[outcome] && (known.layout.blanksAreOutcomes ?? !blanks[outcome]);
  return {
    instants: profile.instants > 0,
    qualified,
    infersCancelled: infers('cancelled'),
    infersDiverted: infers('diverted'),
    statesArrivalDelay: profile.delays > 0,
    estimatesArrivals: lacksSomeArrivals(profile),
  };
}

function explainBlanks(reading: Reading, known: FlightSheet, facts: FlightFacts, profile: Profile): void {
  const [{ tell }, open, blanks] = [reading, unflagged(reading, known, profile), blanksOf(profile)];
  const doubts = [
    ['cancelled', facts.infersCancelled, 'no delay and no actual time'],
    ['diverted', facts.infersDiverted, 'a departure but no arrival'],
  ] as const;
  for (const [outcome, inferred, lack] of doubts) {
    if (!open[outcome] || inferred) continue;
    const many = `${blanks[outcome]?.toLocaleString('en-US')} of ${counted(profile.rows, 'flight')} have ${lack}`;
    tell(
      'warning',
      `${many}. That is too many to be ${outcome}, so they count as not known. Add a column named ${outcome} to say which were.`,
    );
  }
  if (facts.infersCancelled && profile.heard_of < profile.rows && !known.layout.blanksAreOutcomes) {
    tell('note', 'It does not flag cancellations, so a flight with no delay and no actual time counts as cancelled.');
  }
}

/** Says what was made of the file's gaps. */
export function explain(reading: Reading, known: FlightSheet, facts: FlightFacts, profile: Profile): void {
  const [{ options, tell }, { departures, arrivals, carriers, mended, placeholders }] = [reading, profile];
  if (departures + arrivals === 0 && !options.upcoming) {
    tell('warning', 'It has no delays and no actual times, so it counts as a schedule only.');
  }
  if (carriers === 0) {
    tell(
      'warning',
      'It names no carriers, which a model does better with. Add a column named carrier, or use --map carrier=COLUMN.',
    );
  }
  const { assumed, hasOutcomes } = known.columns;
  if (assumed && (hasOutcomes || !options.upcoming)) {
    tell('note', `${assumed} was read as the scheduled departure. --map says otherwise.`);
  }
  explainBlanks(reading, known, facts, profile);
  if (mended) {
    const mends = 'a negative duration became missing, and a delay of -12 hours or less regained its day';
    tell('note', `Impossible values in ${counted(mended, 'row')}: ${mends}.`);
  }
  if (placeholders) {
    const lack = 'with 0 for both scheduled times, and no delay to derive them from,';
    tell('warning', `${counted(placeholders, 'flight')} ${lack} will stand at midnight.`);
  }
}
