import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Session } from '@tarmac/engine';
import { SCHEMAS } from '@tarmac/engine/tables';

/** Instants are minutes since 1970. */
export interface Flight {
  id: number;
  day: number;
  carrier: string;
  number: number;
  tail: string | null;
  origin: string;
  dest: string;
  dep: number;
  arr: number;
  depDelay: number | null;
  arrDelay: number | null;
  taxiOut: number | null;
  cancelled: boolean;
}

export interface Report {
  airport: string;
  known: number;
  temp: number | null;
  wind: number;
  visibility: number;
  conditions: string | null;
}

export interface World {
  flights: Flight[];
  reports: Report[];
}

export const OFFSETS: Record<string, number> = { JFK: -300, ORD: -360, DEN: -420, SFO: -480, HNL: -600 };
const AIRPORTS = Object.keys(OFFSETS);
export const localMinute = (at: number, airport: string) => (at + OFFSETS[airport]!) % 1440;

function randomOf(seed: number) {
  let state = seed >>> 0;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    chance: (share: number) => next() < share,
    between: (low: number, high: number) => low + Math.floor(next() * (high - low + 1)),
    pick: <T>(items: T[]) => items[Math.floor(next() * items.length)]!,
  };
}

export interface WorldShape {
  days?: number;
  aircraft?: number;
  /** Keeps only these airports' departures, as nycflights13 does. */
  origins?: string[];
}

/** A small airline network from 28 January 2024 on, with swaps, cancellations, diversions, huge delays and gaps. */
export function makeWorld(seed: number, { days = 6, aircraft = 8, origins = AIRPORTS }: WorldShape = {}): World {
  const { chance, between, pick } = randomOf(seed);
  const start = Date.UTC(2024, 0, 28) / 60000;
  const flights: Flight[] = [];
  for (let plane = 0; plane < aircraft; plane++) {
    let origin = pick(AIRPORTS);
    for (let dep = start + between(600, 900); dep < start + days * 1440;) {
      const dest = pick(AIRPORTS.filter((airport) => airport !== origin));
      const arr = dep + 5 * between(10, 36);
      const cancelled = chance(0.06);
      const depDelay = cancelled
        ? null
        : chance(0.02)
          ? between(900, 3200)
          : chance(0.3)
            ? between(10, 200)
            : between(-10, 9);
      flights.push({
        id: flights.length,
        day: Math.floor((dep + OFFSETS[origin]!) / 1440),
        carrier: plane % 2 ? 'AA' : "O'X",
        number: plane * 10 + between(1, 2),
        tail: cancelled && chance(0.5) ? null : `N${chance(0.08) ? between(0, aircraft - 1) : plane}`,
        origin,
        dest,
        dep,
        arr,
        depDelay,
        arrDelay: depDelay === null || chance(0.03) ? null : depDelay + between(-25, 40),
        taxiOut: depDelay === null ? null : between(5, 20),
        cancelled,
      });
      origin = dest;
      dep = 5 * Math.round((arr + (chance(0.2) ? between(300, 600) : between(10, 90))) / 5);
    }
  }
  const reports = AIRPORTS.slice(0, -1).flatMap((airport) => {
    const own: Report[] = [];
    for (let known = start; known < start + days * 1440; known += chance(0.03) ? 500 : between(10, 70)) {
      const conditions = chance(0.3) ? pick(['-RA BR', 'FZRA', '+TSRA', 'SN', '+FG']) : null;
      const temp = chance(0.1) ? null : between(-100, 300) / 10;
      own.push({ airport, known, temp, wind: between(0, 30), visibility: between(1, 40) / 4, conditions });
    }
    return own;
  });
  return { flights: flights.filter(({ origin }) => origins.includes(origin)), reports };
}

/** The world as someone at minute `t` knew it. */
export function knownAt({ flights, reports }: World, t: number): World {
  return {
    reports: reports.filter(({ known }) => known <= t),
    flights: flights.map((flight) => {
      const left = flight.depDelay !== null && flight.dep + flight.depDelay <= t;
      return {
        ...flight,
        depDelay: left ? flight.depDelay : null,
        taxiOut: left && flight.dep + flight.depDelay! + flight.taxiOut! <= t ? flight.taxiOut : null,
        arrDelay: flight.arrDelay !== null && flight.arr + flight.arrDelay <= t ? flight.arrDelay : null,
        cancelled: flight.cancelled && flight.dep + 180 <= t,
      };
    }),
  };
}

const instant = (minute: number) => new Date(minute * 60000).toISOString().slice(0, 19);
const clock = (minute: number) => Math.floor(minute / 60) * 100 + (minute % 60);

export function tablesOf({ flights, reports }: World) {
  return {
    flights: flights.map((flight) => ({
      id: flight.id,
      flight_date: instant(flight.day * 1440).slice(0, 10),
      carrier: flight.carrier,
      flight_number: flight.number,
      tail_number: flight.tail,
      origin: flight.origin,
      dest: flight.dest,
      sched_dep_utc: instant(flight.dep),
      sched_arr_utc: instant(flight.arr),
      sched_dep_local: clock(localMinute(flight.dep, flight.origin)),
      sched_arr_local: clock(localMinute(flight.arr, flight.dest)),
      dep_delay_min: flight.depDelay,
      arr_delay_min: flight.arrDelay,
      taxi_out_min: flight.taxiOut,
      cancelled: flight.cancelled,
      diverted: false,
      distance_mi: (flight.arr - flight.dep) * 6,
    })),
    weather: reports.map((report) => ({
      station: `K${report.airport}`,
      observed_utc: instant(report.known),
      known_utc: instant(report.known),
      temp_c: report.temp,
      dewpoint_c: report.wind / 2,
      wind_kt: report.wind,
      visibility_mi: report.visibility,
      conditions: report.conditions,
    })),
    airports: AIRPORTS.map((airport, index) => ({ airport, state: `S${index % 3}`, station: `K${airport}` })),
  };
}

/** Defines `flights` (with an `id`), `weather` and `airports`. */
export async function loadWorld(session: Session, world: World) {
  for (const [name, rows] of Object.entries(tablesOf(world))) {
    const path = join(session.scratch, `${name}.json`);
    await writeFile(path, JSON.stringify(rows));
    const schema = { ...SCHEMAS[name as keyof typeof SCHEMAS], ...(name === 'flights' && { id: 'INTEGER' }) };
    const columns = Object.entries(schema).map(([column, type]) => `${column}: '${type}'`);
    await session.define({ name, sql: `SELECT * FROM read_json('${path}', format = 'array', columns = {${columns}})` });
  }
}
