export type { IngestSummary, RawBatch } from '@tarmac/preprocessing';
export type { InputFile } from '@tarmac/tabular';
export { ingest, ingestRaw } from './ingest';
export { type IngestOptions, parseIngestOptions } from './options';
export { readFiles, type ReadFiles, type RejectedRow } from './read-files';
