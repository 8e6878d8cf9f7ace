export { ingest, ingestRaw } from './ingestion/ingest';
export { type IngestOptions, parseIngestOptions } from './ingestion/options';
export { readFiles, type ReadFiles, type RejectedRow } from './ingestion/read-files';
export { readReferences } from './preprocessing/names';
export { countRows, preprocess } from './preprocessing/preprocess';
export { revise, type KnownSources } from './preprocessing/revise';
export { undoIngest, type UndoSummary } from './preprocessing/undo';
export {
  counted,
  type IngestSummary,
  type RawBatch,
  type RowChanges,
  type RowCounts,
  type SkippedFile,
  sumOf,
} from './preprocessing/summary';
export { type Downloaded, downloadMonths, type DownloadRequest } from './downloads/download-months';
export * from './sample-data';
