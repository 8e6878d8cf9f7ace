import type { GlobalOptions } from '../shell/options';
import { performOnBackend } from '../shell/perform';
import { formatIngestSummary } from '../text/ingest';
import { type IngestFlags, ingestOptionsOf } from './ingest-flags';

export function ingestAction(paths: string[], flags: IngestFlags & GlobalOptions): Promise<void> {
  return performOnBackend(flags, async (backend) => {
    const options = await ingestOptionsOf(flags);
    const summary = await (await backend.pipeline()).ingest({ paths, options });
    return { json: summary, text: formatIngestSummary(summary) };
  });
}
