import type { ConnectionPrediction, Prediction } from '@tarmac/predict';
import type { Predictions } from '../backend';
import type { Gateway } from './gateway';
import { notRemote } from './not-remote';

/** A protobuf map is empty where the model has no odds. */
function withoutEmptyOdds({ odds, ...prediction }: Prediction): Prediction {
  return odds && Object.keys(odds).length ? { ...prediction, odds } : prediction;
}

function refuseModel(modelId?: string): void {
  if (modelId) throw notRemote('`tarmac predict --model`');
}

/** The gateway answers with the promoted model and its live events. */
export function remotePredictions({ predictions, models }: Gateway): Predictions {
  const questionOf = async ({ model_id: id }: Prediction): Promise<string> => (await models.getModel({ id })).question;
  return {
    async flight(query, modelId) {
      refuseModel(modelId);
      const answer = withoutEmptyOdds((await predictions.predict(query)) as Prediction);
      return { answer, question: await questionOf(answer) };
    },
    async connection(request, modelId) {
      refuseModel(modelId);
      const answer = (await predictions.predictConnection(request)) as ConnectionPrediction;
      return { answer, question: await questionOf(answer.first) };
    },
    files: () => Promise.reject(notRemote('`tarmac predict` with files')),
  };
}
