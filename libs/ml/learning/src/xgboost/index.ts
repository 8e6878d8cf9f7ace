export { loadXgboost } from './c-api';
export type { TreeSettings } from './grow';
export { classShareLearner, readSingleTree, type TreeFitter, treeLearner } from './learners';
export { XGBOOST_VERSION } from './library';
export type { Tree } from './tree';
export { serveTrainingThread } from './training-thread';
