import { findAirport } from '@tarmac/airports';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { dateOf, Dictionary, LEG_TEXTS, legsOf } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import { OUTCOMES, type RowValues } from '../answer/completion';
import type { Flight, Place, When } from '../question/flight';
import type { Question } from '../question/question';
import { askedInstant, timingOf } from '../question/timing';

export interface SubjectsRequest extends When {
  /** A table or a bracketed query with the columns of `flights`. */
  readonly subjects: string;
  /** In place of `as_of` and `lead_min`: SQL over those columns for each flight's own instant. */
  readonly at?: string;
  /** SQL for numbers to carry along, such as labels. */
  readonly values?: readonly string[];
  readonly reasons?: boolean;
  /** Leaves each flight's own news out, so that the model alone answers. */
  readonly blind?: boolean;
  readonly figuresOnly?: boolean;
  /** The rows are the tables' own, so what became of each flight is read from its row rather than looked up. */
  readonly recorded?: boolean;
}

/** The rows of a table of flights as questions, in order of date and scheduled departure. */
export interface Subjects {
  readonly questions: readonly Question[];
  readonly given: RowValues;
  readonly values: readonly Float64Array[];
}

const ORDER = 'flight_date, sched_dep_utc, carrier, flight_number, origin, dest, sched_arr_utc, tail_number';
const NAMING = [...LEG_TEXTS.map((name) => `${name}_code`), 'day', 'dep_at', 'arr_at'];
/** A row has these exactly, where a query has them worked out. */
const EXACT = ['miles', 'dep_clock', 'arr_clock'];

const present = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);

function remembered<Key, Value>(valueOf: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => values.get(key) ?? values.set(key, valueOf(key)).get(key)!;
}

function flightsOf(columns: readonly Float64Array[], dictionary: Dictionary): Flight[] {
  const column = (name: string): Float64Array => columns[NAMING.indexOf(name)]!;
  const [carrier, number, tail, origin, dest] = LEG_TEXTS.map((name) => column(`${name}_code`));
  const [day, departs, arrives] = ['day', 'dep_at', 'arr_at'].map(column);
  const dateText = remembered(dateOf);
  const place = remembered((key: number): Place => {
    const code = dictionary.textOf(key)!;
    return { zone: 'UTC', latitude: NaN, longitude: NaN, ...findAirport(code), code };
  });
  return Array.from(day!, (own, row) => ({
    date: dateText(own),
    day: own,
    carrier: dictionary.textOf(carrier![row]!),
    number: present(Number(dictionary.textOf(number![row]!))),
    tail: dictionary.textOf(tail![row]!),
    origin: place(origin![row]!),
    dest: place(dest![row]!),
    departs: departs![row]!,
    arrives: present(arrives![row]!),
  }));
}

export async function readSubjects(
  session: Session,
  model: Model,
  request: SubjectsRequest,
  now: number,
): Promise<Subjects> {
  const { subjects, at, values = [], reasons = false, recorded } = request;
  const asked = askedInstant(request);
  await session.define({ name: 'subject_legs', sql: legsOf(`${subjects} s`, duckDbDialect) });
  const dictionary = new Dictionary();
  await dictionary.addFrom(session, `SELECT unnest([${LEG_TEXTS.join()}]) FROM subject_legs`);
  await dictionary.define(session);
  const names = [...EXACT, ...(recorded ? OUTCOMES : [])];
  const select = [...NAMING, ...names, at ? duckDbDialect.epochMinutes(at) : 'NULL', ...values];
  const columns = await session.columns(
    `SELECT ${select.map((sql) => `CAST(${sql} AS DOUBLE)`).join()}
    FROM (${dictionary.coded('subject_legs', LEG_TEXTS)}) ORDER BY ${ORDER}`,
    'DOUBLE',
  );
  const flights = flightsOf(columns.splice(0, NAMING.length), dictionary);
  const given = Object.fromEntries(names.map((name) => [name, columns.shift()!]));
  const instants = columns.shift()!;
  const questions = flights.map((flight, row) => {
    const timing = timingOf(model, flight, present(instants[row]!) ?? asked(flight), now);
    return {
      flight,
      timing: request.blind ? { ...timing, until: -Infinity } : timing,
      inbound: undefined,
      reasons,
      figuresOnly: request.figuresOnly,
    };
  });
  return { questions, given, values: columns };
}
