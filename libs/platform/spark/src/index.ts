export { type EngineOptions, withEngine } from './with-engine';
export { discardRun } from './discard-run';
