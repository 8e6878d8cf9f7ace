import { setTimeout as sleep } from 'node:timers/promises';
import type { V1Job } from '@kubernetes/client-node';
import { toTarmacError } from '@tarmac/core';
import type { Cluster } from './cluster';
import { type JobState, type JobSnapshot, stateOf } from './job-state';
import { LogReader } from './log-reader';
import { type Problem, problemOf } from './problems';

export interface Supervision {
  /** Selects the Job's own pod and the workers that it starts. */
  readonly podSelector: string;
  /** How long the Job may wait without working, and how long the API may be away. */
  readonly deadlineMs: number;
  readonly intervalMs?: number;
  readonly onLine: (line: string) => void;
  /** Called as soon as a problem is seen, once for each kind, whether or not the Job survives it. */
  readonly onProblem: (problem: Problem) => void;
}

export interface JobFailure {
  readonly problem: Problem | undefined;
  /** What became of the Job, such as "its pod was deleted". */
  readonly detail: string;
}

type Api = Pick<Cluster, 'job' | 'pods' | 'events' | 'log'>;

/** Follows one Job to its end. It keeps nothing that a restarted process could not see again. */
export class Supervisor {
  private readonly log: LogReader;
  private readonly seen = new Map<Problem['kind'], Problem>();

  constructor(
    private readonly cluster: Api,
    private readonly name: string,
    private readonly options: Supervision,
  ) {
    this.log = new LogReader(cluster);
  }

  /** Gives nothing if the Job succeeds. */
  async follow(signal: AbortSignal): Promise<JobFailure | undefined> {
    for (let workedAt = Date.now(); ; await this.pause()) {
      signal.throwIfAborted();
      const state = await this.patiently(() => this.look(), signal);
      if (state.phase === 'succeeded') return undefined;
      if (state.phase === 'running') workedAt = Date.now();
      // A leader that gives up says only that it lost its workers.
      if (state.phase === 'failed') return { ...state, problem: state.problem ?? this.seen.get('out_of_memory') };
      if (state.phase === 'waiting' && Date.now() - workedAt > this.options.deadlineMs) {
        return { ...state, detail: `after ${this.options.deadlineMs / 1000} s ${state.detail}` };
      }
    }
  }

  private pause(): Promise<void> {
    return sleep(this.options.intervalMs ?? 1000);
  }

  private async patiently<T>(request: () => Promise<T>, signal: AbortSignal): Promise<T> {
    for (const end = Date.now() + this.options.deadlineMs; ; await this.pause()) {
      try {
        return await request();
      } catch (error) {
        signal.throwIfAborted();
        if (toTarmacError(error).code !== 'unavailable' || Date.now() > end) throw error;
      }
    }
  }

  private async look(): Promise<JobState> {
    const job = await this.cluster.job(this.name);
    const pods = await this.cluster.pods(this.options.podSelector);
    const leader = pods.find(({ metadata }) => metadata?.ownerReferences?.some(({ kind }) => kind === 'Job'));
    const workers = pods.filter((pod) => pod !== leader);
    if (leader) (await this.log.newLines(leader)).forEach((line) => this.options.onLine(line));
    const state = stateOf({ job, leader, workers, events: leader ? [] : await this.eventsOf(job) });
    for (const problem of [state.phase === 'waiting' && state.problem, ...workers.map(problemOf)]) {
      if (!problem || this.seen.has(problem.kind)) continue;
      this.seen.set(problem.kind, problem);
      this.options.onProblem(problem);
    }
    return state;
  }

  private async eventsOf(job: V1Job | undefined): Promise<JobSnapshot['events']> {
    return job?.metadata?.uid ? this.cluster.events(job.metadata.uid) : [];
  }
}
