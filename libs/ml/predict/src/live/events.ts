import { stationOf } from '@tarmac/airports';
import { TarmacError } from '@tarmac/core';
import { codeIn, DAY, instantIn, instantText, numberIn, refuse } from './fields';
import { clockAt, type FlightFields, parseFlight } from './flight';

const FLIGHT_NUMBERS = {
  distance_mi: [1, 13_000],
  dep_delay_min: [-DAY, 7 * DAY],
  arr_delay_min: [-DAY, 7 * DAY],
  taxi_out_min: [0, DAY],
  taxi_in_min: [0, DAY],
  air_time_min: [0, DAY],
} as const;

const WEATHER_NUMBERS = {
  temp_c: [-95, 65],
  dewpoint_c: [-100, 45],
  humidity_pct: [0, 100],
  wind_kt: [0, 250],
  wind_dir_deg: [0, 360],
  gust_kt: [0, 250],
  visibility_mi: [0, 200],
  ceiling_ft: [0, 100_000],
  sky_oktas: [0, 8],
  pressure_hpa: [800, 1100],
  precip_mm: [0, 500],
} as const;

type Numbers<Ranges> = { readonly [Name in keyof Ranges]?: number | undefined };

/** A flight's schedule, and what has happened to it so far. A field that is left out keeps its earlier value. */
export interface FlightEvent extends FlightFields, Numbers<typeof FLIGHT_NUMBERS> {
  readonly cancelled?: boolean | undefined;
  readonly diverted?: boolean | undefined;
}

export interface WeatherEvent extends Numbers<typeof WEATHER_NUMBERS> {
  readonly station: string;
  readonly observed_utc: string;
  readonly known_utc?: string | undefined;
  readonly conditions?: string | undefined;
}

export interface EventBatch {
  readonly flights?: readonly FlightEvent[] | undefined;
  readonly weather?: readonly WeatherEvent[] | undefined;
}

/** An event as some of the columns of a row of `flights` or `weather`. */
export interface EventRow {
  readonly table: 'flights' | 'weather';
  readonly key: string;
  /** The flight's date or the report's, as days since 1970. */
  readonly day: number;
  readonly values: Readonly<Record<string, string | number | boolean | undefined>>;
}

function numbersOf<Name extends string>(
  event: Numbers<Record<NoInfer<Name>, unknown>>,
  ranges: Readonly<Record<Name, readonly [number, number]>>,
  whole: boolean,
): EventRow['values'] {
  const names = Object.keys(ranges) as Name[];
  return Object.fromEntries(
    names.map((name) => [name, numberIn(name, event[name], ranges[name][0], ranges[name][1], whole)]),
  );
}

function flightRow(event: FlightEvent): EventRow {
  const { date, day, carrier, number, tail, origin, dest, departs, arrives } = parseFlight(event);
  const key = {
    flight_date: date,
    carrier,
    flight_number: number,
    origin: origin.code,
    dest: dest.code,
    sched_dep_utc: instantText(departs),
  };
  const values = {
    ...key,
    tail_number: tail,
    sched_dep_local: clockAt(origin, departs),
    ...(arrives !== undefined && { sched_arr_utc: instantText(arrives), sched_arr_local: clockAt(dest, arrives) }),
    ...numbersOf(event, FLIGHT_NUMBERS, true),
    cancelled: event.cancelled,
    diverted: event.diverted,
  };
  return { table: 'flights', key: JSON.stringify(Object.values(key)), day, values };
}

function weatherRow(event: WeatherEvent): EventRow {
  const station = stationOf(codeIn('station', event.station, 'JFK or KJFK'));
  const observed = instantIn('observed_utc', event.observed_utc);
  const known = event.known_utc ? instantIn('known_utc', event.known_utc) : observed;
  if (known < observed) refuse('known_utc', event.known_utc, 'an instant that is not before observed_utc');
  const { conditions } = event;
  if (conditions && !/^[-+A-Z ]{1,80}$/.test(conditions))
    refuse('conditions', conditions, 'METAR groups, such as -RA BR');
  const [observed_utc, known_utc] = [observed, known].map((minute) =>
    new Date(Math.round(minute * 60_000)).toISOString(),
  );
  const values = {
    station,
    observed_utc,
    known_utc,
    conditions: conditions || undefined,
    ...numbersOf(event, WEATHER_NUMBERS, false),
  };
  return { table: 'weather', key: JSON.stringify([station, observed]), day: Math.floor(observed / DAY), values };
}

function rowsOf<Event>(list: string, events: readonly Event[], rowOf: (event: Event) => EventRow): EventRow[] {
  return events.map((event, index) => {
    try {
      return rowOf(event);
    } catch (error) {
      if (!(error instanceof TarmacError)) throw error;
      throw new TarmacError(error.code, error.reason, {
        ...error.details,
        place: `${list}[${index}].${error.details.place}`,
      });
    }
  });
}

/** Throws an error that names the first bad field, so that a batch is taken whole or not at all. */
export function checkEvents({ flights = [], weather = [] }: EventBatch): EventRow[] {
  return [...rowsOf('flights', flights, flightRow), ...rowsOf('weather', weather, weatherRow)];
}
