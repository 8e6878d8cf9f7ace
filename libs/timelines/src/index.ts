export type { Definition, Formula, Lookup, Timeline } from './definitions';
export { Evaluator } from './evaluator';
export { type Plan, planOf, timelinesOf } from './plan';
export { sqlStepsOf } from './sql-steps';
export { Words } from './words';
