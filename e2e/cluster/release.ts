import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { PredictionService, RunService, UploadService } from '@tarmac/contracts';
import { clientOf, GrpcConnection, RestConnection } from '@tarmac/contracts/client';
import { packagePath } from '@tarmac/core';
import { uniqueName } from '@tarmac/lake';
import { until } from '../support/waiting';
import { run } from './commands';

const VALUES = [
  packagePath('k8s/values.yaml'),
  packagePath('e2e/cluster/values.yaml'),
  process.env['TARMAC_TEST_VALUES'],
];

/** The chart, in a new namespace of whatever cluster KUBECONFIG names. */
export class Release {
  readonly namespace = `tarmac-test-${uniqueName().slice(0, 6)}`;

  kubectl(...args: string[]): Promise<string> {
    return run('kubectl', ['--namespace', this.namespace, ...args]);
  }

  helm(...args: string[]): Promise<string> {
    return run('helm', ['--namespace', this.namespace, '--timeout', '10m', ...args]);
  }

  async list(kinds: string, selector = '') {
    return JSON.parse(await this.kubectl('get', kinds, '--selector', selector, '--output', 'json')).items;
  }

  async install(): Promise<void> {
    // With no KUBECONFIG, kubectl would use whatever cluster its user works with.
    if (!process.env['KUBECONFIG'])
      throw new Error('Set KUBECONFIG to a cluster that has the images. See docs/guides/kubernetes.md.');
    await this.kubectl('create', 'namespace', this.namespace);
    await this.kubectl('label', 'namespace', this.namespace, 'pod-security.kubernetes.io/enforce=restricted');
    await this.upgrade();
  }

  async upgrade(...settings: string[]): Promise<void> {
    const flags = [
      ...VALUES.flatMap((file) => (file ? ['--values', file] : [])),
      ...settings.flatMap((set) => ['--set', set]),
    ];
    await this.helm('upgrade', '--install', 'tarmac', packagePath('helm/tarmac'), ...flags);
    await this.settle();
  }

  /** Waits until every pod is of the present revision and ready, and none is on its way out. */
  async settle(): Promise<void> {
    const settled = async () => {
      const objects = await this.list('deployments,statefulsets,pods', 'app.kubernetes.io/component notin (test)');
      return objects.every(({ kind, metadata, spec, status }) =>
        kind === 'Pod'
          ? !metadata.deletionTimestamp && status.containerStatuses?.every(({ ready }) => ready)
          : status.observedGeneration === metadata.generation &&
            [status.replicas, status.updatedReplicas, status.readyReplicas].every((count) => count === spec.replicas),
      );
    };
    await patiently('the pods to be ready', settled);
  }

  async secrets(): Promise<Record<string, string>> {
    const secrets = await this.list('secrets', 'app.kubernetes.io/name=tarmac');
    const entries = secrets.flatMap(({ data }) => Object.entries(data));
    return Object.fromEntries(entries.map(([key, value]) => [key, atob(value)]));
  }

  /** Clients of the gateway's present pod, through a port-forward. */
  async connect() {
    const child = spawn('kubectl', [
      '--namespace',
      this.namespace,
      'port-forward',
      '--address=127.0.0.1',
      'service/tarmac-gateway',
      ':8080',
      ':50051',
    ]);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    const address = (port: number) =>
      until('the port-forward', () => new RegExp(`from (\\S+) -> ${port}`).exec(output)?.[1]);
    const key = (await this.secrets())['TARMAC_WRITE_KEYS'];
    const rest = new RestConnection(`http://${await address(8080)}`, { key });
    const grpc = new GrpcConnection(await address(50051), { key });
    return {
      uploads: clientOf<UploadService>(rest, 'UploadService'),
      runs: clientOf<RunService>(rest, 'RunService'),
      rest: clientOf<PredictionService>(rest, 'PredictionService'),
      grpc: clientOf<PredictionService>(grpc, 'PredictionService'),
      async close() {
        grpc.close();
        if (child.kill()) await once(child, 'exit');
      },
    };
  }

  /** What someone looking into a failure would ask for first. */
  async describe(): Promise<string> {
    const logs = ['logs', '--selector', 'app.kubernetes.io/name=tarmac', '--tail', '15', '--prefix', '--ignore-errors'];
    const answers = [['get', 'pods,jobs'], ['events', '--types', 'Warning'], logs].map((args) =>
      this.kubectl(...args).catch(String),
    );
    return (await Promise.all(answers)).join('\n');
  }

  async remove(): Promise<void> {
    if (process.env['KUBECONFIG']) await this.kubectl('delete', 'namespace', this.namespace, '--wait=false');
  }
}

/** Like `until`, but for questions that each start a process: it asks seldom, and a throw ends the wait. */
export async function patiently<T>(what: string, ask: () => Promise<T>): Promise<NonNullable<T>> {
  for (const end = Date.now() + 1_200_000; Date.now() < end; await sleep(1500)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
