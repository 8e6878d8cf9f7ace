import type { ConnectionPrediction, Prediction } from '@tarmac/predict';
import type { FlightFlags } from '../actions/flight-flags';
import { type Answerer, askByFlags } from '../actions/one-flight';
import type { Outcome } from '../shell/perform';
import { type Gateway, notRemote } from './gateway';

interface PredictFlags extends FlightFlags {
  readonly model?: string;
  readonly out?: string;
  readonly reasons: boolean;
}

/** A protobuf map is empty where the model has no odds. */
function asLocal({ odds, ...prediction }: Prediction): Prediction {
  return odds && Object.keys(odds).length ? { ...prediction, odds } : prediction;
}

/** The gateway answers about one flight, with the promoted model and its live events. */
export async function predict(
  { predictions, models }: Gateway,
  flags: PredictFlags,
  files: string[],
): Promise<Outcome> {
  if (files.length) throw notRemote('`tarmac predict` with files');
  if (flags.model || flags.out) throw notRemote(`\`tarmac predict ${flags.model ? '--model' : '--out'}\``);
  const answerer: Answerer = {
    predict: async (query) => asLocal((await predictions.predict(query)) as Prediction),
    connect: async (query) => (await predictions.predictConnection(query)) as ConnectionPrediction,
    describeModel: (id) => models.getModel({ id }),
  };
  return askByFlags(answerer, flags);
}
