export { type DaySpan, defineCodedBase } from './base-tables';
export { type FeaturePlan, outputOf, planFeatures } from './catalogue';
export { attachContext, contextOf, dateOf, dayOf, hasOutcomes, spanOf } from './context';
export { defineFeatureRows, FEATURE_ROWS } from './feature-rows';
export { joinFeatures, runJoinTask } from './join';
export { type JoinTask, planJoin } from './join-plan';
export { listFeatures, selectFeatures } from './select';
export type * from './settings';
export { GROUP_NAMES, KNOWLEDGE_LEVELS } from './settings';
