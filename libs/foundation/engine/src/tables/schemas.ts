/** Type names that DuckDB and Spark share, but for TIMESTAMP, which here has no zone and holds UTC. */
export type ColumnType = 'STRING' | 'INTEGER' | 'BIGINT' | 'DOUBLE' | 'BOOLEAN' | 'DATE' | 'TIMESTAMP';

/** One row for every flight, by the month of `flight_date`. */
const flights = {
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
} as const;

/** One row for every station and `observed_utc`, by the month of that instant. */
const weather = {
  station: 'STRING',
  observed_utc: 'TIMESTAMP',
  /** When the report could be known: its own instant, or the end of the hour that it sums up. Never null. */
  known_utc: 'TIMESTAMP',
  temp_c: 'DOUBLE',
  dewpoint_c: 'DOUBLE',
  humidity_pct: 'DOUBLE',
  wind_kt: 'DOUBLE',
  wind_dir_deg: 'DOUBLE',
  gust_kt: 'DOUBLE',
  visibility_mi: 'DOUBLE',
  /** The lowest broken or overcast layer. Null where there is none or it is not reported. */
  ceiling_ft: 'DOUBLE',
  /** Eighths of the sky covered by the last layer: 0 clear, 2 few, 4 scattered, 6 broken, 8 overcast or obscured. */
  sky_oktas: 'INTEGER',
  pressure_hpa: 'DOUBLE',
  /** A running total since the last routine report, so an hour's reports are never added up. */
  precip_mm: 'DOUBLE',
  /** METAR present-weather groups with a space between them, such as `-FZRA BR`. Heavy fog is `+FG`. */
  conditions: 'STRING',
} as const;

/** One row for every airport that a flight names. */
const airports = {
  airport: 'STRING',
  name: 'STRING',
  state: 'STRING',
  zone: 'STRING',
  latitude: 'DOUBLE',
  longitude: 'DOUBLE',
  elevation_ft: 'DOUBLE',
  /** The `weather.station` that stands for this airport, if the lake has one. */
  station: 'STRING',
  station_distance_km: 'DOUBLE',
} as const;

/** One row for every input row that was left out. */
const rejects = { file: 'STRING', line: 'BIGINT', reason: 'STRING' } as const;

export const SCHEMAS = { flights, weather, airports, rejects } satisfies Record<string, Record<string, ColumnType>>;
export type TableName = keyof typeof SCHEMAS;

/** No two rows of `flights` agree on all of these. `carrier` and `flight_number` may be null. */
export const FLIGHT_KEY = ['flight_date', 'carrier', 'flight_number', 'origin', 'dest', 'sched_dep_utc'] as const;

/** A DuckDB query with a table's columns and no rows. */
export function emptyTable(table: TableName): string {
  const columns = Object.entries(SCHEMAS[table]).map(([name, type]) => `CAST(NULL AS ${type}) AS "${name}"`);
  return `SELECT ${columns.join(', ')} WHERE false`;
}
