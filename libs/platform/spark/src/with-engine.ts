import { TarmacError } from '@tarmac/core';
import type { Engine, StageContext } from '@tarmac/engine';
import { type Lake, s3Settings, uniqueName } from '@tarmac/lake';
import { readSparkConfig } from './config';
import type { Launcher } from './launcher';
import { SparkEngine } from './spark-engine';
import type { S3Server } from './spark-settings';
import { SubmitLauncher } from './submit-launcher';

export interface EngineOptions {
  /** Another attempt with the same id adopts the Kubernetes Job of this one. */
  readonly runId?: string;
  /** In place of this process's environment: for the TARMAC_SPARK_ settings, and for spark-submit. */
  readonly environment?: NodeJS.ProcessEnv;
}

function s3ServerOf(lake: Lake, environment: NodeJS.ProcessEnv): S3Server | undefined {
  if (!lake.location.startsWith('s3://')) return undefined;
  const { endpoint, region, credentials } = s3Settings(lake.location, environment);
  return {
    endpoint: endpoint.origin,
    region,
    pathStyle: !endpoint.hostname.endsWith('.amazonaws.com'),
    webIdentity: 'roleArn' in credentials ? credentials : undefined,
  };
}

async function launcherFor(
  { lake, report }: StageContext,
  runId: string,
  environment: NodeJS.ProcessEnv,
): Promise<Launcher> {
  const [config, s3] = [readSparkConfig(environment), s3ServerOf(lake, environment)];
  if (config.LAUNCHER === 'submit') return new SubmitLauncher(config, s3, report, environment);
  if (!s3) {
    throw new TarmacError('invalid_usage', 'Pods cannot see a lake in a local folder.', {
      fix: 'Give --lake an s3://bucket/prefix.',
    });
  }
  const { KubernetesLauncher } = await import('./kubernetes-launcher');
  return new KubernetesLauncher(config, s3, report, runId);
}

/** Runs `work` on the named engine. `context` is one with the embedded engine. */
export async function withEngine<T>(
  context: StageContext,
  name: Engine['name'],
  work: (context: StageContext) => Promise<T>,
  { runId = uniqueName(), environment = process.env }: EngineOptions = {},
): Promise<T> {
  if (name === context.engine.name) return work(context);
  const launcher = await launcherFor(context, runId, environment);
  return work({ ...context, engine: new SparkEngine(context.lake, launcher, context.report, runId) });
}
