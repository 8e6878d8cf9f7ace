import { TarmacError } from '@tarmac/core';
import { type Header, plainName } from '../header';
import { FLIGHT_FIELDS, FLIGHT_LAYOUTS, type FlightField, flightNames, LOOSE_NAMES } from './layouts';

const FIELDS = Object.keys(FLIGHT_FIELDS) as FlightField[];
const KNOWN = new Set(FIELDS.flatMap(flightNames).map(plainName));
const OUTCOMES = FIELDS.filter((field) => /delay|late|^elapsed|^taxi|^cancel|^diverted/.test(field));

/** Words after a name that change nothing, or that are heeded when the column is read. Other units are not among them. */
const QUALIFIER =
  /(?:[\s_]|\s?[([])(?:minutes|mins?|miles|local(?: time)?|utc|gmt|iata|icao|hh:?mm|[mdy]{2,4}[-/.][mdy]{2}[-/.][mdy]{2,4})[)\]]?\s*$/i;
const AIRPORT_TITLE = /^\W*(origin|destination)?\s*airport\s*:.*\((\w{3})\)/i;

/** A column's name without its unit or format: `Departure delay (Minutes)` is `departuredelay`. */
export function bareName(title: string): string {
  return plainName(KNOWN.has(plainName(title)) ? title : title.slice(0, 200).normalize('NFKC').replace(QUALIFIER, ''));
}

/** Which of a sheet's columns holds each field of a flight. */
export class FlightColumns {
  private readonly names = new Map<FlightField, readonly string[]>();
  private readonly titles: ReadonlyMap<string, string>;
  /** An airport that the lines above the header name, for all the rows. */
  readonly stated: Partial<Record<FlightField, string>> = {};
  /** The column that was taken for the scheduled departure, though its name leaves that open. */
  readonly assumed: string | undefined;

  constructor(
    private readonly header: Header,
    preamble: readonly string[],
  ) {
    this.titles = new Map(header.names.map((title) => [bareName(title), title] as const).reverse());
    for (const field of FIELDS) this.names.set(field, this.titled(flightNames(field)));
    if (!this.has('origin') && !this.has('dest')) for (const end of ['origin', 'dest'] as const) this.take(end);
    for (const line of preamble) this.readTitle(line);
    this.assumed = this.findSchedule();
  }

  get fields(): FlightField[] {
    return FIELDS.filter((field) => this.has(field));
  }

  get hasDate(): boolean {
    return this.has('flight_date') || this.has('year', 'month', 'day') || this.has('sched_dep_utc');
  }

  get hasOutcomes(): boolean {
    return OUTCOMES.some((field) => this.has(field));
  }

  /** Whether its names are those of TranStats, so that it can be downloaded again with more columns. */
  get isFromBts(): boolean {
    return FLIGHT_LAYOUTS.some(
      ({ name, marks }) => /^BTS (TranStats|PREZIP)/.test(name) && marks.every((names) => this.header.has(...names)),
    );
  }

  has(...fields: FlightField[]): boolean {
    return fields.every((field) => field in this.stated || this.header.holds(field, this.names.get(field)));
  }

  /** The SQL name of a field's column, which is then read. */
  cell(field: FlightField): string | undefined {
    return this.header.field(field, this.names.get(field));
  }

  title(field: FlightField): string {
    return this.header.titleFor(field, this.names.get(field)) ?? field;
  }

  private titled(names: readonly string[]): string[] {
    return [...names, ...names.flatMap((name) => this.titles.get(plainName(name)) ?? [])];
  }

  /** Gives a field that has no column one of its loose names, or the column of `donor`. */
  private take(field: keyof typeof LOOSE_NAMES, donor?: FlightField): void {
    if (this.has(field)) return;
    const ends = (['origin', 'dest'] as const).map((end) => plainName(this.title(end)));
    this.names.set(
      field,
      this.titled(LOOSE_NAMES[field]).filter((name) => !ends.includes(plainName(name))),
    );
    if (this.has(field) || !donor || !this.has(donor) || /^act|^at[ad]\b/i.test(this.title(donor))) return;
    this.names.set(field, [this.title(donor)]).set(donor, []);
  }

  private readTitle(line: string): void {
    const [, word, code] = AIRPORT_TITLE.exec(line.slice(0, 500)) ?? [];
    const end = (word ? /^o/i.test(word) : !this.has('origin')) ? 'origin' : 'dest';
    if (code && !this.has(end)) this.stated[end] = code;
  }

  /** In a list with one time for each end and nothing of what happened, those times are the schedule. */
  private findSchedule(): string | undefined {
    const bare = !this.hasOutcomes && !this.isFromBts;
    const lacking = !givesDeparture(this);
    if (lacking) this.take('sched_dep_time', bare ? 'dep_time' : undefined);
    if (lacking && bareName(this.title('sched_elapsed_min')) === bareName(this.title('sched_dep_time'))) {
      this.names.set('sched_elapsed_min', []);
    }
    if (lacking || bare) this.take('sched_arr_time', lacking && bare && !this.has('dep_time') ? 'arr_time' : undefined);
    return lacking && this.has('sched_dep_time') ? this.title('sched_dep_time') : undefined;
  }
}

function givesDeparture(columns: FlightColumns): boolean {
  return (
    columns.has('sched_dep_time') ||
    columns.has('sched_dep_utc') ||
    columns.has('dep_time', 'dep_delay_min') ||
    columns.has('sched_arr_time', 'sched_elapsed_min')
  );
}

const NEEDS = {
  flight_date: ['date', 'FlightDate (FL_DATE)'],
  origin: ['origin', 'Origin (ORIGIN)'],
  dest: ['destination', 'Dest (DEST)'],
  sched_dep_time: ['scheduled departure time', 'CRSDepTime (CRS_DEP_TIME)'],
} as const;

export function lackOf(file: string, columns: FlightColumns, fields: readonly (keyof typeof NEEDS)[]): TarmacError {
  const fix = columns.isFromBts
    ? `On the TranStats download form tick ${fields.map((field) => NEEDS[field][1]).join(', ')}, and for a model also ` +
      'Reporting_Airline (OP_UNIQUE_CARRIER), Tail_Number (TAIL_NUM), DepDelay (DEP_DELAY), CRSArrTime (CRS_ARR_TIME), ' +
      'ArrDelay (ARR_DELAY), Cancelled (CANCELLED) and Diverted (DIVERTED). For a layout of your own, use --map.'
    : `Add a column named ${fields.join(' and one named ')}, or name your own with ${fields.map((field) => `--map ${field}=COLUMN`).join(' ')}.`;
  const reason = `these flights have no ${fields.map((field) => NEEDS[field][0]).join(' and no ')}.`;
  return new TarmacError('invalid_input', reason, { file, fix });
}

/** Refuses a file that does not say when and where its flights were due to go. */
export function requireFlightFields(file: string, columns: FlightColumns): void {
  const present = {
    flight_date: columns.hasDate,
    origin: columns.has('origin'),
    dest: columns.has('dest'),
    sched_dep_time: givesDeparture(columns),
  };
  const lacking = (Object.keys(present) as (keyof typeof present)[]).filter((field) => !present[field]);
  // The clocks may have the date in them, which shows once they are read.
  if (lacking.some((field) => field !== 'flight_date')) throw lackOf(file, columns, lacking);
}
