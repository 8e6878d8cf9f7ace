export { readReferences } from './names';
export { countRows, preprocess } from './preprocess';
export { revise, type Surroundings } from './revise';
export { counted, type IngestSummary, type RawBatch, type RowCounts, type SkippedFile, sumOf } from './summary';
