import { TarmacError } from '@tarmac/core';
import type { Engine, StageContext } from '@tarmac/engine';
import { type Lake, uniqueName } from '@tarmac/lake';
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

/** Opening the lake has checked these same variables. */
function s3ServerOf(lake: Lake, { TARMAC_S3_ENDPOINT = '', AWS_REGION }: NodeJS.ProcessEnv): S3Server | undefined {
  if (!lake.location.startsWith('s3://')) return undefined;
  const { origin, hostname } = new URL(TARMAC_S3_ENDPOINT);
  return { endpoint: origin, region: AWS_REGION || 'us-east-1', pathStyle: !hostname.endsWith('.amazonaws.com') };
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
