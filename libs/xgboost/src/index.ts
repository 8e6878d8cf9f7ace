export { loadXgboost } from './c-api';
export type { TreeSettings } from './grow';
export { classShareLearner, treeLearner } from './learners';
export { XGBOOST_VERSION } from './library';
export { readSingleTree, type Tree } from './tree';
export { serveTrainingThread } from './training-thread';
