import type { Lake } from '@tarmac/lake';
import { readSparkConfig } from './config';
import { JOB_LABEL, RUN_LABEL, runLabel } from './driver-job';
import { type Plan, prefixesOf, workspaceOf } from './protocol';

/** Deletes the Kubernetes Jobs of a run that nobody will take up again, and what they wrote. */
export async function discardRun(lake: Lake, runId: string, environment = process.env): Promise<void> {
  if (environment['TARMAC_SPARK_LAUNCHER'] !== 'kubernetes') return;
  const { Cluster } = await import('./kubernetes/cluster');
  const { removeJob } = await import('./kubernetes/remove-job');
  const cluster = Cluster.connect(readSparkConfig(environment).NAMESPACE);
  for (const { metadata: { name = '' } = {} } of await cluster.jobs(`${RUN_LABEL}=${runLabel(runId)}`)) {
    await removeJob(cluster, name, `${JOB_LABEL}=${name}`);
    const plan = await lake.read(`${workspaceOf(name)}/plan.json`);
    for (const prefix of plan ? prefixesOf(JSON.parse(plan.toString()) as Plan) : []) await lake.remove(prefix);
  }
}
