export { backtest } from './backtest/backtest';
export { renderBacktest } from './backtest/page';
export type { Backtest } from './backtest/result';
export { backtestTables, describeScope } from './backtest/summary';
export type { Audit } from './experiments/audit';
export { saveComparison, type SavedComparison, savePage } from './pages';
export { train, type TrainOptions, type TrainResult } from './train';
export { atEveryLead } from './forecast/leads';
