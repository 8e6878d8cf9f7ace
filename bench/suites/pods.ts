import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'yaml';
import { packagePath } from '@tarmac/core';
import { sampleFiles } from '@tarmac/ingest';
import { measure } from '../measure';
import { residentByName } from '../process-tree';
import { count, type Result } from '../result';
import { TARMAC, USERS_NODE } from '../tarmac';
import { announce, inScratch } from '../workspace';

interface Values {
  readonly services: Readonly<Record<string, { readonly sqlMemory?: string }>>;
  readonly spark: {
    executors: number;
    executorCores: number;
    executorMemory: string;
    driverMemory: string;
    partitions: number;
    conf: object;
  };
}

const SAMPLE_INTERVAL_MS = 200;
const KEY = randomUUID();
const text = (path: string): string => readFileSync(packagePath(path), 'utf8');
const [CHART, KIND, SUITE] = ['helm/tarmac/values.yaml', 'k8s/values.yaml', 'e2e/cluster/values.yaml'];
/** The part of `late-arrival` that the cluster suite trains. */
const SMALL = ['features.groups=[schedule]', 'model.boosted_trees.trees=20', 'model.boosted_trees.refit=false'];
const valuesIn = (path: string): Values => parse(text(path), { merge: true }) as Values;

async function freePort(): Promise<string> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return String(port);
}

async function untilAnswered(url: string, request?: RequestInit): Promise<void> {
  for (const end = Date.now() + 120_000; Date.now() < end; await sleep(500)) {
    if ((await fetch(url, request).catch(() => undefined))?.ok) return;
  }
  throw new Error(`${url} did not answer.`);
}

/** On Kubernetes the driver and each executor are pods of their own. */
function sparkPodOf(commandLine: string): string | undefined {
  const [, executor] = /--executor-id\0(\d+)/.exec(commandLine) ?? [];
  return executor ? `spark-executor ${executor}` : /SparkSubmit/.test(commandLine) ? 'spark-driver' : undefined;
}

/** Processes that stand for the chart's pods, and the most memory that each has had. */
class Pods {
  readonly peaks = new Map<string, number>();
  private readonly children = new Map<string, ChildProcess>();
  private readonly sampler = setInterval(() => this.sample(), SAMPLE_INTERVAL_MS);

  async start(name: string, [program, ...args]: string[], env: NodeJS.ProcessEnv = {}): Promise<void> {
    const child = spawn(program!, args, { env: { ...process.env, ...env }, stdio: 'ignore' });
    await once(child, 'spawn');
    this.children.set(name, child);
  }

  async stop(): Promise<void> {
    clearInterval(this.sampler);
    for (const child of [...this.children.values()].reverse()) if (child.kill()) await once(child, 'exit');
  }

  private sample(): void {
    const roots = new Map([...this.children].map(([name, { pid }]) => [pid!, name]));
    const pods = [...residentByName(roots, sparkPodOf)];
    const total = pods.reduce((sum, [, bytes]) => sum + bytes, 0);
    for (const [pod, bytes] of [...pods, ['together', total] as const]) {
      const [name = ''] = pod.split(' ');
      this.peaks.set(name, Math.max(this.peaks.get(name) ?? 0, bytes));
    }
  }
}

/** Gives the variables that lead to them. */
async function startStores(pods: Pods, folder: string): Promise<NodeJS.ProcessEnv> {
  const [redis, s3] = [await freePort(), `127.0.0.1:${await freePort()}`];
  await pods.start('valkey', ['redis-server', '--port', redis, '--bind', '127.0.0.1', '--save', '']);
  const minio = { MINIO_ROOT_USER: KEY, MINIO_ROOT_PASSWORD: KEY, MINIO_UPDATE: 'off', MINIO_BROWSER: 'off' };
  await pods.start('minio', ['minio', 'server', '--address', s3, folder], minio);
  await untilAnswered(`http://${s3}/minio/health/cluster`);
  return {
    ...{ AWS_ACCESS_KEY_ID: KEY, AWS_SECRET_ACCESS_KEY: KEY, AWS_SESSION_TOKEN: '', AWS_REGION: 'us-east-1' },
    ...{ TARMAC_LAKE: 's3://tarmac/lake', TARMAC_S3_ENDPOINT: `http://${s3}` },
    TARMAC_REDIS_URL: `redis://127.0.0.1:${redis}`,
  };
}

