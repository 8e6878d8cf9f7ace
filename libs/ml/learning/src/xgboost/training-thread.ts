import { parentPort, Worker } from 'node:worker_threads';
import { messageOf, packagePath } from '@tarmac/core';
import { type FunctionName, loadXgboost } from './c-api';

interface Call {
  readonly name: FunctionName;
  readonly args: readonly unknown[];
}

/** The arguments come back, so that the caller can read what was written to them. */
type Reply = Pick<Call, 'args'> | { readonly error: string };

/**
 * XGBoost remembers the predictions of earlier rounds for each thread apart. On Node's pool of threads it would work
 * them out again and again, at three times the cost, so all rounds run on this one thread.
 */
class TrainingThread {
  private readonly worker = new Worker(packagePath('dist', 'xgboost-thread.js'), { execArgv: [] });
  /** Calls are answered in order. */
  private readonly waiting: ((reply: Reply) => void)[] = [];

  constructor(onFailure: () => void) {
    this.worker.on('message', (reply: Reply) => this.answer(reply));
    this.worker.on('error', (error) => {
      onFailure();
      while (this.waiting.length) this.answer({ error: messageOf(error) });
    });
    this.worker.unref();
  }

  async call(name: FunctionName, ...args: unknown[]): Promise<readonly unknown[]> {
    this.worker.ref();
    this.worker.postMessage({ name, args });
    const reply = await new Promise<Reply>((resolve) => this.waiting.push(resolve));
    if ('error' in reply) throw new Error(reply.error);
    return reply.args;
  }

  private answer(reply: Reply): void {
    this.waiting.shift()?.(reply);
    if (this.waiting.length === 0) this.worker.unref();
  }
}

let thread: TrainingThread | undefined;

/** The thread is started on first use, and never keeps an idle process alive. */
export function trainingThread(): TrainingThread {
  return (thread ??= new TrainingThread(() => (thread = undefined)));
}

/** The thread's own side. Handles are addresses, so they hold on every thread of the process. */
export async function serveTrainingThread(): Promise<void> {
  const api = await loadXgboost();
  parentPort?.on('message', ({ name, args }: Call) => {
    try {
      api.call(name, ...args);
      parentPort?.postMessage({ args });
    } catch (error) {
      parentPort?.postMessage({ error: messageOf(error) });
    }
  });
}
