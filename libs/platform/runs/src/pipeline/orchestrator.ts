import { Inject, Injectable } from '@nestjs/common';
import { Counter, Registry } from 'prom-client';
import { messageOf, TarmacError } from '@tarmac/core';
import { createManifest, hashOf, type Lake, readManifest } from '@tarmac/lake';
import { LAKE, LOG, type Log } from '@tarmac/server';
import type { WorkerRole } from '@tarmac/server/config';
import { JobQueue } from '../jobs/job-queue';
import { isFinished, moveTo, type Run, stopWith } from '../run';
import { newRun, RunStore } from '../run-store';
import { stepsFor } from '../steps/settings';
import { STEP_ROLES, type StepName, type StepOutput, type TaskId } from '../steps/steps';
import { TaskStore } from '../steps/task-store';
import type { RunOrder } from './order';

/** One empty object for each unfinished run, so that finding them does not mean reading every run. */
const ACTIVE = 'runs/active';
const ORPHAN_MS = 3_600_000;

/** An idempotency key, and the request that came with it. */
export interface Idempotency {
  readonly key: string;
  readonly request: unknown;
}

interface Claim {
  readonly request: string;
  readonly run: Run;
}

function afterStep(run: Run, { next, result }: StepOutput = {}): Run {
  const merged = result ? { ...run.result, ...result } : run.result;
  const step = run.steps[run.steps.indexOf(run.step!) + 1];
  if (!step) return moveTo(run, 'succeeded', { result: merged });
  return { ...run, step, tasks: next?.length === 1 ? undefined : next?.length, result: merged };
}

/**
 * Moves runs from step to step. It keeps nothing of its own: every decision follows from the lake, so any process can
 * take it, at any time, and more than once.
 */
@Injectable()
export class Orchestrator {
  readonly runs: RunStore;
  readonly tasks: TaskStore;
  private readonly finished: Counter<'kind' | 'state'>;

  constructor(
    @Inject(LAKE) private readonly lake: Lake,
    @Inject(JobQueue) private readonly queue: JobQueue,
    @Inject(LOG) private readonly log: Log,
    @Inject(Registry) registry: Registry,
  ) {
    this.runs = new RunStore(lake);
    this.tasks = new TaskStore(lake);
    const [name, help] = ['tarmac_runs_finished_total', 'Runs that this process has brought to an end.'];
    this.finished = new Counter({ name, help, labelNames: ['kind', 'state'], registers: [registry] });
  }

  /** `order` is not called for a key that has been used, so a repeat succeeds even if the request no longer would. */
  async start(order: () => Promise<RunOrder>, idempotency?: Idempotency): Promise<Run> {
    const draft = async (): Promise<Run> => {
      const { kind, settings } = await order();
      return newRun({ kind, settings, steps: stepsFor(settings) });
    };
    const drafted = await (idempotency ? this.claim(idempotency, draft) : draft());
    await this.lake.write(`${ACTIVE}/${drafted.id}`, '');
    const run = await this.runs.add(drafted);
    this.log.info({ run_id: run.id, kind: run.kind, state: run.state }, 'Recorded a run.');
    await this.advance(run);
    return run;
  }

  async cancel(id: string): Promise<Run> {
    const run = await this.runs.cancel(id);
    if (run.process) return run;
    if (run.state === 'cancelling' && (await this.tasks.hasBegun(run))) return run;
    return this.stop(id, new TarmacError('cancelled', 'Cancelled.'));
  }

  /** Ends a run with what was thrown. Its other tasks notice, and stop. */
  async stop(id: string, cause: unknown): Promise<Run> {
    const run = await this.change(id, (current) => stopWith(current, cause));
    await this.advance(run);
    return run;
  }

  /** Queues what the run's step still needs or, if that is nothing, goes on to the next step. */
  async advance(run: Run): Promise<void> {
    if (isFinished(run)) return this.retire(run.id);
    const pending = await this.tasks.pendingTasks(run);
    if (pending.length) return this.enqueue(pending);
    const output = await this.tasks.outputOf({ run: run.id, step: run.step as StepName, index: 0 });
    const onward = (current: Run): Run =>
      current.step === run.step && !isFinished(current) ? afterStep(current, output) : current;
    return this.advance(await this.change(run.id, onward));
  }

  /** Makes up for whatever a crash or a lost queue has dropped, in the runs that wait for this role. */
  async reconcile(role: WorkerRole): Promise<void> {
    const reconcileOne = async (id: string, marked: Date): Promise<void> => {
      const run = await this.runs.find(id);
      if (!run) return Date.now() - marked.getTime() > ORPHAN_MS ? this.retire(id) : undefined;
      if (STEP_ROLES[run.step as StepName] === role) await this.advance(run);
    };
    const failures: unknown[] = [];
    for (const { key, modified } of await this.lake.list(ACTIVE)) {
      await reconcileOne(key.slice(ACTIVE.length + 1), modified).catch((error: unknown) => failures.push(error));
    }
    if (failures.length) throw failures[0];
  }

  private async claim({ key, request }: Idempotency, draft: () => Promise<Run>): Promise<Run> {
    const [place, fingerprint] = [`runs/keys/${hashOf(key)}.json`, hashOf(request)];
    let claim = await readManifest<Claim>(this.lake, place);
    if (!claim) await createManifest(this.lake, place, { request: fingerprint, run: await draft() } satisfies Claim);
    claim ??= await readManifest<Claim>(this.lake, place);
    if (claim?.request === fingerprint) return claim.run;
    throw new TarmacError('conflict', `This idempotency key started run ${claim?.run.id}, with another request.`, {
      fix: 'Send the same request, or a new key.',
    });
  }

  private async change(id: string, change: (run: Run) => Run): Promise<Run> {
    let wasFinished = false;
    const run = await this.runs.update(id, (current) => {
      wasFinished = isFinished(current);
      return change(current);
    });
    if (wasFinished || !isFinished(run)) return run;
    this.finished.inc({ kind: run.kind, state: run.state });
    this.log[run.failure ? 'warn' : 'info'](
      { run_id: id, state: run.state, failure: run.failure },
      'The run has ended.',
    );
    return run;
  }

  /** Nobody waits for Redis: what does not reach it now is queued by the next `reconcile`. */
  private enqueue(tasks: readonly TaskId[]): void {
    const [{ run, step }] = tasks as [TaskId];
    const jobs = tasks.map((task) => ({ id: `${run}.${step}.${task.index}`, data: task }));
    this.queue.add(STEP_ROLES[step], jobs).catch((error: unknown) => this.log.warn({ run_id: run }, messageOf(error)));
  }

  private async retire(id: string): Promise<void> {
    await this.tasks.discard(id);
    await this.lake.remove(`${ACTIVE}/${id}`);
  }
}
