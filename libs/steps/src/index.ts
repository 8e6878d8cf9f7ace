export type { Ending, News, Order } from './messages';
export { PROMOTIONS, type RunSettings, stepsFor } from './settings';
export { type Step, STEP_ROLES, type StepName, type StepOutput, type StepsOf, type Task, type TaskId } from './steps';
export { Workbook } from './workbook';
