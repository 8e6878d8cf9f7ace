export { exportFlightRows, exportTable } from './export';
export { type QueryResult, runQuery } from './query';
export { type Destination, destinationOf, type FileFormat, writeRows } from './write-file';
