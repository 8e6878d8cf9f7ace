export { recordRun } from './record-run';
export { repeat } from './repeat';
export { isFinished, moveTo, type Run, RUN_STATES, type RunState, stopWith } from './run';
export { type LogEntry, LogReader, LogWriter } from './run-log';
export { newRun, type RunFilter, RunStore } from './run-store';
