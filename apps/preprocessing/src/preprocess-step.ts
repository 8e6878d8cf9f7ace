import { preprocess, type RawBatch } from '@tarmac/ingest';
import type { Step } from '@tarmac/runs';
import { withEngine } from '@tarmac/spark';

/** Raw files to the lake's tables. */
export const preprocessStep: Step<RawBatch> = async (context, { runId, settings, input }) => {
  const ingest = await withEngine(context, settings.engine, (onEngine) => preprocess(onEngine, input), { runId });
  return { result: { ingest } };
};
