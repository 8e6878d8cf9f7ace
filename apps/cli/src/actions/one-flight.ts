import type { ConnectionPrediction, FilePrediction, FlightQuery, Prediction } from '@tarmac/predict';
import type { Outcome } from '../shell/perform';
import { type FlightFlags, onwardOf, queryOf, withFlagNames } from './flight-flags';
import { describeConnection, describePrediction } from './prediction-text';

/** Whoever answers: a model in this process, or a gateway. */
export interface Answerer {
  predict(query: FlightQuery): Promise<Prediction>;
  connect(query: {
    first: FlightQuery;
    second: FlightQuery;
    min_connection_min?: number;
  }): Promise<ConnectionPrediction>;
  describeModel(id: string): Promise<{ question: string }>;
}

function inCapitals(query: FlightQuery): FlightQuery {
  const code = (text: string): string => text.trim().toUpperCase();
  return { ...query, carrier: code(query.carrier), origin: code(query.origin), dest: code(query.dest) };
}

/** A flight's JSON is an array of one, with the fields that the flights of a file get and what it knew. */
async function askFlight(answerer: Answerer, query: FlightQuery): Promise<Outcome & { rows: FilePrediction[] }> {
  const prediction = await answerer.predict(query);
  const { flight_date, carrier, flight_number = null, origin, dest } = query;
  const { as_of: predicted_utc, level: knowledge } = prediction.known;
  const rows = [{ flight_date, carrier, flight_number, origin, dest, ...prediction, predicted_utc, knowledge }];
  return {
    rows,
    json: rows,
    text: describePrediction(await answerer.describeModel(prediction.model_id), query, prediction),
  };
}

async function askConnection(answerer: Answerer, first: FlightQuery, flags: FlightFlags): Promise<Outcome> {
  const query = { first, second: inCapitals(onwardOf(first, flags)), min_connection_min: flags.minConnection };
  const connection = await answerer.connect(query);
  return {
    json: connection,
    text: describeConnection(await answerer.describeModel(connection.first.model_id), query, connection),
  };
}

/** Asks about the flight, or the connection, that the flags name. */
export async function askByFlags(
  answerer: Answerer,
  flags: FlightFlags & { readonly reasons: boolean },
): Promise<Outcome & { readonly rows?: FilePrediction[] }> {
  const query = { ...inCapitals(queryOf(flags)), reasons: flags.reasons };
  try {
    return await (flags.connect === undefined ? askFlight(answerer, query) : askConnection(answerer, query, flags));
  } catch (error) {
    throw withFlagNames(error);
  }
}
