import type { ErrorCode } from '@tarmac/core';
import type { StageEvent } from '@tarmac/engine';
import type { StepOutput, Task } from './steps';
import type { Attempt } from './task-store';

/** From a worker to the process that does one of its tasks. */
export type ParentMessage =
  | {
      readonly kind: 'start';
      readonly attempt: Attempt;
      readonly task: Task;
      readonly lake: string;
      readonly memoryBytes?: number;
    }
  | { readonly kind: 'abort'; readonly code: ErrorCode; readonly message: string };

export type TaskOutcome =
  | { readonly kind: 'done'; readonly output: StepOutput }
  | { readonly kind: 'failed'; readonly code: ErrorCode; readonly message: string; readonly stack?: string }
  /** Through no fault of the task's, so that it is worth trying again. */
  | { readonly kind: 'interrupted'; readonly message: string };

/** From that process to its worker. */
export type ChildMessage = TaskOutcome | { readonly kind: 'event'; readonly event: StageEvent };
