export type { AsOfJoin, Dialect } from './dialect';
export { duckDbDialect } from './duckdb-dialect';
