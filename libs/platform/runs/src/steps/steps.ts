import type { StageContext } from '@tarmac/engine';
import type { WorkerRole } from '@tarmac/server/config';
import type { Run } from '../run';
import type { RunSettings } from './settings';

/** Every step that a run may take, in order, with the role that does it. */
export const STEP_ROLES = {
  fetch: 'ingestion',
  ingest: 'ingestion',
  preprocess: 'preprocessing',
  plan: 'join-coordinator',
  join: 'join-coordinator',
  train: 'training',
  promote: 'training',
} as const satisfies Record<string, WorkerRole>;

export type StepName = keyof typeof STEP_ROLES;

/** Most steps are one task. The step after one that fans out is many. */
export interface TaskId {
  readonly run: string;
  readonly step: StepName;
  readonly index: number;
}

export interface Task<Input = unknown> {
  readonly runId: string;
  readonly settings: RunSettings;
  /** What the step before handed on to this task. */
  readonly input: Input;
}

/** Plain JSON. */
export interface StepOutput {
  /** The input of each task of the next step. By default that is one task, with none. */
  readonly next?: readonly unknown[];
  /** Facts for the run's result. */
  readonly result?: Run['result'];
}

/** A step may be done again after a crash, or twice at once, and must come to the same end. */
export type Step<Input = never> = (context: StageContext, task: Task<Input>) => Promise<StepOutput>;

/** All the steps of a role, so that the compiler finds one that is missing. */
export type StepsOf<Role extends WorkerRole> = {
  readonly [Name in StepName as (typeof STEP_ROLES)[Name] extends Role ? Name : never]: () => Promise<Step>;
};
