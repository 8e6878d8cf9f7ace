import { preprocess, type RawBatch } from '@tarmac/preprocessing';
import { withEngine } from '@tarmac/spark';
import type { Step } from '@tarmac/steps';

/** Raw files to the lake's tables. */
export const preprocessStep: Step<RawBatch> = async (context, { runId, settings, input }) => {
  const ingest = await withEngine(context, settings.engine, (onEngine) => preprocess(onEngine, input), { runId });
  return { result: { ingest } };
};
