import { type ErrorCode, TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import type { SparkConfig } from './config';
import { driverJob, JOB_LABEL, RUN_LABEL, runLabel } from './driver-job';
import { Cluster } from './kubernetes/cluster';
import { removeJob } from './kubernetes/remove-job';
import { type JobFailure, Supervisor } from './kubernetes/supervisor';
import type { ProblemKind } from './kubernetes/problems';
import { type Application, isHandover, type Launcher } from './launcher';
import type { S3Server } from './spark-settings';

/** Only `unavailable` is worth another attempt. */
const FIXES: Readonly<Record<ProblemKind, readonly [ErrorCode, string]>> = {
  bad_image: ['invalid_usage', 'Check TARMAC_SPARK_IMAGE (spark.image in the chart) and the pull secrets.'],
  bad_reference: ['invalid_usage', 'Check TARMAC_SPARK_S3_SECRET (s3.existingSecret in the chart).'],
  unschedulable: ['limit_exceeded', 'Ask for fewer cores or less memory, or add a node.'],
  missing_permission: ['forbidden', "Grant it to that account. The chart's Spark Role lists all that is needed."],
  pod_refused: ['forbidden', "Check the namespace's quota and policies, and TARMAC_SPARK_SERVICE_ACCOUNT."],
  out_of_memory: [
    'limit_exceeded',
    'Raise TARMAC_SPARK_EXECUTOR_MEMORY or TARMAC_SPARK_DRIVER_MEMORY, or add executors.',
  ],
  disrupted: ['unavailable', 'Run it again.'],
};

function errorOf(name: string, { problem, detail }: JobFailure): TarmacError {
  if (!problem) return new TarmacError('unavailable', `The Spark Job ${name} failed: ${detail}.`);
  const [code, fix] = FIXES[problem.kind];
  return new TarmacError(code, problem.description, { fix });
}

/** Runs the driver as a Job, with no operator. */
export class KubernetesLauncher implements Launcher {
  readonly adopts = true;
  private readonly cluster: Cluster;

  constructor(
    private readonly config: SparkConfig,
    private readonly s3: S3Server,
    private readonly report: StageContext['report'],
    private readonly runId: string,
  ) {
    this.cluster = Cluster.connect(config.NAMESPACE);
  }

  async launch(application: Application, signal: AbortSignal): Promise<void> {
    const { name } = application;
    await this.start(application);
    try {
      const failure = await this.supervisorOf(application).follow(signal);
      if (failure) throw errorOf(name, failure);
    } finally {
      if (!isHandover(signal)) await this.remove(name);
    }
  }

  private async start({ name, plan }: Application): Promise<void> {
    const { cluster, config, s3, runId } = this;
    const job = driverJob({ name, plan, runId, namespace: cluster.namespace, config, s3 });
    // An earlier attempt at this run may have left a Job for work that is no longer wanted.
    for (const { metadata } of await cluster.jobs(`${RUN_LABEL}=${runLabel(runId)},${JOB_LABEL}!=${name}`)) {
      if (metadata?.name) await cluster.deleteJob(metadata.name);
    }
    const verb = (await cluster.createJob(job)) ? 'Created' : 'Adopted';
    this.report({ kind: 'note', message: `${verb} the Spark Job ${name} in namespace ${cluster.namespace}.` });
  }

  private supervisorOf({ name, hear }: Application): Supervisor {
    return new Supervisor(this.cluster, name, {
      podSelector: `${JOB_LABEL}=${name}`,
      deadlineMs: this.config.DEADLINE_SECONDS * 1000,
      onLine: (line) =>
        hear(line) || /^\s*$|^\s+(at |\.\.\. )/.test(line) || this.report({ kind: 'note', message: `driver: ${line}` }),
      onProblem: ({ description }) => this.report({ kind: 'warning', message: description }),
    });
  }

  /** A Job that will not go must not hide how it ended. */
  private async remove(name: string): Promise<void> {
    if (await removeJob(this.cluster, name, `${JOB_LABEL}=${name}`)) return;
    this.report({ kind: 'warning', message: `The Spark Job ${name} has not gone. Delete it with kubectl.` });
  }
}
