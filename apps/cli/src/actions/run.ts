import type { GlobalOptions } from '../shell/options';
import { performOnBackend } from '../shell/perform';
import { describePipeline } from '../text/training';
import { type IngestFlags, ingestOptionsOf } from './ingest-flags';
import { type TrainFlags, trainRequestOf } from './train';

/** The JSON is that of `train`, with that of `ingest` under `ingest`. */
export function run(paths: string[], flags: GlobalOptions & IngestFlags & TrainFlags): Promise<void> {
  return performOnBackend(flags, async (backend) => {
    const request = { ...(await trainRequestOf(flags)), paths, options: await ingestOptionsOf(flags) };
    const result = await (await backend.pipeline()).run(request);
    return { json: result, text: describePipeline(result) };
  });
}
