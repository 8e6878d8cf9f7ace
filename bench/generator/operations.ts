import { localToUtc } from '@tarmac/airports';
import type { Random } from '@tarmac/learning';
import type { Climate } from './climate';
import type { Rotation, Service } from './schedule';
import { DAY } from './time';

export interface Outcome {
  readonly depDelay: number;
  readonly arrDelay: number;
  readonly taxiOut: number;
  readonly taxiIn: number;
  /** The minutes of `depDelay` spent waiting for the aircraft. */
  readonly inherited: number;
  readonly diverted: boolean;
}

export interface Flight {
  readonly service: Service;
  readonly tail: string;
  readonly scheduled: number;
  /** A cancelled flight has none. */
  readonly outcome?: Outcome;
}

const QUICKEST_TURN = 32;

const exponential = (mean: number, random: Random): number => -mean * Math.log(1 - random());

/** `wait` is how long after the scheduled departure the aircraft is ready. */
function fly(service: Service, scheduled: number, wait: number, climate: Climate, random: Random): Outcome | undefined {
  const { origin, dest, elapsed, padding } = service;
  const here = climate.storm(origin, scheduled) + climate.strain(origin, scheduled) / 2;
  const there = climate.storm(dest, scheduled + elapsed) + climate.strain(dest, scheduled + elapsed) / 2;
  if (random() < 0.005 + 0.08 * here ** 2) return undefined;
  const held = random() < 0.14 + 0.5 * here + 0.2 * there ? exponential(random() < 0.05 ? 160 : 24, random) : 0;
  const depDelay = Math.round(Math.max(-8 * random(), wait) + held);
  const taxiOut = Math.round(9 + exponential(6 + 22 * here, random));
  const taxiIn = Math.round(3 + exponential(4, random));
  const aloft = 12 * (random() + random() - 1) + exponential(20 * there, random);
  const arrDelay = Math.round(depDelay + taxiOut + taxiIn + aloft - 16 - padding);
  return { depDelay, arrDelay, taxiOut, taxiIn, inherited: Math.max(0, wait), diverted: random() < 0.002 };
}

/** An aircraft's flights of one day. Each hands its delay on to the next, less what the turn absorbs. */
export function flyRotation({ tail, services }: Rotation, day: number, climate: Climate, random: Random): Flight[] {
  let ready = -Infinity;
  return services.map((service) => {
    const scheduled = localToUtc(service.origin.zone, day * DAY + service.departure);
    const outcome = fly(service, scheduled, ready - scheduled, climate, random);
    if (outcome) ready = scheduled + service.elapsed + outcome.arrDelay + QUICKEST_TURN;
    return { service, scheduled, outcome, tail: outcome || random() < 0.7 ? tail : '' };
  });
}
