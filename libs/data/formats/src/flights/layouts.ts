import type { ColumnNames } from '../header';

/** All that is read of a flight, with how each is spelt. These are also the names that a mapping uses. */
export const FLIGHT_FIELDS = {
  flight_date: 'time',
  year: 'time',
  month: 'time',
  day: 'time',
  carrier: 'code',
  flight_number: 'serial',
  tail_number: 'code',
  origin: 'words',
  dest: 'words',
  sched_dep_time: 'clock',
  sched_arr_time: 'clock',
  sched_dep_utc: 'time',
  sched_arr_utc: 'time',
  dep_time: 'late_clock',
  arr_time: 'late_clock',
  dep_delay_min: 'number',
  arr_delay_min: 'number',
  /** Delays in which early counts as 0. */
  dep_late_min: 'number',
  arr_late_min: 'number',
  sched_elapsed_min: 'number',
  elapsed_min: 'number',
  cancelled: 'flag',
  diverted: 'flag',
  cancellation_code: 'code',
  distance_mi: 'number',
  taxi_out_min: 'number',
  taxi_in_min: 'number',
  air_time_min: 'number',
  carrier_delay_min: 'number',
  weather_delay_min: 'number',
  nas_delay_min: 'number',
  security_delay_min: 'number',
  late_aircraft_delay_min: 'number',
} as const;
export type FlightField = keyof typeof FLIGHT_FIELDS;

export interface FlightLayout {
  readonly name: string;
  /** A file has this layout if it has one name of each list. */
  readonly marks: readonly (readonly string[])[];
  /** Only the names that no layout further down has. People mix them, so a file may use the names of any layout. */
  readonly columns: ColumnNames<FlightField>;
  /** It has no flags: a flight with no departure was cancelled, and one with no arrival was diverted. */
  readonly blanksAreOutcomes?: boolean;
  /** It writes midnight as 24:00, and an actual time of 00:00 where there is none. */
  readonly zeroIsBlank?: boolean;
}

export const DATA_EXPO_HEADER = `Year Month DayofMonth DayOfWeek DepTime CRSDepTime ArrTime CRSArrTime UniqueCarrier
  FlightNum TailNum ActualElapsedTime CRSElapsedTime AirTime ArrDelay DepDelay Origin Dest Distance TaxiIn TaxiOut
  Cancelled CancellationCode Diverted CarrierDelay WeatherDelay NASDelay SecurityDelay LateAircraftDelay`.split(/\s+/);

/** Tarmac's own names: its exports, a user's schedule, and whatever a mapping makes of a file. */
export const OWN_FLIGHTS: FlightLayout = {
  name: 'Tarmac flights',
  marks: [['sched_dep_utc']],
  columns: Object.fromEntries(Object.keys(FLIGHT_FIELDS).map((field) => [field, [field]])),
};

/** Names are compared without case or punctuation, so `CRS_DEP_TIME` stands for `CRSDepTime` too. */
export const FLIGHT_LAYOUTS: readonly FlightLayout[] = [
  OWN_FLIGHTS,
  { name: 'AWS Academy', marks: [['is_delay'], ['Reporting_Airline']], columns: {} },
  {
    name: 'BTS PREZIP',
    marks: [['Reporting_Airline', 'Operating_Airline']],
    columns: {
      carrier: ['Reporting_Airline', 'Operating_Airline', 'IATA_CODE_Reporting_Airline', 'IATA_Code_Operating_Airline'],
      flight_number: ['Flight_Number_Reporting_Airline', 'Flight_Number_Operating_Airline'],
      dep_late_min: ['DepDelayMinutes'],
      arr_late_min: ['ArrDelayMinutes'],
    },
  },
  { name: 'Kaggle 2009-2018', marks: [['FL_DATE'], ['Unnamed: 27']], columns: {} },
  {
    name: 'Data Expo',
    marks: [['DayofMonth'], ['UniqueCarrier'], ['FlightNum']],
    columns: { flight_number: ['FlightNum'] },
  },
  {
    name: 'nycflights13',
    marks: [['tailnum', 'time_hour'], ['flight'], ['dep_time']],
    columns: { flight_number: ['flight'] },
    blanksAreOutcomes: true,
  },
  {
    name: 'BTS TranStats',
    marks: [['FL_DATE', 'CRS_DEP_TIME', 'ORIGIN_AIRPORT_ID']],
    columns: {
      flight_date: ['FL_DATE', 'date'],
      day: ['DAY_OF_MONTH'],
      carrier: ['OP_UNIQUE_CARRIER', 'UNIQUE_CARRIER', 'OP_CARRIER', 'AIRLINE_CODE'],
      flight_number: ['OP_CARRIER_FL_NUM', 'FL_NUM', 'FL_NUMBER'],
      tail_number: ['TAIL_NUM'],
      dest: ['destination'],
      sched_dep_time: ['CRS_DEP_TIME'],
      sched_arr_time: ['CRS_ARR_TIME'],
      dep_delay_min: ['DEP_DELAY'],
      arr_delay_min: ['ARR_DELAY'],
      dep_late_min: ['DEP_DELAY_NEW'],
      arr_late_min: ['ARR_DELAY_NEW'],
      sched_elapsed_min: ['CRS_ELAPSED_TIME'],
      elapsed_min: ['ACTUAL_ELAPSED_TIME'],
      cancelled: ['canceled'],
      distance_mi: ['DISTANCE'],
      taxi_out_min: ['TAXI_OUT'],
      taxi_in_min: ['TAXI_IN'],
      air_time_min: ['AIR_TIME'],
      carrier_delay_min: ['CARRIER_DELAY', 'DELAY_DUE_CARRIER'],
      weather_delay_min: ['WEATHER_DELAY', 'DELAY_DUE_WEATHER'],
      nas_delay_min: ['NAS_DELAY', 'DELAY_DUE_NAS'],
      security_delay_min: ['SECURITY_DELAY', 'DELAY_DUE_SECURITY'],
      late_aircraft_delay_min: ['LATE_AIRCRAFT_DELAY', 'DELAY_DUE_LATE_AIRCRAFT'],
    },
  },
  {
    name: 'Kaggle 2015',
    marks: [['SCHEDULED_DEPARTURE'], ['ORIGIN_AIRPORT']],
    columns: {
      carrier: ['AIRLINE'],
      origin: ['ORIGIN_AIRPORT'],
      dest: ['DESTINATION_AIRPORT'],
      sched_dep_time: ['SCHEDULED_DEPARTURE'],
      sched_arr_time: ['SCHEDULED_ARRIVAL'],
      dep_time: ['DEPARTURE_TIME'],
      arr_time: ['ARRIVAL_TIME'],
      dep_delay_min: ['DEPARTURE_DELAY'],
      arr_delay_min: ['ARRIVAL_DELAY'],
      sched_elapsed_min: ['SCHEDULED_TIME'],
      elapsed_min: ['ELAPSED_TIME'],
      cancellation_code: ['CANCELLATION_REASON'],
      carrier_delay_min: ['AIRLINE_DELAY'],
      nas_delay_min: ['AIR_SYSTEM_DELAY'],
    },
  },
  {
    name: 'BTS Detailed Statistics',
    marks: [['Carrier Code'], ['Date (MM/DD/YYYY)']],
    columns: {
      carrier: ['Carrier Code'],
      sched_dep_time: ['Scheduled departure time'],
      sched_arr_time: ['Scheduled arrival time'],
      dep_time: ['Actual departure time'],
      arr_time: ['Actual arrival time'],
      sched_elapsed_min: ['Scheduled elapsed time'],
      taxi_out_min: ['Taxi-Out time'],
      taxi_in_min: ['Taxi-In time'],
      carrier_delay_min: ['Delay Carrier'],
      weather_delay_min: ['Delay Weather'],
      nas_delay_min: ['Delay National Aviation System'],
      security_delay_min: ['Delay Security'],
      late_aircraft_delay_min: ['Delay Late Aircraft Arrival'],
    },
    blanksAreOutcomes: true,
    zeroIsBlank: true,
  },
];

