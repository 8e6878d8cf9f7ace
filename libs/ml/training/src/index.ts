export type { Audit } from './experiments/audit';
export { saveComparison, type SavedComparison } from './pages';
export { train, type TrainOptions, type TrainResult } from './train';
export { atEveryLead, whyNoForecast } from './forecast/leads';
