import {
  ApiException,
  BatchV1Api,
  CoreV1Api,
  type CoreV1Event,
  KubeConfig,
  type V1Job,
  type V1Pod,
} from '@kubernetes/client-node';
import { messageOf, TarmacError } from '@tarmac/core';

const ANSWER_WITHIN_MS = 30_000;

function statusOf(error: unknown): number | undefined {
  return error instanceof ApiException ? error.code : undefined;
}

/** The API server's own sentence, which for a refusal names the account, the verb and the resource. */
function sentenceOf(error: unknown): string {
  try {
    return (JSON.parse((error as ApiException<string>).body) as { message: string }).message;
  } catch {
    return messageOf(error);
  }
}

function explain(error: unknown): TarmacError {
  const [status, sentence] = [statusOf(error) ?? 503, sentenceOf(error)];
  if (status === 401 || status === 403) {
    return new TarmacError('forbidden', `Missing permission: ${sentence}.`, {
      fix: "Grant it to that account. The chart's launcher Role lists all that is needed.",
    });
  }
  if (status < 500 && status !== 429) return new TarmacError('invalid_usage', `Kubernetes refused: ${sentence}.`);
  return new TarmacError('unavailable', `The Kubernetes API cannot be reached: ${sentence}.`, { cause: error });
}

/** A request's answer, or nothing if its status is one of `expected`. */
async function ask<T>(request: Promise<T>, ...expected: number[]): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('it gave no answer')), ANSWER_WITHIN_MS);
  });
  try {
    return await Promise.race([request, silence]);
  } catch (error) {
    if (expected.includes(statusOf(error) ?? 0)) return undefined;
    throw explain(error);
  } finally {
    clearTimeout(timer);
  }
}

/** All that Tarmac asks of Kubernetes, within one namespace. */
export class Cluster {
  private readonly batch: BatchV1Api;
  private readonly core: CoreV1Api;

  constructor(
    config: KubeConfig,
    readonly namespace: string,
  ) {
    this.batch = config.makeApiClient(BatchV1Api);
    this.core = config.makeApiClient(CoreV1Api);
  }

  /** The cluster of `KUBECONFIG` or `~/.kube/config`, or the one that this pod runs in. */
  static connect(namespace?: string): Cluster {
    const config = new KubeConfig();
    try {
      config.loadFromDefault();
      // Finding nothing, the client makes up a context with this name for a server on localhost.
      if (config.getCurrentContext() === 'loaded-context') throw new Error('none was found');
      return new Cluster(
        config,
        namespace ?? config.getContextObject(config.getCurrentContext())?.namespace ?? 'default',
      );
    } catch (error) {
      throw new TarmacError('invalid_usage', `The Kubernetes configuration cannot be used: ${messageOf(error)}.`, {
        fix: 'Set KUBECONFIG to the file that kubectl uses.',
      });
    }
  }

  /** False if a Job of that name is there already. */
  async createJob(body: V1Job): Promise<boolean> {
    return (await ask(this.batch.createNamespacedJob({ namespace: this.namespace, body }), 409)) !== undefined;
  }

  job(name: string): Promise<V1Job | undefined> {
    return ask(this.batch.readNamespacedJob({ namespace: this.namespace, name }), 404);
  }

  async jobs(labelSelector: string): Promise<V1Job[]> {
    return (await ask(this.batch.listNamespacedJob({ namespace: this.namespace, labelSelector })))?.items ?? [];
  }

  /** The Job stays in sight until its pods have gone. */
  async deleteJob(name: string): Promise<void> {
    await ask(
      this.batch.deleteNamespacedJob({ namespace: this.namespace, name, propagationPolicy: 'Foreground' }),
      404,
    );
  }

  async pods(labelSelector: string): Promise<V1Pod[]> {
    return (await ask(this.core.listNamespacedPod({ namespace: this.namespace, labelSelector })))?.items ?? [];
  }

  async events(uid: string): Promise<CoreV1Event[]> {
    const fieldSelector = `involvedObject.uid=${uid}`;
    return (await ask(this.core.listNamespacedEvent({ namespace: this.namespace, fieldSelector })))?.items ?? [];
  }

  /** Lines that each start with a timestamp. A container that has not started, or has gone, has none. */
  async log(name: string, container: string, sinceSeconds?: number): Promise<string> {
    const request = { namespace: this.namespace, name, container, sinceSeconds, timestamps: true };
    return (await ask(this.core.readNamespacedPodLog(request), 400, 404)) ?? '';
  }
}
