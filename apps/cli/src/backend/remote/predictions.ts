import type { FileChunk } from '@tarmac/contracts';
import type { ConnectionPrediction, Prediction } from '@tarmac/predict';
import type { FilesRequest, Predictions } from '../backend';
import type { Gateway } from './gateway';
import { notRemote } from './not-remote';
import { chunksOf, sourceOfAll } from './upload';

/** A protobuf map is empty where the model has no odds. */
function withoutEmptyOdds({ odds, ...prediction }: Prediction): Prediction {
  return odds && Object.keys(odds).length ? { ...prediction, odds } : prediction;
}

function refuseModel(modelId?: string): void {
  if (modelId) throw notRemote('`tarmac predict --model`');
}

async function predictFiles(gateway: Gateway, { files, options, write, ...when }: FilesRequest): Promise<void> {
  const { predictions, report, signal } = gateway;
  const first: Partial<FileChunk> = { ...when, options: JSON.stringify(options ?? {}) };
  const chunks = chunksOf(await sourceOfAll(files), gateway, first);
  let done = 0;
  for await (const { answers, total, warnings, notes } of predictions.predictFile(chunks, { signal })) {
    for (const message of warnings) report({ kind: 'warning', message });
    for (const message of notes) report({ kind: 'note', message });
    if (answers.length === 0) continue;
    await write(
      answers.map(({ prediction, ...flight }) => ({
        ...flight,
        prediction: prediction && withoutEmptyOdds(prediction as Prediction),
      })),
    );
    report({ kind: 'progress', message: 'Scoring flights', done: (done += answers.length), total });
  }
}

/** The gateway answers with the promoted model and its live events. */
export function remotePredictions(gateway: Gateway): Predictions {
  const { predictions, models } = gateway;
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
    async files(request, modelId) {
      refuseModel(modelId);
      await predictFiles(gateway, request);
    },
  };
}
