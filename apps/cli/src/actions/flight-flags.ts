import { airportCodeIn, carrierCodeIn, findAirport, utcOffset } from '@tarmac/airports';
import { TarmacError } from '@tarmac/core';
import type { FlightQuery } from '@tarmac/predict';

export interface FlightFlags {
  readonly carrier?: string;
  readonly origin?: string;
  readonly dest?: string;
  readonly destination?: string;
  readonly date?: string;
  readonly time?: string;
  readonly arrivalTime?: string;
  readonly flightNumber?: { readonly carrier?: string; readonly number: number };
  readonly tailNumber?: string;
  readonly inboundDelay?: number;
  readonly asOf?: string;
  readonly lead?: number;
  readonly reasons: boolean;
  readonly connect?: string;
  readonly minConnection?: number;
}

const FLAGS = {
  carrier: '--carrier',
  origin: '--origin',
  dest: '--dest',
  flight_date: '--date',
  sched_dep_time: '--time',
  sched_arr_time: '--arrival-time',
  flight_number: '--flight-number',
  tail_number: '--tail-number',
  inbound_delay_min: '--inbound-delay',
  as_of: '--as-of',
  lead_min: '--lead',
  min_connection_min: '--min-connection',
} as const;
const REQUIRED = ['carrier', 'origin', 'dest', 'flight_date', 'sched_dep_time'] as const;

const normalizeCode = (code: string): string => code.trim().toUpperCase();
const normalizeAirport = (text: string): string => airportCodeIn(text) ?? normalizeCode(text);

/** The answer's heading and its row for `--out` repeat these. */
function normalizeCodes(query: FlightQuery): FlightQuery {
  const carrier = carrierCodeIn(normalizeCode(query.carrier));
  return { ...query, carrier, origin: normalizeAirport(query.origin), dest: normalizeAirport(query.dest) };
}

/** The local date of a `--time` that begins with its own. */
function dateInTime({ time = '', origin = '' }: FlightFlags): string | undefined {
  const date = /^\d{4}-\d\d-\d\d/.exec(time)?.[0];
  const zone = findAirport(normalizeAirport(origin))?.zone;
  const minute = /(Z|[-+]\d\d:?\d\d)$/.test(time) ? Date.parse(time) / 60_000 : NaN;
  if (!date || !zone || Number.isNaN(minute)) return date;
  return new Date((minute + utcOffset(zone, minute)) * 60_000).toISOString().slice(0, 10);
}

function fieldsOf(flags: FlightFlags): Partial<FlightQuery> {
  return {
    carrier: flags.carrier ?? flags.flightNumber?.carrier,
    origin: flags.origin,
    dest: flags.dest ?? flags.destination,
    flight_date: flags.date ?? dateInTime(flags),
    sched_dep_time: flags.time,
    sched_arr_time: flags.arrivalTime,
    flight_number: flags.flightNumber?.number,
    tail_number: flags.tailNumber,
    inbound_delay_min: flags.inboundDelay,
  };
}

export function namesFlight(flags: FlightFlags): boolean {
  return [...Object.values(fieldsOf(flags)), flags.connect, flags.minConnection].some((value) => value !== undefined);
}

export function queryOf(flags: FlightFlags): FlightQuery {
  const fields = fieldsOf(flags);
  const missing = REQUIRED.filter((field) => fields[field] === undefined).map((field) => FLAGS[field]);
  if (missing.length === 0)
    return normalizeCodes({
      ...(fields as FlightQuery),
      as_of: flags.asOf,
      lead_min: flags.lead,
      reasons: flags.reasons,
    });
  throw new TarmacError('invalid_usage', `The flight lacks ${missing.join(', ')}.`, {
    fix: 'Name it as in --carrier AA --origin JFK --dest LAX --date 2024-09-07 --time 17:30.',
  });
}

/** The flight of `--connect`, which leaves from where the first lands, and by default on the same date. */
export function onwardOf(first: FlightQuery, { connect = '' }: FlightFlags): FlightQuery {
  const [carrier, dest, sched_dep_time, flight_date = first.flight_date, extra] = connect
    .split(',')
    .map((part) => part.trim());
  if (carrier && dest && sched_dep_time && extra === undefined) {
    return normalizeCodes({ carrier, origin: first.dest, dest, flight_date, sched_dep_time, reasons: first.reasons });
  }
  throw new TarmacError('invalid_usage', `--connect cannot take ${JSON.stringify(connect)}.`, {
    fix: 'Write it as in --connect UA,SFO,14:30, with a date after another comma if it leaves on another day.',
  });
}

/** The same error, naming the flag rather than the API's field. */
export function withFlagNames(error: unknown): unknown {
  if (!(error instanceof TarmacError)) return error;
  const field = error.details.place?.replace(/^first\./, '');
  const place = field?.startsWith('second') ? '--connect' : Object.entries(FLAGS).find(([name]) => name === field)?.[1];
  return place ? new TarmacError(error.code, error.reason, { ...error.details, place }) : error;
}
