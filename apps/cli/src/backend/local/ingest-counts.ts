import type { IngestSummary } from '@tarmac/ingest';

/** What a run's record keeps of an ingest. */
export function ingestCounts({ rows_in, kept, duplicates, rejects, replaced }: IngestSummary): Record<string, number> {
  return { rows_in, kept, duplicates, rejects, replaced };
}
