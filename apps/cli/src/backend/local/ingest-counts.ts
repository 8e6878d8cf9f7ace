import type { IngestSummary } from '@tarmac/ingest';

/** What a run's record keeps of an ingest. */
export function ingestCounts(summary: IngestSummary): Record<string, number> {
  const { rows_in, kept, duplicates, rejects, replaced, rows_added, rows_changed, rows_removed } = summary;
  return { rows_in, kept, duplicates, rejects, replaced, rows_added, rows_changed, rows_removed };
}
