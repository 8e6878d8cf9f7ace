export type { AsOfJoin, Dialect } from './dialect';
export { duckDbDialect } from './duckdb-dialect';
export { sparkDialect } from './spark-dialect';
