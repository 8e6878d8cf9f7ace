import type { Session, StageContext } from '@tarmac/engine';
import { FLIGHT_KEY } from '@tarmac/engine/tables';
import { FEATURE_ROWS, type Knowledge, KNOWLEDGE_LEVELS } from '@tarmac/features';
import { type Model, type RawRows, readRawChunks } from '@tarmac/models';
import { type Answer, answersOf, specAt } from './answers';
import { type GivenFiles, withGivenFeatures } from './given-flights';
import { type Reason, reasonsFor } from './reasons';
import { type FlightCategories, outOfDistributionCheck } from './out-of-distribution';

interface FlightKey extends FlightCategories {
  readonly flight_number: number | null;
  readonly sched_dep_utc: string;
  /** T. Null, and so is the answer, for a flight that never reached the model's moment. */
  readonly predicted_utc: string | null;
}

export interface FilePrediction extends FlightKey, Answer {
  readonly knowledge: Knowledge;
  readonly reasons?: readonly Reason[];
  readonly warnings: readonly string[];
}

export interface PredictRequest extends GivenFiles {
  readonly reasons: boolean;
  /** Takes the predictions a block at a time, in order of date and scheduled departure. */
  readonly write: (predictions: FilePrediction[]) => Promise<void>;
}

const ORDER = 'flight_date, sched_dep_utc, carrier, flight_number, origin, dest';
const NOT_REACHED = 'The model predicts once a flight has left, and this one has not.';

async function* blocksOf(session: Session, model: Model): AsyncGenerator<[FlightKey[], RawRows]> {
  const from = `${FEATURE_ROWS} ORDER BY ${ORDER}`;
  const keys = await session.all<FlightKey>(`SELECT ${FLIGHT_KEY.join()}, predicted_utc FROM ${from}`);
  let start = 0;
  for await (const rows of readRawChunks(session, model, from))
    yield [keys.slice(start, (start += rows.raw.rows)), rows];
}

/** Scores the flights in some files, each as of its own T. */
export async function predictFiles(context: StageContext, model: Model, request: PredictRequest): Promise<void> {
  const warningsOf = outOfDistributionCheck(model);
  await withGivenFeatures(context, specAt(model, request.lead), request, async (session, advance) => {
    for await (const [flights, rows] of blocksOf(session, model)) {
      const answers = answersOf(model, rows);
      const reasons = request.reasons ? await reasonsFor(model, rows, flights) : undefined;
      const predictions = flights.map((flight, row): FilePrediction => {
        const knowledge = KNOWLEDGE_LEVELS[rows.knowledge[row]!]!;
        if (flight.predicted_utc === null) return { ...flight, knowledge, warnings: [NOT_REACHED] };
        return { ...flight, ...answers[row], knowledge, reasons: reasons?.[row], warnings: warningsOf(flight) };
      });
      await request.write(predictions);
      advance(flights.length);
    }
  });
}
