import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import type { Knowledge } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import type { Outcome } from '../answer/answer-block';
import type { Prediction } from '../answer/prediction';
import { instantText } from '../question/fields';
import type { Flight } from '../question/flight';
import type { GivenFiles } from './given-files';
import { type KnownTables, scoreFiles } from './score-files';

/** A flight of a file, with its answer. */
export interface FileAnswer {
  readonly flight_date: string;
  readonly carrier?: string | undefined;
  readonly flight_number?: number | undefined;
  readonly origin: string;
  readonly dest: string;
  readonly sched_dep_utc: string;
  /** There is none for a flight that has not left, from a model that predicts once it has. */
  readonly prediction?: Prediction | undefined;
}

/** The same side by side, as the command prints it. */
export interface FilePrediction extends Partial<Prediction> {
  readonly flight_date: string;
  readonly carrier: string | null;
  readonly flight_number: number | null;
  readonly origin: string;
  readonly dest: string;
  readonly sched_dep_utc: string;
  /** T. Null, and there is no answer, for a flight that never reached the model's moment. */
  readonly predicted_utc: string | null;
  readonly knowledge: Knowledge;
  readonly warnings: string[];
}

export interface PredictRequest extends GivenFiles {
  readonly reasons: boolean;
  /** Takes the predictions a block at a time, in order of date and scheduled departure. */
  readonly write: (predictions: FileAnswer[]) => Promise<void>;
}

function fileAnswerOf({ date, carrier, number, origin, dest, departs }: Flight, outcome: Outcome): FileAnswer {
  return {
    flight_date: date,
    carrier,
    flight_number: number,
    origin: origin.code,
    dest: dest.code,
    sched_dep_utc: instantText(departs),
    prediction: outcome instanceof TarmacError ? undefined : outcome,
  };
}

export function predictFiles(
  context: StageContext,
  model: Model,
  tables: KnownTables,
  request: PredictRequest,
): Promise<void> {
  return scoreFiles(context, model, tables, {
    ...request,
    take: ({ flights, outcomes }) => request.write(flights.map((flight, row) => fileAnswerOf(flight, outcomes[row]!))),
  });
}
