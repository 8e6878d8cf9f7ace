export {
  attachTable,
  type Catalog,
  catalogOf,
  EMPTY_CATALOG,
  filesOf,
  filledColumns,
  type Partition,
  readCatalog,
  withAllTables,
} from './catalog';
export type { ColumnType, EventField, EventForm, FactTable, MergeRule } from './declaration';
export * from './schemas';
export { defineRows } from './rows';
export type { DoubtfulEnd, Hints, RawPart, Source, SourceStation } from './sources';
export { ingestedSince, type LastIngest, lastIngestOf, readLastIngest } from './undo';
