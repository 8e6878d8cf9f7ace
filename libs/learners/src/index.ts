export { factorizationLearner } from './factorization';
export { linearLearner } from './linear';
export { networkLearner } from './network';
export {
  type FactorizationSettings,
  factorizationSettings,
  type LinearSettings,
  linearSettings,
  type NetworkSettings,
  networkSettings,
} from './settings';
export { type SavedWeights, saveWeights } from './weights';
