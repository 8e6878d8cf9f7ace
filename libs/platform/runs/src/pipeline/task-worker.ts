import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Gauge, Histogram, Registry } from 'prom-client';
import { messageOf, repeat, TarmacError } from '@tarmac/core';
import type { StageEvent } from '@tarmac/engine';
import type { Lake } from '@tarmac/lake';
import { CONFIG, LAKE, Lifetime, LOG, type Log } from '@tarmac/server';
import type { Config } from '@tarmac/server/config';
import { isFinished, moveTo, type Run } from '../run';
import { LogWriter } from '../run-log';
import type { TaskOutcome } from '../steps/messages';
import { STEP_ROLES, type StepName, type TaskId } from '../steps/steps';
import type { Attempt } from '../steps/task-store';
import { Orchestrator } from './orchestrator';
import { runInProcess } from './task-process';

/** A task that kills its worker every time must not go round for ever. */
const MAX_ATTEMPTS = 5;
const WATCH_MS = 500;

const CANCELLED = new TarmacError('cancelled', 'Cancelled.');
const CANCELLED_OUTCOME: TaskOutcome = { kind: 'failed', code: 'cancelled', message: CANCELLED.message };
/** With this reason a Kubernetes Job is left running, for the next attempt to adopt. */
const HANDED_OVER = new TarmacError('unavailable', 'Another worker takes the task.');
const HANDED_OVER_OUTCOME: TaskOutcome = { kind: 'interrupted', message: HANDED_OVER.message };

/** Where a task's events go: to the run's log and to the service's. */
interface TaskLogs {
  readonly runLog: LogWriter;
  readonly log: Log;
  readonly report: (event: StageEvent) => void;
}

function reasonToStop(run: Run, { step }: TaskId, superseded: boolean): TarmacError | undefined {
  if (run.state === 'cancelling' || isFinished(run)) return CANCELLED;
  return run.step === step && !superseded ? undefined : HANDED_OVER;
}

/** Takes a task from a job to its recorded end. */
@Injectable()
export class TaskWorker implements OnModuleDestroy {
  private readonly running = new Map<string, Promise<void>>();
  private readonly seconds: Histogram<'step' | 'ending'>;

