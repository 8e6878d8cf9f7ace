import { TarmacError } from '@tarmac/core';
import { type FlightQuery, LivePredictor, predictConnection, predictFiles, type Prediction } from '@tarmac/predict';
import type { Answered, Predictions } from '../backend';
import { type LocalOptions, withStageContext } from './context';
import { withModel } from './with-model';

function withPredictor<T>(
  options: LocalOptions,
  modelId: string | undefined,
  ask: (live: LivePredictor) => Promise<T>,
): Promise<Answered<T>> {
  return withStageContext(options, (context) =>
    withModel(context, modelId, async (model) => {
      const live = await LivePredictor.open(context, model);
      return { question: model.manifest.question, answer: await ask(live) };
    }),
  );
}

async function predictFlight(live: LivePredictor, query: FlightQuery): Promise<Prediction> {
  const result = (await live.predict([query]))[0]!;
  if (result instanceof TarmacError) throw result;
  return result;
}

export function localPredictions(options: LocalOptions): Predictions {
  return {
    flight: (query, modelId) => withPredictor(options, modelId, (live) => predictFlight(live, query)),
    connection: (request, modelId) => withPredictor(options, modelId, (live) => predictConnection(live, request)),
    files: (request, modelId) =>
      withStageContext(options, (context) =>
        withModel(context, modelId, async (model) =>
          predictFiles(context, model, await LivePredictor.open(context, model), request),
        ),
      ),
  };
}
