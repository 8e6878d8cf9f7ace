import { type Airport, utcOffset } from '@tarmac/airports';
import { dateOf } from '@tarmac/features';
import { seededRandom } from '@tarmac/learning';
import { Climate } from '../generator/climate';
import { type Flight, flyRotation } from '../generator/operations';
import type { Rotation } from '../generator/schedule';
import { clockOf, DAY, HOUR } from '../generator/time';

/** An event, and the minute at which it happens. */
export interface News {
  readonly at: number;
  readonly table: 'flights' | 'weather';
  readonly event: object;
}

const timeOf = (minute: number): string => clockOf(minute).replace(/^../, '$&:');

export function queryOf({ service, scheduled }: Flight): object {
  const { carrier, number: flight_number, origin, dest, departure } = service;
  const flight_date = dateOf(Math.floor((scheduled + utcOffset(origin.zone, scheduled)) / DAY));
  return {
    carrier,
    flight_number,
    origin: origin.code,
    dest: dest.code,
    flight_date,
    sched_dep_time: timeOf(departure),
  };
}

function scheduleOf(flight: Flight): object {
  const { service, scheduled, tail } = flight;
  const arrives = scheduled + service.elapsed;
  const sched_arr_time = timeOf(arrives + utcOffset(service.dest.zone, arrives));
  return { ...queryOf(flight), sched_arr_time, tail_number: tail || undefined, distance_mi: service.miles };
}

/** A flight's schedule, its departure or cancellation, and its arrival, as a feed gives them. */
export function newsOf(flight: Flight): News[] {
  const { service, scheduled, outcome } = flight;
  const news = (at: number, fields: object): News => ({
    at,
    table: 'flights',
    event: { ...queryOf(flight), ...fields },
  });
  const schedule = news(-Infinity, scheduleOf(flight));
  if (!outcome) return [schedule, news(scheduled, { cancelled: true })];
  const arrival = outcome.diverted ? { diverted: true } : { arr_delay_min: outcome.arrDelay };
  return [
    schedule,
    news(scheduled + outcome.depDelay, { dep_delay_min: outcome.depDelay }),
    news(scheduled + service.elapsed + outcome.arrDelay, arrival),
  ];
}

/** The same in one event. */
export function recordOf(flight: Flight): News {
  const event = Object.assign({}, ...newsOf(flight).map((news) => news.event)) as object;
  return { at: flight.scheduled, table: 'flights', event };
}

/** The days of the generator's airline, as events. */
export class Feed {
  private readonly climate: Climate;

  constructor(
    private readonly rotations: readonly Rotation[],
    private readonly airports: readonly Airport[],
    private readonly seed: number,
  ) {
    this.climate = new Climate(seed);
  }

  flights(day: number): Flight[] {
    const random = seededRandom(this.seed * 100_000 + day);
    return this.rotations.flatMap((rotation) => flyRotation(rotation, day, this.climate, random));
  }

  /** One report an hour from each airport, at a minute of its own. */
  reports(day: number): News[] {
    return this.airports.flatMap((airport, place) =>
      Array.from({ length: DAY / HOUR }, (_, hour): News => {
        const at = day * DAY + hour * HOUR + (place % HOUR);
        const storm = Math.min(1, this.climate.storm(airport, at));
        const values = {
          temp_c: 10 - Math.round(80 * storm) / 10,
          wind_kt: Math.round(6 + 25 * storm),
          pressure_hpa: 1015,
        };
        const sky = { visibility_mi: Math.ceil(10 * (1 - storm) ** 2), ...(storm > 0.5 && { conditions: '-RA BR' }) };
        const observed_utc = new Date(at * 60_000).toISOString();
        return { at, table: 'weather', event: { station: airport.icao, observed_utc, ...values, ...sky } };
      }),
    );
  }
}
