import type { WatchedFlight } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import { type LivePredictor, parseFlight, type RowChange } from '@tarmac/predict';

/** What an ingest changes is seen within so many minutes. */
const FRESH_MIN = 5;

export interface Scheduled {
  readonly flight: WatchedFlight;
  /** In minutes since 1970. */
  readonly departs: number;
}

/** A flight's name but for its time, which may change. */
export function routeOf({ flight_date, carrier, flight_number, origin, dest }: WatchedFlight): string {
  return [flight_date, carrier, flight_number ?? '', origin, dest].join();
}

/** Leaves out the aircraft and the arrival, so that each answer takes the latest that are known. */
export function nameOf(flight: WatchedFlight): WatchedFlight {
  const { carrier, flight_number, origin, dest, flight_date, sched_dep_time } = flight;
  return { carrier, flight_number, origin, dest, flight_date, sched_dep_time };
}

/** Undefined for a row of the schedule that no question can name, such as one at an unknown airport. */
export function scheduled(flight: WatchedFlight): Scheduled | undefined {
  try {
    return { flight, departs: parseFlight(flight).departs };
  } catch (error) {
    if (error instanceof TarmacError) return undefined;
    throw error;
  }
}

function flightOf({ values }: RowChange): WatchedFlight {
  const sched_dep_time = String(values['sched_dep_local']).padStart(4, '0').replace(/^../, '$&:');
  return nameOf({ ...values, sched_dep_time } as WatchedFlight);
}

const slotOf = (flight: WatchedFlight): string => `${routeOf(flight)},${flight.sched_dep_time}`;

/** The flights of one date, in order of departure. */
export class Day {
  private readonly byRoute = new Map<string, WatchedFlight[]>();
  private readonly slots: ReadonlySet<string>;

  constructor(readonly flights: readonly WatchedFlight[]) {
    for (const flight of flights) this.byRoute.set(routeOf(flight), [...this.on(flight), flight]);
    this.slots = new Set(flights.flatMap((flight) => [flight, { ...flight, flight_number: undefined }].map(slotOf)));
  }

  /** Those with the same number and route. */
  on(flight: WatchedFlight): readonly WatchedFlight[] {
    return this.byRoute.get(routeOf(flight)) ?? [];
  }

  /** A flight with no number is any of its carrier, route and time. */
  has(flight: WatchedFlight): boolean {
    return this.slots.has(slotOf(flight));
  }

  /** The flight at its present time. With no number, or one that flies the route twice, the time is part of its name. */
  retimed(flight: WatchedFlight): WatchedFlight {
    const same = this.on(flight);
    return flight.flight_number !== undefined && same.length === 1 ? same[0]! : flight;
  }
}

interface Kept {
  readonly loading: Promise<Day>;
  readonly since: number;
  day?: Day;
}

/** The schedules of the dates that are watched. Reading one takes a query, so it is kept until an event changes it. */
export class Schedules {
  private readonly dates = new Map<string, Kept>();

  constructor(private readonly live: Pick<LivePredictor, 'schedule' | 'now'>) {}

  of(date: string): Promise<Day> {
    const now = this.live.now();
    for (const [each, { since }] of this.dates) if (now - since >= FRESH_MIN) this.dates.delete(each);
    if (!this.dates.has(date)) this.dates.set(date, this.load(date, now));
    return this.dates.get(date)!.loading;
  }

  /** Call it when events have taken effect. */
  note(changes: readonly RowChange[]): void {
    for (const change of changes) {
      const { table, columns, earlier } = change;
      if (table !== 'flights' || !(columns.includes('sched_dep_utc') || columns.includes('flight_number'))) continue;
      const [flight, retimed] = [flightOf(change), 'sched_dep_utc' in earlier && columns.includes('sched_dep_utc')];
      if (retimed || !this.dates.get(flight.flight_date)?.day?.has(flight)) this.forget(flight);
    }
  }

  /** Whether the schedule has this flight at another time. */
  async contradicts(flight: WatchedFlight): Promise<boolean> {
    return (await this.of(flight.flight_date)).retimed(flight).sched_dep_time !== flight.sched_dep_time;
  }

  forget({ flight_date }: Pick<WatchedFlight, 'flight_date'>): void {
    this.dates.delete(flight_date);
  }

  private load(flight_date: string, since: number): Kept {
    const loading = this.live.schedule({ flight_date }).then((flights) => (kept.day = new Day(flights.map(nameOf))));
    const kept: Kept = { loading, since };
    loading.catch(() => this.forget({ flight_date }));
    return kept;
  }
}
