export type { Audit } from './audit';
export { compareModels, type Comparison } from './compare';
export { train, type TrainOptions, type TrainResult } from './train';
export { atEveryLead, obstacleTo } from './forecast/leads';
