import { type Airport, distanceKm, standardOffset } from '@tarmac/airports';
import { type Random, seededRandom } from '@tarmac/learning';
import { trafficAt } from './airports';
import { DAY, firstDayOf, HOUR } from './time';

/** A flight as it is scheduled every day. No two from one airport have the same number. */
export interface Service {
  readonly carrier: string;
  readonly number: number;
  readonly origin: Airport;
  readonly dest: Airport;
  /** Minutes after midnight at the origin. */
  readonly departure: number;
  readonly elapsed: number;
  readonly miles: number;
  /** The minutes of `elapsed` that the flight does not need on a quiet day. */
  readonly padding: number;
}

/** One aircraft's day. */
export interface Rotation {
  readonly tail: string;
  readonly services: readonly Service[];
}

/** Each with its percentage of US flights. */
const CARRIERS = { WN: 20, DL: 14, AA: 14, UA: 11, OO: 11, YX: 5, MQ: 4, B6: 4, NK: 4, AS: 4, OH: 3, '9E': 3, F9: 3 };
const FIRST_DEPARTURE = 5 * HOUR + 15;
const LAST_DEPARTURE = 22 * HOUR + 30;
const MILES_A_KM = 0.621371;

function draw(weights: readonly number[], random: Random): number {
  let left = random() * weights.reduce((sum, weight) => sum + weight, 0);
  const index = weights.findIndex((weight) => (left -= weight) < 0);
  return Math.max(0, index);
}

class Planner {
  private readonly random: Random;
  private readonly offsets: number[];
  private readonly numbers: number[];
  /** For each airport, how much traffic goes from it to each other one. */
  private readonly demand: number[][];

  constructor(
    private readonly airports: readonly Airport[],
    seed: number,
  ) {
    this.random = seededRandom(seed);
    this.offsets = airports.map(({ zone }) => standardOffset(zone, firstDayOf(0) * DAY));
    this.numbers = airports.map(() => 100);
    this.demand = airports.map((from) =>
      airports.map((to, rank) => (to === from ? 0 : trafficAt(rank) * Math.exp(-distanceKm(from, to) / 1500))),
    );
  }

  /** From a base and often back to it, until the evening. */
  rotation(mostServices: number): Service[] {
    const { random, airports, offsets } = this;
    const carrier = Object.keys(CARRIERS)[draw(Object.values(CARRIERS), random)]!;
    const base = draw([...airports.keys()].map(trafficAt), random);
    const services: Service[] = [];
    let [from, departure] = [base, FIRST_DEPARTURE + Math.floor(random() ** 2 * 5 * HOUR)];
    while (departure <= LAST_DEPARTURE && services.length < mostServices) {
      const to = from !== base && random() < 0.5 ? base : draw(this.demand[from]!, random);
      const service = this.service(carrier, from, to, departure);
      const turn = 35 + Math.floor(random() ** 2 * 90);
      services.push(service);
      departure += service.elapsed + turn + offsets[to]! - offsets[from]!;
      from = to;
    }
    return services;
  }

  private service(carrier: string, from: number, to: number, departure: number): Service {
    const [origin, dest] = [this.airports[from]!, this.airports[to]!];
    const miles = Math.ceil(distanceKm(origin, dest) * MILES_A_KM);
    const padding = 8 + Math.floor(this.random() * 16);
    const elapsed = 38 + Math.round(miles / 8.3) + padding;
    return { carrier, number: ++this.numbers[from]!, origin, dest, departure, elapsed, miles, padding };
  }
}

export function planRotations(airports: readonly Airport[], dailyFlights: number, seed: number): Rotation[] {
  const planner = new Planner(airports, seed);
  const rotations: Rotation[] = [];
  for (let left = dailyFlights; left > 0; left -= rotations.at(-1)!.services.length) {
    rotations.push({ tail: `N${10_000 + rotations.length}`, services: planner.rotation(left) });
  }
  return rotations;
}
