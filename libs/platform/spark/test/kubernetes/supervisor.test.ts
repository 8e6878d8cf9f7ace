import type { V1Pod } from '@kubernetes/client-node';
import { TarmacError } from '@tarmac/core';
import { Supervisor } from '../../src/kubernetes/supervisor';

const leader = (phase: string): V1Pod => ({
  metadata: { name: 'driver', ownerReferences: [{ kind: 'Job', apiVersion: 'batch/v1', name: 'job', uid: '1' }] },
  spec: { nodeName: 'node', containers: [] },
  status: { phase },
});
const WORKER: V1Pod = { metadata: { name: 'exec-1' }, status: { phase: 'Running' } };
const KILLED_WORKER = {
  metadata: { name: 'exec-2' },
  status: { phase: 'Failed', containerStatuses: [{ state: { terminated: { exitCode: 137, reason: 'OOMKilled' } } }] },
} as V1Pod;

/** Follows a Job through a series of pod statuses, such as a cluster with no memory limits cannot produce. */
async function follow(looks: (V1Pod[] | Error)[], { logs = [] as string[], deadlineMs = 60_000 } = {}) {
  const [lines, problems]: string[][] = [[], []];
  const cluster = {
    job: async () => ({}),
    events: async () => [],
    log: async () => logs.shift() ?? '',
    pods: async () => {
      const look = looks.length > 1 ? looks.shift()! : looks[0];
      if (Array.isArray(look)) return look;
      throw look;
    },
  };
  const failure = await new Supervisor(cluster, 'job', {
    podSelector: '',
    deadlineMs,
    intervalMs: 1,
    onLine: (line) => lines.push(line),
    onProblem: ({ description }) => problems.push(description),
  }).follow(new AbortController().signal);
  return { failure, lines, problems };
}

describe('following a Job', () => {
  const working = [leader('Running'), WORKER, KILLED_WORKER];

  it('warns once of a worker that ran out of memory, and lets the Job go on', async () => {
    expect(await follow([working, working, [leader('Succeeded')]])).toMatchObject({
      failure: undefined,
      problems: ['Out of memory: pod exec-2 was killed (OOMKilled).'],
    });
  });

  it('blames that worker if the Job then fails', async () => {
    const { failure } = await follow([working, [leader('Failed')]]);
    expect(failure?.problem?.kind).toBe('out_of_memory');
  });

  it('gives up on a Job that never gets to work', async () => {
    const { failure } = await follow([[leader('Running')]], { deadlineMs: 20 });
    expect(failure?.detail).toBe('after 0.02 s none of its workers is running');
  });

  it('outlasts an API that is away, but not one that refuses', async () => {
    const done = [leader('Succeeded')];
    expect((await follow([new TarmacError('unavailable', 'Away.'), done])).failure).toBeUndefined();
    await expect(follow([new TarmacError('forbidden', 'No.'), done])).rejects.toThrow('No.');
  });

  it('gives each whole line of the log once', async () => {
    const [one, two, three] = ['one', 'two', 'three'].map((text, at) => `2025-01-01T00:00:0${at}.000000000Z ${text}\n`);
    const logs = [one + two.slice(0, -2), one + two, two + three];
    expect((await follow([working, working, [leader('Succeeded')]], { logs })).lines).toEqual(['one', 'two', 'three']);
  });
});
