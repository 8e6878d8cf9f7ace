import type { Step } from '@tarmac/runs';
import { withEngine } from '@tarmac/spark';
import { train } from '@tarmac/training';

/** Fits and registers the model. With `if_better`, the step after this one decides on its promotion. */
export const trainStep: Step = async (context, { runId, settings }) => {
  const { engine, recipe, promote } = settings;
  const options = { audit: settings.audit, promote: promote === 'if_better' ? 'never' : promote } as const;
  const trained = await withEngine(context, engine, (onEngine) => train(onEngine, recipe!, options), { runId });
  const { model_id, rows, metrics, reused, standing, experiment, audit } = trained;
  return { next: [model_id], result: { model_id, rows, metrics, reused, standing, experiment, audit } };
};