  constructor(
    @Inject(Orchestrator) private readonly orchestrator: Orchestrator,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LAKE) private readonly lake: Lake,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(LOG) private readonly log: Log,
    @Inject(Registry) registry: Registry,
  ) {
    this.seconds = new Histogram({
      name: 'tarmac_task_seconds',
      help: 'The time that tasks took, by how they ended.',
      labelNames: ['step', 'ending'],
      buckets: [1, 5, 15, 60, 300, 1800, 7200],
      registers: [registry],
    });
    const gauge: Gauge = new Gauge({
      name: 'tarmac_tasks_running',
      help: 'Tasks under way in this process.',
      collect: () => gauge.set(this.running.size),
      registers: [registry],
    });
  }

  /** Never fails. A task that could not be recorded as ended is still pending, and will be queued again. */
  async handle(task: TaskId): Promise<void> {
    if (this.lifetime.stopping.aborted) return;
    const id = `${task.run}.${task.step}.${task.index}`;
    // A job whose lock was lost may come back to the worker that is still at it.
    if (this.running.has(id)) return this.running.get(id);
    const log = this.log.child({ run_id: task.run, step: task.step, task: task.index });
    const work = this.work(task, log).catch((error: unknown) =>
      log.warn(`The task will be tried again. ${messageOf(error)}`),
    );
    this.running.set(id, work);
    await work;
    this.running.delete(id);
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private async work(task: TaskId, log: Log): Promise<void> {
    const { runs, tasks } = this.orchestrator;
    const run = await runs.update(task.run, (now) => (now.state === 'queued' ? moveTo(now, 'running') : now));
    if (isFinished(run) || run.step !== task.step || (await tasks.outputOf(task))) return;
    const logs = this.logsOf(task, log);
    const outcome = await this.attempt(run, task, logs).finally(() => logs.runLog.flush());
    if (outcome.kind === 'failed') {
      if (outcome.stack) log.error({ stack: outcome.stack }, outcome.message);
      await this.discardSparkJobs(run, logs.log);
      await this.orchestrator.stop(run.id, new TarmacError(outcome.code, outcome.message));
    } else if (outcome.kind === 'done') {
      await tasks.recordOutput(task, outcome.output);
      await this.orchestrator.advance(await runs.get(run.id));
    }
  }

  private async attempt(run: Run, task: TaskId, logs: TaskLogs): Promise<TaskOutcome> {
    const { tasks } = this.orchestrator;
    const { made, lost } = await tasks.attemptsAt(task);
    if (run.state === 'cancelling') return CANCELLED_OUTCOME;
    if (lost >= MAX_ATTEMPTS) {
      const message = `The step ${task.step} was cut short ${lost} times. If its worker ran out of memory, give it more, or lower TARMAC_MEMORY.`;
      return { kind: 'failed', code: 'unavailable', message };
    }
    const attempt = { ...task, number: made };
    if (!(await tasks.beginAttempt(attempt))) return HANDED_OVER_OUTCOME;
    if (made) logs.report({ kind: 'note', message: `Starting attempt ${made + 1} at the step ${task.step}.` });
    const stopTimer = this.seconds.startTimer({ step: task.step });
    const outcome = await this.supervise(run, attempt, logs);
    logs.log.info({ ending: outcome.kind, seconds: stopTimer({ ending: outcome.kind }) }, 'The task has ended.');
    if (outcome.kind !== 'interrupted') return outcome;
    logs.report({ kind: 'warning', message: `The step ${task.step} was cut short. ${outcome.message}` });
    if (this.lifetime.overdue.aborted || (await tasks.isSuperseded(attempt))) await tasks.excuse(attempt);
    return outcome;
  }

  /**
   * Watches the lake while the task works. That is how a cancel reaches it from any process, and how a worker that has
   * lost its lock learns that another has the task, even if it cannot reach Redis.
   */
  private async supervise(run: Run, attempt: Attempt, { runLog, log, report }: TaskLogs): Promise<TaskOutcome> {
    const { runs, tasks } = this.orchestrator;
    const task = await tasks.taskOf(run, attempt);
    const abort = new AbortController();
    const watch = async (): Promise<void> => {
      const [now, superseded] = await Promise.all([runs.get(run.id), tasks.isSuperseded(attempt), runLog.flush()]);
      const reason = reasonToStop(now, attempt, superseded);
      if (reason) abort.abort(reason);
    };
    const stopWatching = repeat(WATCH_MS, watch, (error) => log.debug(messageOf(error)));
    const outcome = await runInProcess(
      { kind: 'start', attempt, task, lake: this.lake.location, memoryBytes: this.config.memoryBytes },
      {
        abort: abort.signal,
        kill: this.lifetime.overdue,
        onStart: (pid) => log.info({ task_pid: pid }, 'The task has begun.'),
        onEvent: report,
        onOutput: (text) => log.warn(text.trim()),
      },
    ).finally(stopWatching);
    if (outcome.kind === 'done') return outcome;
    if (abort.signal.reason === CANCELLED) return CANCELLED_OUTCOME;
    if (abort.signal.aborted || this.lifetime.overdue.aborted) return HANDED_OVER_OUTCOME;
    // The task may have noticed before this did.
    return outcome.kind === 'failed' && (await tasks.isSuperseded(attempt)) ? HANDED_OVER_OUTCOME : outcome;
  }

  /** An earlier attempt may have left a Kubernetes Job for this one to adopt. */
  private async discardSparkJobs({ id, settings, step }: Run, log: Log): Promise<void> {
    if (settings['engine'] !== 'spark' || STEP_ROLES[step as StepName] === 'ingestion') return;
    const { discardRun } = await import('@tarmac/spark');
    await discardRun(this.lake, id).catch((error: unknown) => log.warn(`A Spark Job may be left. ${messageOf(error)}`));
  }

  private logsOf({ run, step }: TaskId, log: Log): TaskLogs {
    const runLog = new LogWriter(this.lake, run, step);
    const levels = { progress: 'debug', note: 'info', warning: 'warn' } as const;
    const report = (event: StageEvent): void => {
      runLog.add(event);
      log[levels[event.kind]](event.message);
    };
    return { runLog, log, report };
  }
}
