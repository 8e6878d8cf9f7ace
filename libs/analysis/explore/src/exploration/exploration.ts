/** Which flights to explore, and what counts as late. */
export interface Scope {
  /** Flight dates, both included. */
  readonly from?: string;
  readonly to?: string;
  readonly threshold_min: number;
  /** So many flights, drawn at random but always the same. */
  readonly sample?: number;
}

/** Delays are of the flights that have one: a cancelled flight is neither late nor on time. */
export interface Delays {
  readonly flights: number;
  readonly cancelled: number;
  readonly late: number;
  readonly late_share: number | null;
  readonly mean_delay_min: number | null;
}

export interface Group extends Delays {
  readonly key: string;
}

export interface Overview extends Delays {
  readonly from: string;
  readonly to: string;
  readonly diverted: number;
  readonly carriers: number;
  readonly airports: number;
  readonly routes: number;
  readonly weather_reports: number;
  readonly stations: number;
}

export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly rows: number;
}

export interface ColumnProfile {
  readonly column: string;
  readonly type: string;
  readonly rows: number;
  readonly nulls: number;
  readonly distinct: number;
  readonly min: string | number | boolean | null;
  readonly max: string | number | boolean | null;
  /** Of a number. The variance is that of the population. */
  readonly mean: number | null;
  readonly variance: number | null;
  /** Of a number. It leaves out the far tails, which `outside_histogram` counts. */
  readonly histogram: readonly Bin[];
  readonly outside_histogram: number;
  /** Of text or a flag. */
  readonly commonest: readonly { readonly value: string; readonly rows: number }[];
}

export interface Correlations {
  /** The flights that they were measured on. */
  readonly rows: number;
  readonly columns: readonly string[];
  /** Pearson's, each over the rows that have both values. */
  readonly values: readonly (readonly (number | null)[])[];
}

export interface DelayedFlight {
  readonly flight_date: string;
  readonly carrier: string | null;
  readonly flight_number: number | null;
  readonly origin: string;
  readonly dest: string;
  readonly delay_min: number;
}

export type Dimension =
  'hour' | 'weekday' | 'day' | 'month' | 'date' | 'carrier' | 'origin' | 'dest' | 'route' | 'distance';

export type Ranking =
  'days_by_late' | 'months_by_late' | 'weekdays_by_late' | 'carriers_by_delay' | 'origins_by_delay' | 'busiest_routes';

export interface Cause {
  readonly cause: string;
  readonly flights: number;
  readonly minutes: number;
}

export interface AirportNode {
  readonly airport: string;
  readonly name: string | null;
  readonly latitude: number;
  readonly longitude: number;
  /** Departures and arrivals. */
  readonly flights: number;
  readonly late_share: number | null;
}

export interface Network {
  readonly airports: readonly AirportNode[];
  /** The busiest pairs of airports, both ways together. */
  readonly routes: readonly { readonly origin: string; readonly dest: string; readonly flights: number }[];
}

/** All that `tarmac explore` finds. A part that the data cannot give is empty, and `notes` says why. */
export interface Exploration {
  readonly scope: Scope;
  /** Which delay is meant throughout: the arrival's, unless the data has only the departure's. */
  readonly event: 'arrival' | 'departure';
  readonly notes: readonly string[];
  readonly overview: Overview;
  readonly profile: Readonly<Record<'flights' | 'weather' | 'airports', readonly ColumnProfile[]>>;
  readonly correlations: Correlations;
  readonly delay_by: Readonly<Record<Dimension, readonly Group[]>>;
  readonly causes: readonly Cause[];
  readonly top: Readonly<Record<Ranking, readonly Group[]>> & {
    readonly most_delayed_flights: readonly DelayedFlight[];
    /** What a carrier or an airport needs in order to be ranked by its mean. */
    readonly min_flights: number;
  };
  /** By bands of the origin's latest report before the scheduled departure. */
  readonly delay_by_weather: Readonly<Record<string, readonly Group[]>>;
  readonly network: Network;
}