/** What people call the columns of a list of their own. */
const EVERYDAY_NAMES: ColumnNames<FlightField> = {
  flight_date: ['departure date', 'dep date', 'travel date'],
  carrier: ['operator', 'airline name'],
  flight_number: ['flight no', 'flight nr', 'flt', 'flt no', 'flight code', 'flight designator', 'number', 'callsign'],
  tail_number: ['tail', 'tail no', 'registration', 'reg', 'aircraft registration'],
  origin: ['from', 'orig', 'origin code', 'departure airport', 'dep airport', 'from airport', 'dep iata'],
  dest: [
    'to',
    'dest code',
    'destination code',
    'dest airport',
    'arrival airport',
    'arr airport',
    'to airport',
    'arr iata',
  ],
  sched_dep_time: [
    'STD',
    'sched dep',
    'sched departure',
    'scheduled dep',
    'scheduled dep time',
    'planned departure',
    'scheduled out',
  ],
  sched_arr_time: [
    'STA',
    'sched arr',
    'sched arrival',
    'scheduled arr',
    'scheduled arr time',
    'planned arrival',
    'scheduled in',
  ],
  dep_time: ['ATD', 'actual departure', 'actual dep', 'actual dep time', 'actual out', 'dep_utc'],
  arr_time: ['ATA', 'actual arrival', 'actual arr', 'actual arr time', 'actual in', 'arr_utc'],
};

/** Names that could mean more than one thing, and are read only where a file has no better column. */
export const LOOSE_NAMES = {
  origin: ['departure', 'dep'],
  dest: ['arrival', 'arr'],
  sched_dep_time: [
    'departure',
    'departs',
    'depart',
    'dep',
    'leaves',
    'departure datetime',
    'scheduled time',
    'scheduled',
    'time',
  ],
  sched_arr_time: ['arrival', 'arrives', 'arrive', 'arr', 'arrival datetime'],
} as const;

/** Read only where nothing better is ticked: ids, which need a table, and the carrier that sold the seat. */
const LAST_RESORTS: ColumnNames<FlightField> = {
  carrier: [
    ...['OP_CARRIER_AIRLINE_ID', 'AIRLINE_ID', 'DOT_ID_Reporting_Airline', 'DOT_ID_Operating_Airline'],
    ...['MKT_UNIQUE_CARRIER', 'MKT_CARRIER', 'Marketing_Airline_Network', 'IATA_Code_Marketing_Airline'],
    ...['MKT_CARRIER_AIRLINE_ID', 'DOT_ID_Marketing_Airline'],
  ],
  flight_number: ['MKT_CARRIER_FL_NUM', 'Flight_Number_Marketing_Airline'],
  origin: ['ORIGIN_AIRPORT_ID', 'ORIGIN_AIRPORT_SEQ_ID'],
  dest: ['DEST_AIRPORT_ID', 'DEST_AIRPORT_SEQ_ID'],
};

export function flightNames(field: FlightField): string[] {
  return [...FLIGHT_LAYOUTS.map(({ columns }) => columns), LAST_RESORTS, EVERYDAY_NAMES].flatMap(
    (columns) => columns[field] ?? [],
  );
}
