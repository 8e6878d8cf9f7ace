export { Cluster } from './cluster';
export { type JobFailure, Supervisor } from './supervisor';
export type { TroubleKind } from './trouble';
export { removeJob } from './remove-job';
