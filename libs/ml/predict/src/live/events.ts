import { stationOf } from '@tarmac/airports';
import { TarmacError } from '@tarmac/core';
import {
  type Declared,
  type EventField,
  FACT_TABLE_NAMES,
  FACT_TABLES,
  type FactTableName,
} from '@tarmac/engine/tables';
import { dayOf } from '@tarmac/features';
import { airportIn, codeIn, instantIn, instantText, numberIn, refuse } from '../question/fields';
import { clockAt, type FlightFields, parseFlight } from '../question/flight';
import { withMetar } from './metar-event';

type Value = string | number | boolean | undefined;
type Values = Readonly<Record<string, Value>>;

type ValueOf<Field> = Field extends { type: 'integer' | 'number' }
  ? number
  : Field extends { type: 'flag' }
    ? boolean
    : string;
type RequiredIn<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { required: true } ? Name : never;
}[keyof Fields];
type ValuesOf<Fields> = { readonly [Name in RequiredIn<Fields>]: ValueOf<Fields[Name]> } & {
  readonly [Name in Exclude<keyof Fields, RequiredIn<Fields>>]?: ValueOf<Fields[Name]> | undefined;
};

/** An event in the form that its table declares. A field that is left out keeps its earlier value. */
export type EventOf<Table extends FactTableName> = ValuesOf<Declared[Table]['event']['fields']> &
  (Declared[Table]['event'] extends { extras: infer Extras } ? ValuesOf<Extras> : unknown) &
  (Declared[Table]['event'] extends { namesFlight: true } ? FlightFields : unknown);

/** A flight's schedule, and what has happened to it so far. */
export type FlightEvent = EventOf<'flights'>;
export type WeatherEvent = EventOf<'weather'>;

export type EventBatch = { readonly [Table in FactTableName]?: readonly EventOf<Table>[] | undefined } & {
  /** When the server took it in, which is when its news became known unless an event says otherwise. */
  readonly received_utc?: string | undefined;
};

/** An event as some of the columns of a table's row. */
export interface EventRow {
  readonly table: FactTableName;
  /** Events with one key are about one row. A numbered flight's leaves its time out, so that it can be retimed. */
  readonly key: string;
  /** The day of the table's `time`, as days since 1970. */
  readonly day: number;
  readonly values: Values;
  /** The fields that fill no column. */
  readonly extras: Values;
  /** The batch's `received_utc`, in minutes since 1970. */
  readonly received: number | undefined;
  /** It is a correction, of which no earlier value of the row survives. */
  readonly replaces: boolean;
}

function scheduleOf(event: FlightFields): Values {
  const { date, carrier, number, tail, origin, dest, departs, arrives } = parseFlight(event);
  return {
    flight_date: date,
    carrier,
    flight_number: number,
    origin: origin.code,
    dest: dest.code,
    sched_dep_utc: instantText(departs),
    tail_number: tail,
    sched_dep_local: clockAt(origin, departs),
    ...(arrives !== undefined && { sched_arr_utc: instantText(arrives), sched_arr_local: clockAt(dest, arrives) }),
  };
}

const isoInstant = (minute: number): string => new Date(Math.round(minute * 60_000)).toISOString();

function instantValue(name: string, text: string | undefined, notBefore: string | undefined, earlier: Values): string {
  const instant = isoInstant(instantIn(name, text));
  const least = notBefore && earlier[notBefore];
  return least && instant < least ? refuse(name, text, `an instant that is not before ${notBefore}`) : instant;
}

/** `earlier` holds the checked values of the fields that are declared before this one. */
function fieldValue(name: string, field: EventField, given: Value, earlier: Values): Value {
  const text = given as string | undefined;
  if ((given == null || given === '') && !field.required)
    return field.type === 'instant' && field.notBefore ? earlier[field.notBefore] : undefined;
  switch (field.type) {
    case 'integer':
    case 'number':
      return (
        numberIn(name, given as number, ...field.range, field.type === 'integer') ?? refuse(name, given, 'a number')
      );
    case 'flag':
      return typeof given === 'boolean' ? given : refuse(name, given, 'true or false');
    case 'station':
      return stationOf(codeIn(name, text, 'JFK or KJFK'));
    case 'airport':
      return airportIn(name, text).code;
    case 'text':
      return field.pattern.test(text ?? '') ? text : refuse(name, text, field.wanted);
    case 'instant':
      return instantValue(name, text, field.notBefore, earlier);
  }
}

function checked(
  fields: Partial<Record<string, EventField>>,
  event: Values,
  values: Record<string, Value> = {},
): Values {
  for (const [name, field] of Object.entries(fields)) values[name] = fieldValue(name, field!, event[name], values);
  return values;
}

/** Nothing is known later than it was received. A mistyped year would otherwise outrank every event to come. */
function knownBy(received: number | undefined, extras: Values): Values {
  if (received === undefined || extras['known_utc'] === undefined) return extras;
  const latest = isoInstant(received);
  return extras['known_utc'] > latest ? { ...extras, known_utc: latest } : extras;
}

function rowOf(table: FactTableName, given: Values, received: number | undefined): EventRow {
  const { event: form, key, time } = FACT_TABLES[table];
  const extras = knownBy(received, checked(form.extras ?? {}, given));
  const { event, corrects } = extras['metar']
    ? withMetar(given, received ?? Date.now() / 60_000)
    : { event: given, corrects: false };
  const values = checked(form.fields, event, form.namesFlight ? scheduleOf(event as unknown as FlightFields) : {});
  const naming = values['flight_number'] === undefined ? key : key.filter((column) => column !== 'sched_dep_utc');
  const day = dayOf(String(values[time]));
  return {
    table,
    key: JSON.stringify(naming.map((column) => values[column])),
    day,
    values,
    extras,
    received,
    replaces: corrects,
  };
}

function rowsOf(table: FactTableName, events: readonly object[], received: number | undefined): EventRow[] {
  return events.map((event, index) => {
    try {
      return rowOf(table, event as Values, received);
    } catch (error) {
      if (!(error instanceof TarmacError)) throw error;
      throw new TarmacError(error.code, error.reason, {
        ...error.details,
        place: `${table}[${index}].${error.details.place}`,
      });
    }
  });
}

/** Throws an error that names the first bad field, so that a batch is taken whole or not at all. */
export function checkEvents(batch: EventBatch): EventRow[] {
  const received = batch.received_utc ? instantIn('received_utc', batch.received_utc) : undefined;
  return FACT_TABLE_NAMES.flatMap((table) => rowsOf(table, batch[table] ?? [], received));
}
