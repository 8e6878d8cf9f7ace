export { recordRun } from './record-run';
export { isFinished, moveTo, type Run, RUN_STATES, type RunState, stopWith } from './run';
export { type LogEntry, LogReader, LogWriter } from './run-log';
export { newRun, type RunFilter, RunStore } from './run-store';
export type { TaskOutcome, ChildMessage, ParentMessage } from './steps/messages';
export { PROMOTIONS, type RunSettings, stepsFor } from './steps/settings';
export {
  type Step,
  STEP_ROLES,
  type StepName,
  type StepOutput,
  type StepsOf,
  type Task,
  type TaskId,
} from './steps/steps';
export { TaskStore } from './steps/task-store';
export * from './uploads';