function sparkVariables({
  executors,
  executorCores,
  executorMemory,
  driverMemory,
  partitions,
}: Values['spark']): NodeJS.ProcessEnv {
  const heapMib = parseInt(executorMemory, 10) * (executorMemory.endsWith('g') ? 1024 : 1);
  return {
    TARMAC_SPARK_MASTER: `local-cluster[${executors},${executorCores},${heapMib}]`,
    TARMAC_SPARK_EXECUTORS: String(executors),
    TARMAC_SPARK_EXECUTOR_CORES: String(executorCores),
    TARMAC_SPARK_EXECUTOR_MEMORY: executorMemory,
    TARMAC_SPARK_DRIVER_MEMORY: driverMemory,
    TARMAC_SPARK_PARTITIONS: String(partitions),
    TARMAC_SPARK_CONF: JSON.stringify(valuesIn(SUITE).spark.conf),
  };
}

/** Gives the gateway's URL. */
async function startServices(pods: Pods, stores: NodeJS.ProcessEnv): Promise<string> {
  const [chart, kind, gateway, prediction] = [valuesIn(CHART), valuesIn(KIND), await freePort(), await freePort()];
  for (const [role, { sqlMemory }] of Object.entries(chart.services)) {
    const port = role === 'gateway' ? gateway : await freePort();
    await pods.start(role, [USERS_NODE, TARMAC, 'serve', '--role', role], {
      ...stores,
      ...sparkVariables(kind.spark),
      TARMAC_MEMORY: kind.services[role]?.sqlMemory ?? sqlMemory,
      TARMAC_WRITE_KEYS: KEY,
      TARMAC_HTTP_PORT: port,
      TARMAC_GRPC_PORT: role === 'prediction' ? prediction : await freePort(),
      TARMAC_PREDICTION_ADDRESS: `127.0.0.1:${prediction}`,
    });
    await untilAnswered(`http://127.0.0.1:${port}/healthz`);
  }
  return `http://127.0.0.1:${gateway}`;
}

async function trainAndPredict(url: string, args: readonly string[]): Promise<void> {
  announce(`tarmac ${args.join(' ')}`);
  await measure(USERS_NODE, [TARMAC, ...args, '--gateway', url], { env: { TARMAC_API_KEY: KEY } });
  const headers = { authorization: `Bearer ${KEY}`, 'content-type': 'application/json' };
  // Time for the prediction role to find the new model.
  await sleep(10_000);
  await untilAnswered(`${url}/v1/predictions`, { method: 'POST', headers, body: text('k8s/requests/predict.json') });
}

/** The peak memory of each pod of `k8s/values.yaml`, on the sample that the cluster suite uploads. */
export function pods(): Promise<Result> {
  return inScratch(async (folder) => {
    const running = new Pods();
    try {
      const url = await startServices(running, await startStores(running, folder));
      const small = ['--recipe', 'late-arrival', ...SMALL.flatMap((set) => ['--set', set]), '--engine', 'spark'];
      await trainAndPredict(url, ['run', ...(await sampleFiles()), ...small]);
      await trainAndPredict(url, ['train', '--recipe', 'late-arrival']);
    } finally {
      await running.stop();
    }
    const rows = [...running.peaks].map(([pod, bytes]) => [pod, count(Math.ceil(bytes / 2 ** 20))]);
    return {
      title: "The memory of the chart's pods on nycflights13",
      tables: [{ header: ['pod', 'peak, MiB'], rows }],
      targets: [],
      notes: ["The cluster suite's run on Spark, and all of `late-arrival` on DuckDB, each followed by a prediction."],
      figures: Object.fromEntries(running.peaks),
    };
  });
}
