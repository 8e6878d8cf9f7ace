import type { CoreV1Event, V1Job, V1Pod } from '@kubernetes/client-node';
import { refusalIn, type Problem, problemOf } from './problems';

/** One look at a Job whose own pod, the leader, starts worker pods. */
export interface JobSnapshot {
  readonly job: V1Job | undefined;
  readonly leader: V1Pod | undefined;
  readonly workers: readonly V1Pod[];
  readonly events: readonly CoreV1Event[];
}

/** `waiting` is any time in which no work can be done: before the leader runs, or while no worker does. */
export type JobState =
  | { readonly phase: 'running' | 'succeeded' }
  | { readonly phase: 'waiting' | 'failed'; readonly problem: Problem | undefined; readonly detail: string };

function hasCondition(job: V1Job, type: string): boolean {
  return job.status?.conditions?.some((condition) => condition.type === type && condition.status === 'True') ?? false;
}

function failure(leader: V1Pod | undefined): JobState {
  const exitCode = leader?.status?.containerStatuses?.[0]?.state?.terminated?.exitCode;
  const deleted = !leader || leader.metadata?.deletionTimestamp;
  const detail = deleted ? 'its pod was deleted' : `its pod ended with status ${exitCode ?? 'unknown'}`;
  return { phase: 'failed', problem: leader && problemOf(leader), detail };
}

function isRunning(pod: V1Pod): boolean {
  return pod.status?.phase === 'Running';
}

export function stateOf({ job, leader, workers, events }: JobSnapshot): JobState {
  if (!job || job.metadata?.deletionTimestamp) return { phase: 'failed', problem: undefined, detail: 'it was deleted' };
  if (leader?.status?.phase === 'Succeeded' || hasCondition(job, 'Complete')) return { phase: 'succeeded' };
  if (leader?.status?.phase === 'Failed' || hasCondition(job, 'Failed')) return failure(leader);
  if (!leader) return { phase: 'waiting', problem: refusalIn(events), detail: 'it has no pod' };
  if (!isRunning(leader)) {
    const problem = problemOf(leader);
    return { phase: problem?.transient === false ? 'failed' : 'waiting', problem, detail: 'its pod has not started' };
  }
  if (workers.some(isRunning)) return { phase: 'running' };
  return {
    phase: 'waiting',
    problem: workers.map(problemOf).findLast(Boolean),
    detail: 'none of its workers is running',
  };
}
