export {
  attachTable,
  type Catalog,
  catalogOf,
  EMPTY_CATALOG,
  filledColumns,
  type Partition,
  readCatalog,
} from './catalog';
export { type ColumnType, emptyTable, FLIGHT_KEY, SCHEMAS, type TableName } from './schemas';
export { defineRows } from './rows';
export type { Hints, RawPart, Source, SourceStation } from './sources';
