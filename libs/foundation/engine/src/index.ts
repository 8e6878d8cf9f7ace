export { DuckDb, type DuckDbOptions } from './duckdb';
export { DuckDbEngine } from './duckdb-engine';
export type { Engine, SqlJob, SqlOutput, SqlStep, WrittenPart } from './engine';
export { parquetScan, Session } from './session';
export { FloatTable } from './float-table';
export { writeOutput } from './output';
export { toJson } from './json-values';
export * from './stage';
export { type FitJob, type Fitter, isFitter, type ModelPlan } from './fitter';
