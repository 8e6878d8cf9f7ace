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

/** A feed that revises an estimate every minute cannot fill the memory. */
const MOST_REPORTS = 64;
const NONE: readonly Report[] = [];

const minuteOf = (instant: unknown): number => Date.parse(String(instant)) / 60_000;
const byKnown = (a: Report, b: Report): number => (a.known ?? 0) - (b.known ?? 0);
const hasEstimate = ({ leaves, lands }: Report): boolean => (leaves ?? lands) !== undefined;
const hasFact = ({ cancelled, diverted, left, arrived }: Report): boolean =>
  Boolean(cancelled || diverted || left || arrived);

const FLAGS = ['cancelled', 'diverted'] as const;
const ESTIMATES = ['leaves', 'lands'] as const;

/**
 * The place of the report to give up: the oldest that repeats what was known, or else that only revises an estimate, or
 * else any. The last word on each field stays, and the first on each movement, so answers as of now never change.
 */
function leastNeeded(reports: readonly Report[]): number {
  const needed = [
    ...[...FLAGS, ...ESTIMATES].map((field) => reports.findLastIndex((report) => report[field] !== undefined)),
    ...(['left', 'arrived'] as const).map((field) => reports.findIndex((report) => report[field])),
  ];
  const said: Partial<Record<keyof Report, unknown>> = {};
  const worth = reports.map((report, place): number => {
    const changes = (field: keyof Report): boolean => report[field] !== undefined && report[field] !== said[field];
    const own = needed.includes(place) ? 3 : FLAGS.some(changes) ? 2 : ESTIMATES.some(changes) ? 1 : 0;
    for (const field of [...FLAGS, ...ESTIMATES]) said[field] = report[field] ?? said[field];
    return own;
  });
  return worth.indexOf(Math.min(...worth));
}

function nameOf({ day, values }: Pick<EventRow, 'day' | 'values'>): FlightName {
  const { carrier, flight_number: number, origin, dest, sched_dep_utc } = values;
  return { day, carrier, number, origin, dest, departs: minuteOf(sched_dep_utc) } as FlightName;
}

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

  /** Takes in a flight's event, and gives all of its reports. */
  add(row: EventRow): readonly Report[] {
    const key = keyOf(nameOf(row));
    const [report, earlier = NONE] = [reportOf(row), this.days.get(row.day)?.get(key)];
    // Most feeds say in every event that the flight is not cancelled, which matters only beside word that it is.
    const denies = (report.cancelled ?? report.diverted) !== undefined && (report.dated || earlier.length > 0);
    if (!hasFact(report) && !hasEstimate(report) && !denies) return earlier;
    const text = JSON.stringify(report);
    const reports = [...earlier.filter((other) => JSON.stringify(other) !== text), report].sort(byKnown);
    while (reports.length > MOST_REPORTS) reports.splice(leastNeeded(reports), 1);
    this.days.set(row.day, (this.days.get(row.day) ?? new Map<string, Report[]>()).set(key, reports));
    return reports;
  }

  /** Files under a flight's number what was said of its time alone, so that it holds when the flight is retimed. */
  number(row: EventRow): void {
    const flight = nameOf(row);
    const reports = [...this.reportsOf(flight)];
    const flights = this.days.get(row.day);
    if (flights?.delete(keyOf({ ...flight, number: undefined }))) flights.set(keyOf(flight), reports);
  }

  /** Whether a day has estimates or instants from the sender, for which the tables have no columns. */
  isTimed(day: number): boolean {
    for (const reports of this.days.get(day)?.values() ?? [])
      if (reports.some((report) => report.dated || hasEstimate(report))) return true;
    return false;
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
