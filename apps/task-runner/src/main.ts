// The process in which a worker does one task. Whatever the task does to its event loop or its memory, the worker
// keeps its lock and answers its probes.
import { rmSync } from 'node:fs';
import { repeat, TarmacError, toTarmacError } from '@tarmac/core';
import { type StageEvent, withEmbeddedContext } from '@tarmac/engine';
import { isLakeOutage, type Lake, openLake } from '@tarmac/lake';
import {
  type TaskOutcome,
  type ChildMessage,
  type ParentMessage,
  type Step,
  STEP_ROLES,
  type StepName,
  TaskStore,
} from '@tarmac/runs';
import { loadRole } from '@tarmac/server/config';

type Start = Extract<ParentMessage, { kind: 'start' }>;

const WATCH_MS = 1000;

const [scratch] = process.argv.slice(2);
const controller = new AbortController();

function send(message: ChildMessage): void {
  process.send?.(message, undefined, undefined, () => undefined);
}

/** The worker watches for this too, but a worker that has lost its lock may be frozen. */
function stopWhenSuperseded(lake: Lake, attempt: Start['attempt']): void {
  const watch = async (): Promise<void> => {
    if (await new TaskStore(lake).isSuperseded(attempt))
      controller.abort(new TarmacError('unavailable', 'Another worker has the task.'));
  };
  repeat(WATCH_MS, watch, () => undefined);
}

async function perform({ attempt, task, lake: location, memoryBytes }: Start): Promise<TaskOutcome> {
  const [name, lake] = [attempt.step, await openLake(location)];
  stopWhenSuperseded(lake, attempt);
  const { steps } = await loadRole<{ steps: Record<StepName, () => Promise<Step<unknown>>> }>(STEP_ROLES[name]);
  const step = await steps[name]();
  const report = (event: StageEvent): void => send({ kind: 'event', event });
  const options = { signal: controller.signal, report, memoryBytes };
  return {
    kind: 'done',
    output: await withEmbeddedContext(lake, options, (context) => step(context, task)),
  };
}

function outcomeOf(thrown: unknown): TaskOutcome {
  const { code, message } = toTarmacError(thrown);
  if (isLakeOutage(thrown)) return { kind: 'interrupted', message };
  return {
    kind: 'failed',
    code,
    message,
    stack: code === 'internal' ? (thrown as Error | undefined)?.stack : undefined,
  };
}

process.on('message', (message: ParentMessage) => {
  if (message.kind === 'abort') controller.abort(new TarmacError(message.code, message.message));
  else void perform(message).catch(outcomeOf).then(send);
});

// The worker has been killed, and another will do the task again. This ends whatever the task started, too.
process.on('disconnect', () => {
  try {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  } finally {
    process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
  }
});
