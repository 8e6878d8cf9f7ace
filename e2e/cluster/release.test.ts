// One release's life, in order: each test starts from what the one before it left.
import { createReadStream, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { packagePath } from '@tarmac/core';
import { sampleFiles } from '@tarmac/ingest';
import { until } from '../support/waiting';
import { patiently, Release } from './release';

const LONG = 2_400_000;
const SPARK = 'tarmac.flights/job';
const EXECUTORS = 'app.kubernetes.io/component=spark-executor';

const example = (name: string) => JSON.parse(readFileSync(packagePath('k8s/requests', `${name}.json`), 'utf8'));
/** e2e/spark runs the whole recipe. Here a small part of it will do. */
const SMALL = ['features.groups=[schedule]', 'model.boosted_trees.trees=20', 'model.boosted_trees.refit=false'];
const SPLIT = 'split.test_from=2013-11-01';
/** A recipe whose join is not in the lake, so that a Spark Job is the first thing that it needs. */
const NEW_JOIN = { ...example('train'), set: ['lead=3h'] };

const release = new Release();
let gateway: Awaited<ReturnType<Release['connect']>>;
let modelId: string;
let probability: number;

async function upload(path: string): Promise<string> {
  const chunks = createReadStream(path).map((data) => ({ name: basename(path), data }));
  return (await gateway.uploads.createUpload(chunks)).id;
}

async function logOf(id: string) {
  const entries = [];
  for await (const { log } of gateway.runs.watchRun({ id, snapshot: true })) if (log) entries.push(log);
  return entries;
}

const hasEnded = ({ state }) => ['succeeded', 'failed', 'cancelled'].includes(state);

function endOf(id: string) {
  return patiently('the run to end', () => gateway.runs.getRun({ id }).then((run) => hasEnded(run) && run));
}

/** Waits for something that must happen before the run ends. */
function during<T>(id: string, what: string, ask: () => Promise<T>) {
  return patiently(what, async () => {
    const run = await gateway.runs.getRun({ id });
    if (hasEnded(run))
      throw new Error(`The run ended before ${what}: ${JSON.stringify([run, await logOf(id)], null, 1)}`);
    return ask();
  });
}

const sparkObjects = () => release.list('jobs,pods', SPARK);

/** A test that says how the namespace looked if it fails, and after whose failure the rest fail at once. */
let broken = false;
function step(name: string, work: () => Promise<void>) {
  const guarded = async () => {
    if (broken) throw new Error('An earlier step failed.');
    broken = true;
    await work().catch(async (error) => {
      process.stderr.write(await release.describe());
      throw error;
    });
    broken = false;
  };
  it(name, guarded, LONG);
}

afterAll(async () => {
  await gateway?.close();
  // After a failure the namespace stays, to be looked into.
  if (!broken) await release.remove();
});

step('installs under the restricted profile, and passes helm test', async () => {
  await release.install();
  expect(await release.helm('test', 'tarmac')).toMatch(/Phase:\s+Succeeded/);
  gateway = await release.connect();
  const policy = await release.kubectl(
    'exec',
    'tarmac-valkey-0',
    '--',
    'valkey-cli',
    'config',
    'get',
    'maxmemory-policy',
  );
  expect(policy).toContain('noeviction');
});

step('trains on executor pods, though the training pod and an executor are deleted on the way', async () => {
  const uploads = await Promise.all((await sampleFiles()).map(upload));
  const { id } = await gateway.runs.startRun({ ...example('train'), kind: 'run', uploads, set: [SPLIT, ...SMALL] });
  const logged = (text: string) => async () =>
    (await logOf(id)).some(({ step, message }) => step?.startsWith('train') && message.includes(text));

  await during(id, 'the join began', logged('Running SQL on Spark'));
  const [job] = await release.list('jobs', SPARK);
  const manifests = JSON.stringify(await sparkObjects());
  for (const secret of Object.values(await release.secrets())) expect(manifests).not.toContain(secret);

  const [executor] = await release.list('pods', EXECUTORS);
  await release.kubectl('delete', 'pod', executor.metadata.name, '--grace-period=1', '--wait=false');
  await release.kubectl('delete', 'pod', '--selector', 'app.kubernetes.io/component=training', '--wait=false');

  const run = await endOf(id);
  const messages = (await logOf(id)).map(({ message }) => message);
  expect([run.failure, run.state]).toEqual([undefined, 'succeeded']);
  expect(messages.filter((message) => message.includes(`Job ${job.metadata.name} `))).toEqual([
    expect.stringMatching(/^Created/),
    expect.stringMatching(/^Adopted/),
  ]);
  expect(messages).toContainEqual(expect.stringMatching(/^driver: .*Lost executor/));
  expect(messages.filter((message) => message.includes('is forbidden'))).toEqual([]);
  expect(messages).toContainEqual(expect.stringMatching(/with 2 XGBoost workers/));
  expect(run.result.metrics.test.roc_auc).toBeGreaterThan(0.55);
  expect(await sparkObjects()).toEqual([]);
  modelId = run.result.model_id;
});

/** The prediction service finds a new model, and the gateway a new prediction pod, within seconds. */
const predictOverRest = () => until('a prediction', () => gateway.rest.predict(example('predict')));

step('predicts alike over REST and gRPC', async () => {
  const answer = await predictOverRest();
  expect(answer.model_id).toBe(modelId);
  expect(answer.reasons.length).toBeGreaterThan(0);
  probability = answer.probability;
  expect(probability > 0 && probability < 1).toBe(true);
  expect((await gateway.grpc.predict(example('predict'))).probability).toBe(probability);
});

step('leaves no Job or pod of a cancelled run', async () => {
  const { id } = await gateway.runs.startRun(NEW_JOIN);
  await during(id, 'it had executors', async () => (await release.list('pods', EXECUTORS)).length > 0);
  await gateway.runs.cancelRun({ id });
  expect((await endOf(id)).state).toBe('cancelled');
  await patiently('Spark to have gone', async () => (await sparkObjects()).length === 0);
});

for (const [trouble, settings, message] of [
  ['a pod that fits no node', ['DRIVER_CPU=1000', 'DEADLINE_SECONDS=10'], /Unschedulable: .*Insufficient cpu/],
  ['a driver that may not create pods', ['SERVICE_ACCOUNT=default'], /Missing permission: .*cannot create, /],
  ['a launcher that may not touch Jobs', ['NAMESPACE=default'], /Missing permission: .*cannot list resource "jobs"/],
] as const) {
  step(`names ${trouble}`, async () => {
    const environment = settings.map((setting) => `TARMAC_SPARK_${setting}`);
    const train = ['tarmac', 'train', '--recipe', 'late-arrival', '--set', 'lead=3h', '--engine', 'spark'];
    await expect(
      release.kubectl('exec', 'deployment/tarmac-training', '--', 'env', ...environment, ...train),
    ).rejects.toThrow(message);
    expect(await sparkObjects()).toEqual([]);
  });
}

step('keeps its data and keys through an upgrade that replaces every pod', async () => {
  const before = { secrets: await release.secrets(), runs: await gateway.runs.listRuns({}) };
  const oldPods = (await release.list('pods')).map(({ metadata }) => metadata.uid);
  await gateway.close();
  const stores = ['minio', 'valkey'].map((store) => `${store}.resources.requests.cpu=30m`);
  await release.upgrade('logLevel=warn', 'spark.image.tag=missing', ...stores);
  gateway = await release.connect();

  expect((await release.list('pods')).filter(({ metadata }) => oldPods.includes(metadata.uid))).toEqual([]);
  expect(await predictOverRest()).toMatchObject({ model_id: modelId, probability });
  expect({ secrets: await release.secrets(), runs: await gateway.runs.listRuns({}) }).toEqual(before);
});

step('names the bad image that the upgrade gave it', async () => {
  const run = await endOf((await gateway.runs.startRun(NEW_JOIN)).id);
  expect(run.state).toBe('failed');
  expect(run.failure.message).toMatch(/Bad image: .*tarmac-spark:missing/);
  expect(await sparkObjects()).toEqual([]);
});
