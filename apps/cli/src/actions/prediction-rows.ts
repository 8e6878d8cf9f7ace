import type { FileAnswer, FilePrediction } from '@tarmac/predict';

const NOT_LEFT = 'The model predicts once a flight has left, and this one has not.';

/** A flight and its answer side by side, in the order of a table's columns. */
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
    sched_arr_utc: answer?.sched_arr_utc,
    model_id: answer?.model_id,
    known: answer?.known,
  };
}
