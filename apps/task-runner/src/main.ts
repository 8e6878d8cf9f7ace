// The process in which a worker does one task. Whatever the task does to its event loop or its memory, the worker
// keeps its lock and answers its probes.
import { rmSync } from 'node:fs';
import { TarmacError, toTarmacError } from '@tarmac/core';
import { type StageEvent, withEmbeddedContext } from '@tarmac/engine';
import { isLakeOutage, openLake } from '@tarmac/lake';
import { type Ending, type News, type Order, type Step, STEP_ROLES, type StepName } from '@tarmac/runs';
import { loadRole } from '@tarmac/server/config';

type Start = Extract<Order, { kind: 'start' }>;

const [scratch] = process.argv.slice(2);
const controller = new AbortController();

function tell(news: News): void {
  process.send?.(news, undefined, undefined, () => undefined);
}

async function perform({ step: name, task, lake, memoryBytes }: Start): Promise<Ending> {
  const { steps } = await loadRole<{ steps: Record<StepName, () => Promise<Step<unknown>>> }>(STEP_ROLES[name]);
  const step = await steps[name]();
  const report = (event: StageEvent): void => tell({ kind: 'event', event });
  const options = { signal: controller.signal, report, memoryBytes };
  return {
    kind: 'done',
    output: await withEmbeddedContext(await openLake(lake), options, (context) => step(context, task)),
  };
}

function endingOf(thrown: unknown): Ending {
  const { code, message } = toTarmacError(thrown);
  if (isLakeOutage(thrown)) return { kind: 'interrupted', message };
  return {
    kind: 'failed',
    code,
    message,
    stack: code === 'internal' ? (thrown as Error | undefined)?.stack : undefined,
  };
}

process.on('message', (order: Order) => {
  if (order.kind === 'abort') controller.abort(new TarmacError(order.code, order.message));
  else void perform(order).catch(endingOf).then(tell);
});

// The worker has been killed, and another will do the task again. This ends whatever the task started, too.
process.on('disconnect', () => {
  try {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  } finally {
    process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
  }
});
