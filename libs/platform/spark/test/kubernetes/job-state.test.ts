import type { V1ContainerState, V1Pod, V1PodStatus } from '@kubernetes/client-node';
import { type JobSnapshot, stateOf } from '../../src/kubernetes/job-state';

function pod(name: string, status: V1PodStatus, state?: V1ContainerState): V1Pod {
  const container = { name: 'main', image: 'spark:9', imageID: '', ready: false, restartCount: 0, state };
  return {
    metadata: { name },
    spec: { containers: [{ name: 'main', resources: { limits: { memory: '2Gi' } } }] },
    status: { ...status, containerStatuses: state && [container] },
  };
}

const running = (name: string) => pod(name, { phase: 'Running' }, { running: {} });
const waiting = (reason: string) => pod('driver', { phase: 'Pending' }, { waiting: { reason, message: 'no luck' } });
const ended = (terminated: V1ContainerState['terminated']) => pod('driver', { phase: 'Failed' }, { terminated });
const unplaced = (name: string) =>
  pod(name, {
    phase: 'Pending',
    conditions: [{ type: 'PodScheduled', status: 'False', reason: 'Unschedulable', message: '1 Insufficient cpu.' }],
  });

function state(snapshot: Partial<JobSnapshot>) {
  return stateOf({ job: {}, leader: running('driver'), workers: [], events: [], ...snapshot });
}

describe('the state of a Job', () => {
  it('names an out-of-memory kill, with the limit', () => {
    expect(state({ leader: ended({ exitCode: 137, reason: 'OOMKilled' }) })).toMatchObject({
      phase: 'failed',
      problem: { kind: 'out_of_memory', description: 'Out of memory: pod driver was killed (OOMKilled) at 2Gi.' },
    });
  });

  it('does not take every kill for a lack of memory', () => {
    expect(state({ leader: ended({ exitCode: 137, reason: 'Error' }) })).toEqual({
      phase: 'failed',
      problem: undefined,
      detail: 'its pod ended with status 137',
    });
  });

  it.each([
    ['InvalidImageName', 'failed', 'bad_image'],
    ['ErrImageNeverPull', 'failed', 'bad_image'],
    ['ErrImagePull', 'waiting', 'bad_image'],
    ['ImagePullBackOff', 'waiting', 'bad_image'],
    ['CreateContainerConfigError', 'waiting', 'bad_reference'],
    ['ContainerCreating', 'waiting', undefined],
  ])('with %s is %s', (reason, phase, kind) => {
    expect(state({ leader: waiting(reason) })).toMatchObject({ phase, problem: kind && { kind } });
  });

  it('passes on what the pod says that it may not do', () => {
    expect(state({ leader: ended({ exitCode: 77, message: 'cannot create pods' }) })).toMatchObject({
      problem: { description: 'Missing permission: cannot create pods.' },
    });
  });

  it('says why a Job has no pod', () => {
    const events = [{ metadata: {}, involvedObject: {}, reason: 'FailedCreate', message: 'exceeded quota' }];
    expect(state({ leader: undefined, events })).toMatchObject({
      phase: 'waiting',
      problem: { description: 'Pod refused: exceeded quota.' },
    });
  });

  it('waits while no worker can be placed, and runs as soon as one is', () => {
    expect(state({ workers: [unplaced('one'), unplaced('two')] })).toMatchObject({
      phase: 'waiting',
      problem: { description: 'Unschedulable: no node takes pod two. 1 Insufficient cpu.' },
    });
    expect(state({ workers: [running('one'), unplaced('two')] })).toEqual({ phase: 'running' });
  });

  it('names an eviction', () => {
    const leader = pod('driver', { phase: 'Failed', reason: 'Evicted', message: 'Low on ephemeral-storage.' });
    expect(state({ leader })).toMatchObject({ phase: 'failed', problem: { kind: 'disrupted' } });
  });

  it('knows the end of a Job whose pod has gone', () => {
    const job = (type: string) => ({ status: { conditions: [{ type, status: 'True' }] } });
    expect(state({ job: job('Complete'), leader: undefined })).toEqual({ phase: 'succeeded' });
    expect(state({ job: job('Failed'), leader: undefined })).toMatchObject({ detail: 'its pod was deleted' });
    expect(state({ job: undefined })).toMatchObject({ phase: 'failed', detail: 'it was deleted' });
  });
});
