export { Courier } from './courier';
export { followWatch } from './follow';
export { DAYS_KEPT, Journal } from './journal';
export { streamUpdates, watchIn } from './stream';
export { Watcher } from './watcher';
