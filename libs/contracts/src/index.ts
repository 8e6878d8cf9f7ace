export { allCalls, type Call, PACKAGE, pathFields, type Scope, undecoded } from './calls';
export { openApiDocument } from './openapi';
export { ERROR_CODE_TRAILER, errorOf, STATUSES } from './statuses';

export type * from './generated/tarmac/v1/events';
export type * from './generated/tarmac/v1/failure';
export type * from './generated/tarmac/v1/insights';
export type * from './generated/tarmac/v1/models';
export type * from './generated/tarmac/v1/monitoring';
export type * from './generated/tarmac/v1/predictions';
export type * from './generated/tarmac/v1/runs';
export type * from './generated/tarmac/v1/uploads';
