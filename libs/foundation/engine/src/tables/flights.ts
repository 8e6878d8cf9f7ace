import { declareTable } from './declaration';

const DAY = 1440;

/** One row for every flight. */
export const flights = declareTable({
  columns: {
    /** The local date of the scheduled departure. Never null, like the airports and the scheduled departure. */
    flight_date: 'DATE',
    carrier: 'STRING',
    flight_number: 'INTEGER',
    tail_number: 'STRING',
    origin: 'STRING',
    dest: 'STRING',
    sched_dep_utc: 'TIMESTAMP',
    sched_arr_utc: 'TIMESTAMP',
    /** Wall clocks at the origin and the destination, as the number hhmm from 0 to 2359. */
    sched_dep_local: 'INTEGER',
    sched_arr_local: 'INTEGER',
    /** Null if the flight never left the gate, or the file does not say. */
    dep_delay_min: 'INTEGER',
    /** Null for a cancelled or diverted flight. */
    arr_delay_min: 'INTEGER',
    /** Never null: a flight of a bare schedule is neither. */
    cancelled: 'BOOLEAN',
    diverted: 'BOOLEAN',
    distance_mi: 'INTEGER',
    taxi_out_min: 'INTEGER',
    taxi_in_min: 'INTEGER',
    air_time_min: 'INTEGER',
    cancellation_code: 'STRING',
    carrier_delay_min: 'INTEGER',
    weather_delay_min: 'INTEGER',
    nas_delay_min: 'INTEGER',
    security_delay_min: 'INTEGER',
    late_aircraft_delay_min: 'INTEGER',
  },
  /** `carrier` and `flight_number` may be null. */
  key: ['flight_date', 'carrier', 'flight_number', 'origin', 'dest', 'sched_dep_utc'],
  time: 'flight_date',
  /** The schedule is known in advance, a departure when the flight leaves, and an arrival when it is in. */
  knownAt: null,
  merge: 'corrections',
  ids: { carrier: 'carriers', origin: 'airports', dest: 'airports' },
  event: {
    namesFlight: true,
    fields: {
      distance_mi: { type: 'integer', range: [1, 13_000] },
      dep_delay_min: { type: 'integer', range: [-DAY, 7 * DAY] },
      arr_delay_min: { type: 'integer', range: [-DAY, 7 * DAY] },
      taxi_out_min: { type: 'integer', range: [0, DAY] },
      taxi_in_min: { type: 'integer', range: [0, DAY] },
      air_time_min: { type: 'integer', range: [0, DAY] },
      cancelled: { type: 'flag' },
      diverted: { type: 'flag' },
    },
    extras: {
      est_dep_delay_min: { type: 'integer', range: [-DAY, 2 * DAY] },
      est_arr_delay_min: { type: 'integer', range: [-DAY, 2 * DAY] },
      known_utc: { type: 'instant' },
    },
    defaults: { cancelled: false, diverted: false },
  },
});
