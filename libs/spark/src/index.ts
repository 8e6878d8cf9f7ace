export { type FitJob, type Fitter, isFitter, type ModelPlan } from './fitter';
export { type EngineOptions, withEngine } from './with-engine';
export { discardRun } from './discard-run';
