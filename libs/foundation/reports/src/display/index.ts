// How numbers, metrics and charts are shown. Browsers load this too, so it imports nothing of Node's.
export type * from './chart-data';
export { describeCoverage } from './known';
export { metricInfo } from './metrics';
export { inUnit, scoresIn } from './monitoring';
export { count, decimal, difference, measure, percent, sum } from './numbers';
export { keysOf, settingText } from './records';
export { capitalised, counted } from './words';
