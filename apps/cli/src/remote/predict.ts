import type { Prediction } from '@tarmac/live';
import { type FlightFlags, queryOf } from '../actions/flight-flags';
import { describePrediction } from '../actions/prediction-text';
import type { Outcome } from '../shell/perform';
import { type Gateway, notRemote } from './gateway';

interface PredictFlags extends FlightFlags {
  readonly model?: string;
  readonly out?: string;
  readonly reasons: boolean;
}

/** The gateway answers about one flight, with the promoted model and its live events. */
export async function predict(
  { predictions, models }: Gateway,
  flags: PredictFlags,
  files: string[],
): Promise<Outcome> {
  if (files.length) throw notRemote('`tarmac predict` with files');
  if (flags.model || flags.out) throw notRemote(`\`tarmac predict ${flags.model ? '--model' : '--out'}\``);
  const query = queryOf(flags);
  const prediction = (await predictions.predict({ ...query, reasons: flags.reasons })) as Prediction;
  const [carrier, origin, dest] = [query.carrier, query.origin, query.dest].map((code) => code.trim().toUpperCase());
  const { flight_date, flight_number = null } = query;
  const key = { flight_date, carrier: carrier!, flight_number, origin: origin!, dest: dest! };
  const { as_of: predicted_utc, level: knowledge } = prediction.known;
  return {
    json: [{ ...key, ...prediction, predicted_utc, knowledge }],
    text: describePrediction(await models.getModel({ id: prediction.model_id }), { ...query, ...key }, prediction),
  };
}
