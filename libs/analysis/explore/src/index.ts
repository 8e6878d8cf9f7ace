export type { Exploration, Group, Scope } from './exploration/exploration';
export { describeScope } from './exploration/page/page';
export { publishExploration } from './exploration/publish';
export { exportFlightRows, exportTable } from './queries/export';
export { type QueryResult, runQuery } from './queries/query';
export { type Destination, destinationOf, type FileFormat, writeRows } from './queries/write-file';
