import type { Timing } from '../question/timing';
import type { Report } from './flight-news';

/** A flight as the tables have it, whether or not that is known yet. NaN is null. */
export type Leg = Readonly<
  Record<'dep_at' | 'arr_at' | 'out_at' | 'in_at' | 'dep_late' | 'arr_late' | 'called_off' | 'turned_away', number>
>;

/** How far a flight was known to have got. Delays are in minutes. */
export interface Progress {
  readonly stage: 'scheduled' | 'departed' | 'arrived' | 'cancelled' | 'diverted';
  readonly departureDelay?: number | undefined;
  readonly arrivalDelay?: number | undefined;
  /** The latest estimates, unless later news has overtaken them. */
  readonly estimatedDeparture?: number | undefined;
  readonly estimatedArrival?: number | undefined;
}

/** Nothing in a file says when a cancellation or a diversion became known. This long after it was due, it surely was. */
const SURELY_KNOWN = 180;

type Horizon = Pick<Timing, 'until' | 'present'>;

const isKnown = ({ known }: Report, { until, present }: Horizon): boolean =>
  known === undefined ? present : known <= until;

/** The last word on a flag by then, if that is yes. `recorded` is the tables' latest state, which has no instant. */
function raised(
  flag: 'cancelled' | 'diverted',
  recorded: number,
  due: number,
  reports: readonly Report[],
  horizon: Horizon,
): Report | undefined {
  const overdue = horizon.until >= due + SURELY_KNOWN;
  if (!reports.some((report) => report[flag])) return recorded === 1 && (horizon.present || overdue) ? {} : undefined;
  const last = reports.findLast(
    (each) => each[flag] !== undefined && (isKnown(each, horizon) || (overdue && !each.dated)),
  );
  return last?.[flag] ? last : undefined;
}

function estimatesOf(leg: Leg, reports: readonly Report[], left: boolean): Omit<Progress, 'stage'> {
  const [departure, arrival] = (['leaves', 'lands'] as const).map((field) =>
    reports.findLastIndex((report) => report[field] !== undefined),
  ) as [number, number];
  const [leaves, lands] = [reports[departure]?.leaves, reports[arrival]?.lands];
  const overtaken = left ? Math.ceil(reports[arrival]?.known ?? Infinity) < leg.out_at : arrival < departure;
  return {
    estimatedDeparture: left || leaves === undefined ? undefined : leaves - leg.dep_at,
    estimatedArrival: overtaken || lands === undefined ? undefined : lands - leg.dep_at,
  };
}

/** A movement is known once it has happened, or from the `known_utc` of the first event that told of it. */
export function progressOf(leg: Leg, reports: readonly Report[], horizon: Horizon): Progress {
  const moved = (at: number, field: 'left' | 'arrived'): boolean =>
    at <= horizon.until && (reports.find((report) => report[field])?.known ?? at) <= horizon.until;
  const left = moved(leg.out_at, 'left');
  const departureDelay = left ? leg.dep_late : undefined;
  if (raised('diverted', leg.turned_away, leg.arr_at, reports, horizon)) return { stage: 'diverted', departureDelay };
  if (moved(leg.in_at, 'arrived')) return { stage: 'arrived', departureDelay, arrivalDelay: leg.arr_late };
  const cancelled = raised('cancelled', leg.called_off, leg.dep_at, reports, horizon);
  // A flight that leaves after its cancellation was announced flies after all.
  if (cancelled && !(left && leg.out_at > (cancelled.known ?? Infinity))) return { stage: 'cancelled' };
  const known = reports.filter((report) => isKnown(report, horizon));
  return { stage: left ? 'departed' : 'scheduled', departureDelay, ...estimatesOf(leg, known, left) };
}
