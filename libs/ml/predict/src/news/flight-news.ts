import type { EventRow } from '../live/events';

/** What one event said of a flight beyond its row in the tables. Instants are minutes since 1970. */
export interface Report {
  /** The event's `known_utc`, or else when it was received. An old log has neither. */
  readonly known?: number | undefined;
  /** `known` is the sender's word, and not just when the event came. */
  readonly dated?: boolean | undefined;
  /** The estimates as instants, so that they hold when the flight is retimed. */
  readonly leaves?: number | undefined;
  /** The estimated arrival, less the scheduled time from gate to gate. */
  readonly lands?: number | undefined;
  readonly cancelled?: boolean | undefined;
  readonly diverted?: boolean | undefined;
  /** It told of the departure, or of the arrival. */
  readonly left?: boolean | undefined;
  readonly arrived?: boolean | undefined;
}

export interface FlightName {
  readonly day: number;
  readonly carrier: string | undefined;
  readonly number: number | undefined;
  readonly origin: string | undefined;
  readonly dest: string | undefined;
  readonly departs: number;
}

/** A feed that revises an estimate every minute cannot fill the memory. The oldest estimates go first. */
const MOST_REPORTS = 64;
const NONE: readonly Report[] = [];

const minuteOf = (instant: unknown): number => Date.parse(String(instant)) / 60_000;
const byKnown = (a: Report, b: Report): number => (a.known ?? 0) - (b.known ?? 0);
const isEstimate = ({ cancelled, diverted, left, arrived }: Report): boolean =>
  !(cancelled || diverted || left || arrived);

function keyOf({ carrier, number, origin, dest, departs }: FlightName): string {
  return `${carrier} ${number ?? `at ${departs}`} ${origin} ${dest}`;
}

function reportOf({ values, extras, received }: EventRow): Report {
  const instant = (delay: unknown): number | undefined =>
    delay === undefined ? undefined : minuteOf(values['sched_dep_utc']) + Number(delay);
  const dated = extras['known_utc'] !== undefined;
  return {
    known: dated ? minuteOf(extras['known_utc']) : received,
    dated,
    leaves: instant(extras['est_dep_delay_min']),
    lands: instant(extras['est_arr_delay_min']),
    cancelled: values['cancelled'] as boolean | undefined,
    diverted: values['diverted'] as boolean | undefined,
    left: dated && values['dep_delay_min'] !== undefined,
    arrived: dated && values['arr_delay_min'] !== undefined,
  };
}

/** The tables hold a flight's latest state. This holds its estimates, and when each piece of its news became known. */
export class FlightNews {
  private readonly days = new Map<number, Map<string, Report[]>>();

  add(row: EventRow): void {
    if (row.table !== 'flights') return;
    const { carrier, flight_number: number, origin, dest, sched_dep_utc } = row.values;
    const key = keyOf({ carrier, number, origin, dest, departs: minuteOf(sched_dep_utc) } as FlightName);
    const [report, earlier = NONE] = [reportOf(row), this.days.get(row.day)?.get(key)];
    // Most feeds say in every event that the flight is not cancelled, which matters only beside word that it is.
    const denies = (report.cancelled ?? report.diverted) !== undefined && (report.dated || earlier.length > 0);
    if (isEstimate(report) && (report.leaves ?? report.lands) === undefined && !denies) return;
    const text = JSON.stringify(report);
    const reports = [...earlier.filter((other) => JSON.stringify(other) !== text), report].sort(byKnown);
    if (reports.length > MOST_REPORTS) reports.splice(Math.max(reports.findIndex(isEstimate), 0), 1);
    this.days.set(row.day, (this.days.get(row.day) ?? new Map<string, Report[]>()).set(key, reports));
  }

  hasDay(day: number): boolean {
    return this.days.has(day);
  }

  /** In the order in which they became known. Events may have named the flight with its number or without. */
  reportsOf(flight: FlightName): readonly Report[] {
    const flights = this.days.get(flight.day);
    if (!flights) return NONE;
    const numbered = flight.number === undefined ? undefined : flights.get(keyOf(flight));
    const timed = flights.get(keyOf({ ...flight, number: undefined }));
    return numbered && timed ? [...numbered, ...timed].sort(byKnown) : (numbered ?? timed ?? NONE);
  }

  forget(day: number): void {
    this.days.delete(day);
  }

  /** A day's news as plain JSON, which `restore` takes. */
  rowsOf(day: number): [key: string, reports: Report[]][] {
    return [...(this.days.get(day) ?? [])];
  }

  restore(day: number, rows: ReturnType<FlightNews['rowsOf']>): void {
    if (rows.length) this.days.set(day, new Map(rows));
  }
}
