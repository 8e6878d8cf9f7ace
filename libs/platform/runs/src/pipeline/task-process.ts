import { type ChildProcess, fork } from 'node:child_process';
import { packagePath, toTarmacError, withTemporaryFolder } from '@tarmac/core';
import type { StageEvent } from '@tarmac/engine';
import type { TaskOutcome, ChildMessage, ParentMessage } from '../steps/messages';

const WITHHELD = /^TARMAC_(READ_KEYS|WRITE_KEYS|REDIS_\w+|TLS_\w+)$/;
/** Time for an aborted task to tidy up, such as by deleting its Kubernetes Job. */
const CLEANUP_MS = 60_000;

export interface Supervision {
  /** Asks the task to stop. */
  readonly abort: AbortSignal;
  /** Ends it at once. */
  readonly kill: AbortSignal;
  readonly onStart: (pid: number | undefined) => void;
  readonly onEvent: (event: StageEvent) => void;
  readonly onOutput: (text: string) => void;
}

function launch(scratch: string): ChildProcess {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !WITHHELD.test(name)));
  return fork(packagePath('dist/task-runner.js'), [scratch], {
    env: { ...env, TMPDIR: scratch, TEMP: scratch },
    // A group of its own, which Ctrl-C does not reach and which can be ended whole.
    detached: process.platform !== 'win32',
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
}

function killGroup(child: ChildProcess): void {
  try {
    process.kill(-child.pid!, 'SIGKILL');
  } catch {
    child.kill('SIGKILL');
  }
}

function supervise(child: ChildProcess, { abort, kill, onEvent, onOutput }: Supervision): Promise<TaskOutcome> {
  const over = new AbortController();
  const when = (signal: AbortSignal, act: () => void): void =>
    signal.aborted ? act() : signal.addEventListener('abort', act, { signal: over.signal });
  when(kill, () => killGroup(child));
  when(abort, () => {
    const { code, message } = toTarmacError(abort.reason);
    child.send({ kind: 'abort', code, message } satisfies ParentMessage, () => undefined);
    const deadline = setTimeout(() => killGroup(child), CLEANUP_MS);
    over.signal.addEventListener('abort', () => clearTimeout(deadline));
  });
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', onOutput);
  return new Promise<TaskOutcome>((resolve, reject) => {
    let outcome: TaskOutcome | undefined;
    child.on('error', reject).on('message', (message: ChildMessage) => {
      if (message.kind === 'event') return onEvent(message.event);
      outcome = message;
      killGroup(child);
    });
    child.on('exit', (status, signal) => {
      killGroup(child);
      const hint = signal === 'SIGKILL' || signal === 'SIGABRT' ? ', perhaps for lack of memory' : '';
      resolve(
        outcome ?? { kind: 'interrupted', message: `Its process ended with ${signal ?? `status ${status}`}${hint}.` },
      );
    });
  }).finally(() => over.abort());
}

/** Does one task in a process of its own, which leaves nothing behind however it ends. */
export function runInProcess(start: ParentMessage, supervision: Supervision): Promise<TaskOutcome> {
  return withTemporaryFolder(async (scratch) => {
    const child = launch(scratch);
    child.send(start, () => undefined);
    supervision.onStart(child.pid);
    return supervise(child, supervision);
  });
}
