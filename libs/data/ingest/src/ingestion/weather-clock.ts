import {
  entryOf,
  hasPosition,
  isZone,
  type Offsets,
  offsetsAround,
  standardOffset,
  type Station,
  zoneAt,
} from '@tarmac/airports';
import { TarmacError } from '@tarmac/core';
import { declaredZone, type WeatherSheet } from '@tarmac/formats';
import type { Reading } from './reading';

export const CLOCK_FIX =
  "Give --weather-zone utc, local (each station's wall clock), standard, or a zone such as America/Chicago.";

/** A zone, or a fixed number of minutes ahead of UTC. */
export type StationZone = string | number;

export function zoneOf(station: Station, { options, references }: Reading): StationZone | undefined {
  const zone =
    entryOf(options.zones, station.id) ?? station.zone ?? (hasPosition(station) ? zoneAt(station) : undefined);
  const listed = zone ? undefined : Object.values(references.wbans ?? {}).find(({ wban }) => wban === station.id);
  return zone ?? (listed && listed.offsetHours * 60);
}

/** What the file or the user says of the clock: `utc`, `standard`, `local`, `unknown`, or a zone. */
export function statedClock({ options }: Reading, { layout, sheet }: WeatherSheet): string {
  const declared = declaredZone(sheet.preamble, sheet.header);
  if (declared && isZone(declared)) return declared;
  return (layout.clockVaries ? options.weatherZone : undefined) ?? layout.clock;
}

export function offsetsOn(clock: string, zone: StationZone): (instant: number) => Offsets {
  const fixed = (offset: number): Offsets => ({ before: offset, after: offset, change: 0 });
  if (typeof zone === 'number') return () => fixed(zone);
  return (instant) => (clock === 'standard' ? fixed(standardOffset(zone, instant)) : offsetsAround(zone, instant));
}

/** The day's warmth peaks at about this hour on the wall clock, taken over the daily cycle as a whole. */
const WARMEST_HOUR = 15.5;
const TOLERANCE_HOURS = 2.25;
const FEWEST_DAYS = 3;

/** Each reading's departure from the mean of the day around it, as a vector that points at its hour. */
const DAILY_CYCLE = `
  SELECT count(*) AS readings, count(DISTINCT station) AS stations, avg(ahead) / 60 AS ahead,
    atan2(sum(warmth * sin(angle)), sum(warmth * cos(angle))) * 12 / pi() AS peak,
    sqrt(pow(avg(warmth * sin(angle)), 2) + pow(avg(warmth * cos(angle)), 2)) AS swing
  FROM (
    SELECT r.station, z.before AS ahead, m.wall % 1440 * pi() / 720 AS angle,
      temp_c - avg(temp_c) OVER (PARTITION BY r.station ORDER BY m.wall RANGE BETWEEN 720 PRECEDING AND 720 FOLLOWING) AS warmth
    FROM refined r JOIN moments m ON m.text = r.observed JOIN stations s ON s.text = r.station
    JOIN offsets z ON z.zone = s.zone AND z.day = m.day
    WHERE temp_c BETWEEN -90 AND 60)`;

/** Tells UTC from the wall clock by the hour at which it is warmest. `offsets` must hold the stations' wall clocks. */
export async function clockFromTemperature({ file, session, tell }: Reading): Promise<'utc' | 'local'> {
  const cycle = await session.one<Record<'readings' | 'stations' | 'ahead' | 'peak' | 'swing', number>>(DAILY_CYCLE);
  const peaksAt = (hour: number): boolean => Math.abs(((cycle.peak - hour + 60) % 24) - 12) < TOLERANCE_HOURS;
  const [local, utc] = [peaksAt(WARMEST_HOUR), peaksAt(WARMEST_HOUR - cycle.ahead)];
  if (local === utc || cycle.readings < FEWEST_DAYS * 20 * cycle.stations || cycle.swing < 0.25) {
    throw new TarmacError(
      'invalid_input',
      'its hours name no zone, and its temperatures do not show whether they are UTC or local.',
      {
        file,
        fix: CLOCK_FIX,
      },
    );
  }
  const hour = Math.round(cycle.peak + 24) % 24;
  tell(
    'note',
    `Its hours name no zone. They were read as ${utc ? 'UTC' : 'local time'}, since it is warmest at about ${hour}:00. --weather-zone says otherwise.`,
  );
  return utc ? 'utc' : 'local';
}
