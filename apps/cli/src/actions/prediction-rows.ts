import { duckDbDialect } from '@tarmac/engine/sql';
import type { FileAnswer, FilePrediction } from '@tarmac/predict';

const NOT_LEFT = 'The model predicts once a flight has left, and this one has not.';

/** A flight and its answer side by side. */
export function rowOf(flight: FileAnswer, reasons = true): FilePrediction {
  const { prediction: answer } = flight;
  return {
    flight_date: flight.flight_date,
    carrier: flight.carrier ?? null,
    flight_number: flight.flight_number ?? null,
    origin: flight.origin,
    dest: flight.dest,
    sched_dep_utc: flight.sched_dep_utc,
    predicted_utc: answer?.known.as_of ?? null,
    probability: answer?.probability,
    delay_min: answer?.delay_min,
    elapsed_ratio: answer?.elapsed_ratio,
    odds: answer?.odds,
    median_min: answer?.median_min,
    p90_min: answer?.p90_min,
    cancel_probability: answer?.cancel_probability,
    knowledge: answer?.known.level ?? 'schedule',
    reasons: reasons ? answer?.reasons : undefined,
    warnings: answer?.warnings ?? [NOT_LEFT],
    status: answer?.status,
    sched_arr_utc: answer?.sched_arr_utc,
    model_id: answer?.model_id,
    known: answer?.known,
  };
}

/** The fields that a table has, in its order, if the rows have them. */
const FIELDS = {
  flight_date: 'DATE',
  carrier: 'TEXT',
  flight_number: 'INTEGER',
  origin: 'TEXT',
  dest: 'TEXT',
  sched_dep_utc: 'TIMESTAMP',
  predicted_utc: 'TIMESTAMP',
  probability: 'DOUBLE',
  delay_min: 'DOUBLE',
  elapsed_ratio: 'DOUBLE',
  odds: 'MAP(TEXT, DOUBLE)',
  median_min: 'DOUBLE',
  p90_min: 'DOUBLE',
  cancel_probability: 'DOUBLE',
  knowledge: 'TEXT',
  reasons: 'STRUCT(text TEXT)[]',
  warnings: 'TEXT[]',
  status: 'TEXT',
  sched_arr_utc: 'TIMESTAMP',
  model_id: 'TEXT',
  known: `STRUCT(history_age_days INTEGER, carrier_coverage DOUBLE, origin_coverage DOUBLE, dest_coverage DOUBLE,
    aircraft_coverage DOUBLE, aircraft_known BOOLEAN, standstill BOOLEAN)`,
} satisfies Partial<Record<keyof FilePrediction, string>>;
export type Field = keyof typeof FIELDS;
export const FIELD_NAMES = Object.keys(FIELDS) as readonly Field[];

/** A table has no room for lists: reasons and warnings become text, and each of the odds a column. */
const FLATTENED: Partial<Record<Field, string>> = {
  odds: [15, 30, 60, 120].map((minutes) => `odds['${minutes}'] AS odds_${minutes}`).join(),
  reasons: "array_to_string([r.text FOR r IN reasons], ' ') AS reasons",
  warnings: "array_to_string(warnings, ' ') AS warnings",
  known: 'known.*',
};

/** A query for the rows in a JSON file as a table. */
export function tableOf(path: string, present: ReadonlySet<Field>): string {
  const fields = FIELD_NAMES.filter((name) => present.has(name));
  const columns = fields.map((name) => `${name}: '${FIELDS[name]}'`).join();
  return `SELECT ${fields.map((name) => FLATTENED[name] ?? name).join()}
    FROM read_json(${duckDbDialect.text(path)}, format = 'array', columns = {${columns}})`;
}
