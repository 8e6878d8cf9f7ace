import type { Watch, WatchedFlight } from '@tarmac/contracts';
import { DAY, dayIn } from '@tarmac/predict';
import { dateOf } from './clock';
import { isWide } from './request';
import { routeOf, type Scheduled, scheduled, type Schedules } from './schedule';

/** A watch with no date follows the flights that are due from so long ago to so far ahead, in minutes. */
const [BEHIND, AHEAD] = [DAY, DAY / 2];
/** No airport's date is further from UTC's. */
const ZONES = DAY / 2;

/** One thing that a watch tells of: a flight, or a connection's two. */
export interface Subject {
  /** It stays the same when a flight is retimed. */
  readonly key: string;
  readonly legs: readonly Scheduled[];
  readonly min_connection_min?: number;
}

function datesAround(now: number): string[] {
  const [first, last] = [now - BEHIND - ZONES, now + AHEAD + ZONES].map((minute) => Math.floor(minute / DAY));
  return Array.from({ length: last! - first! + 1 }, (_, day) => dateOf((first! + day) * DAY));
}

async function wideSubjects(schedules: Schedules, watch: Watch, now: number): Promise<Subject[]> {
  const { airport, carrier, flight_date } = watch;
  const matches = (flight: WatchedFlight): boolean =>
    (airport ?? flight.origin) === flight.origin && (carrier ?? flight.carrier) === flight.carrier;
  const subjects: Subject[] = [];
  for (const date of flight_date ? [flight_date] : datesAround(now)) {
    const day = await schedules.of(date);
    for (const leg of day.flights.filter(matches).flatMap((flight) => scheduled(flight) ?? [])) {
      if (!flight_date && (leg.departs < now - BEHIND || leg.departs > now + AHEAD)) continue;
      const alone = leg.flight.flight_number !== undefined && day.on(leg.flight).length === 1;
      subjects.push({ key: routeOf(leg.flight) + (alone ? '' : `,${leg.flight.sched_dep_time}`), legs: [leg] });
    }
  }
  return subjects;
}

/** What a watch covers at this moment, by the present schedule. */
export async function subjectsOf(schedules: Schedules, watch: Watch, now: number): Promise<Subject[]> {
  if (isWide(watch)) return wideSubjects(schedules, watch, now);
  const legs: Scheduled[] = [];
  for (const flight of watch.flights) legs.push(scheduled((await schedules.of(flight.flight_date)).retimed(flight))!);
  if (watch.kind === 'connection') return [{ key: '0', legs, min_connection_min: watch.min_connection_min }];
  return legs.map((leg, place) => ({ key: String(place), legs: [leg] }));
}

/** Whether flights may yet be added to what it covers. */
export function mayGrow(watch: Watch, now: number): boolean {
  if (!isWide(watch)) return false;
  return !watch.flight_date || now < (dayIn('flight_date', watch.flight_date) + 1) * DAY + ZONES;
}
