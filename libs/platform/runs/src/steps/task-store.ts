import { createManifest, type Lake, readManifest } from '@tarmac/lake';
import type { Run } from '../run';
import type { RunSettings } from './settings';
import type { StepOutput, Task, TaskId } from './steps';

function outputKey({ run, step, index }: TaskId): string {
  return `runs/work/${run}/outputs/${step}/${index}.json`;
}

function attemptsPrefix({ run, step }: Omit<TaskId, 'index'>): string {
  return `runs/work/${run}/attempts/${step}`;
}

/** The attempts at a task are numbered from 0. */
export interface Attempt extends TaskId {
  readonly number: number;
}

function attemptKey(attempt: Attempt): string {
  return `${attemptsPrefix(attempt)}/${attempt.index}/${attempt.number}`;
}

/** What the tasks of unfinished runs have begun and done. It is in the lake, so no crash and no lost queue loses it. */
export class TaskStore {
  constructor(private readonly lake: Lake) {}

  async taskOf(run: Run, { step, index }: TaskId): Promise<Task> {
    const before = run.steps[run.steps.indexOf(step) - 1] as TaskId['step'] | undefined;
    const output = before && (await this.outputOf({ run: run.id, step: before, index: 0 }));
    return { runId: run.id, settings: run.settings as RunSettings, input: output?.next?.[index] };
  }

  outputOf(task: TaskId): Promise<StepOutput | undefined> {
    return readManifest<StepOutput>(this.lake, outputKey(task));
  }

  /** The first output of a task stands. */
  async recordOutput(task: TaskId, output: StepOutput): Promise<void> {
    await createManifest(this.lake, outputKey(task), output);
  }

  /** The tasks of the run's present step that have no output yet. */
  async pendingTasks({ id, step, tasks = 1 }: Run): Promise<TaskId[]> {
    const done = new Set((await this.lake.list(`runs/work/${id}/outputs/${step}`)).map(({ key }) => key));
    const all = Array.from({ length: tasks }, (_, index) => ({ run: id, step, index }) as TaskId);
    return all.filter((task) => !done.has(outputKey(task)));
  }

  /** `lost` leaves out those that were excused. */
  async attemptsAt(task: TaskId): Promise<{ made: number; lost: number }> {
    const attempts = await this.lake.list(`${attemptsPrefix(task)}/${task.index}`);
    return { made: attempts.length, lost: attempts.filter(({ bytes }) => bytes === 0).length };
  }

  async hasBegun({ id, step }: Run): Promise<boolean> {
    return (await this.lake.list(attemptsPrefix({ run: id, step: step as TaskId['step'] }))).length > 0;
  }

  /** False if another worker has just begun it. An attempt counts as lost from its start, since a crash cannot say so. */
  beginAttempt(attempt: Attempt): Promise<boolean> {
    return this.lake.create(attemptKey(attempt), '');
  }

  /** Stops an attempt from counting as lost. */
  excuse(attempt: Attempt): Promise<void> {
    return this.lake.write(attemptKey(attempt), 'excused');
  }

  /** Whether a later attempt has begun, as one does when a worker loses its lock. */
  async isSuperseded(attempt: Attempt): Promise<boolean> {
    return (await this.lake.read(attemptKey({ ...attempt, number: attempt.number + 1 }))) !== undefined;
  }

  discard(runId: string): Promise<void> {
    return this.lake.remove(`runs/work/${runId}`);
  }
}
