export type { Audit } from './audit';
export { saveComparison, type SavedComparison } from './pages';
export { train, type TrainOptions, type TrainResult } from './train';
export { atEveryLead, obstacleTo } from './forecast/leads';
