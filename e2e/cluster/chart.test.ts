// What the chart renders. This file needs Helm, but no cluster.
import { readFileSync } from 'node:fs';
import { parse, parseAllDocuments } from 'yaml';
import { packagePath, packageVersion } from '@tarmac/core';
import { SAMPLE_YEAR } from '@tarmac/ingest';
import { s3Settings } from '@tarmac/lake';
import { readSparkConfig } from '../../libs/platform/spark/src/config';
import { driverJob } from '../../libs/platform/spark/src/driver-job';
import { run } from './commands';

const CHART = packagePath('helm', 'tarmac');
const ROLES = ['gateway', 'ingestion', 'join-coordinator', 'prediction', 'preprocessing', 'training'];
const EXTERNAL = {
  minio: { enabled: false },
  valkey: { enabled: false },
  s3: { endpoint: 'https://s3.example.com', existingSecret: 'my-s3' },
  redis: { url: 'rediss://redis.example.com:6379', existingSecret: 'my-redis' },
  auth: { existingSecret: 'my-keys' },
};

async function render(values: object = {}, release = 'tarmac') {
  const text = await run('helm', ['template', release, CHART, '--values', '-'], JSON.stringify(values));
  const objects = parseAllDocuments(text).flatMap((document) => document.toJS() ?? []);
  const all = (kind: string) => objects.filter((object) => object.kind === kind);
  const one = (kind: string, name: string) => all(kind).find(({ metadata }) => metadata.name === `tarmac-${name}`);
  const podOf = (role: string) => one('Deployment', role).spec.template.spec;
  const pods = [...all('Deployment'), ...all('StatefulSet')].map(({ spec }) => spec.template.spec);
  return { objects, all, one, podOf, pods };
}

/** Spark's pods, as the launcher makes them from the chart's settings. */
function sparkPods({ one }: Awaited<ReturnType<typeof render>>) {
  const config = readSparkConfig(one('ConfigMap', 'spark').data);
  const s3 = { endpoint: 'http://minio:9000', region: 'us-east-1', pathStyle: true };
  const driver = driverJob({ name: 'job', plan: 'plan', namespace: 'default', runId: 'run', config, s3 }).spec.template;
  return { config, driver, executor: JSON.parse(Object.values(driver.metadata.annotations)[0]) };
}

const selects = ({ matchLabels = {}, matchExpressions = [] }, labels) =>
  Object.entries(matchLabels).every(([key, value]) => labels[key] === value) &&
  matchExpressions.every(({ key, operator, values }) => operator === 'In' && values.includes(labels[key]));

// The test cluster enforces neither network policies nor memory limits. kind does.
describe("the chart with kind's values", () => {
  const text = (path: string) => readFileSync(packagePath(path), 'utf8');
  let chart: Awaited<ReturnType<typeof render>>;
  let pods;
  beforeAll(async () => {
    chart = await render(parse(text('k8s/values.yaml'), { merge: true }));
    const { driver, executor } = sparkPods(chart);
    const owned = [...chart.all('Deployment'), ...chart.all('StatefulSet')].map(({ spec }) => spec.template);
    const all = [...owned, ...chart.all('Pod'), driver, executor];
    pods = Object.fromEntries(all.map((pod) => [pod.metadata.labels['app.kubernetes.io/component'], pod]));
  });

  function callersOf(target: string, port: number) {
    const policies = chart
      .all('NetworkPolicy')
      .filter(({ spec }) => selects(spec.podSelector, pods[target].metadata.labels));
    const rules = policies
      .flatMap(({ spec }) => spec.ingress ?? [])
      .filter(({ ports }) => ports?.some((each) => each.port === port) ?? true);
    const admits = ({ from }, { metadata }) =>
      from?.some(({ podSelector }) => podSelector && selects(podSelector, metadata.labels)) ?? true;
    const names = Object.keys(pods).sort();
    return policies.length ? names.filter((name) => rules.some((rule) => admits(rule, pods[name]))) : names;
  }

  const SPARK = ['spark-driver', 'spark-executor'];
  it.each([
    ['gateway', 8080, [...ROLES, ...SPARK, 'minio', 'test', 'valkey']],
    ['prediction', 50051, ['gateway']],
    ['valkey', 6379, ROLES.filter((role) => role !== 'prediction')],
    ['minio', 9000, [...ROLES, ...SPARK]],
    // Spark and XGBoost choose their ports as they run.
    ['spark-driver', 40123, SPARK],
    ['spark-executor', 40123, SPARK],
    ['training', 8080, []],
  ])('lets just those who need it call %s on port %d', (target, port, callers) => {
    expect(callersOf(target, port)).toEqual(callers.toSorted());
  });

  it('gives each pod a quarter more memory than the peak in the docs', () => {
    const mebibytes = (size: string) => parseInt(size, 10) * (/g/i.test(size) ? 1024 : 1);
    const rows = [...text('docs/guides/kubernetes.md').matchAll(/^\| `([\w-]+)` +\| +([\d,]+) \| +([\d,]+) \|$/gm)];
    expect(rows.map(([, name]) => name).sort()).toEqual(
      Object.keys(pods)
        .filter((name) => name !== 'test')
        .sort(),
    );
    for (const [name, peak, stated] of rows.map((row) => row.slice(1).map((cell) => cell.replace(',', '')))) {
      const limit =
        name === 'spark-executor'
          ? 2 * mebibytes(sparkPods(chart).config.EXECUTOR_MEMORY)
          : mebibytes(pods[name].spec.containers[0].resources.limits.memory);
      expect([name, limit, limit >= 1.25 * Number(peak)]).toEqual([name, Number(stated), true]);
    }
  });

  it('has an example that asks about the year of the sample', () => {
    expect(JSON.parse(text('k8s/requests/predict.json')).flight_date.slice(0, 4)).toBe(SAMPLE_YEAR);
  });
});

describe('the chart', () => {
  let chart: Awaited<ReturnType<typeof render>>;
  beforeAll(async () => {
    chart = await render();
  });

  it.each([[[]], [['--values', packagePath('k8s', 'values.yaml')]]])('passes helm lint with %j', async (flags) => {
    expect(await run('helm', ['lint', '--strict', CHART, ...flags])).toContain('0 chart(s) failed');
  });

  it("runs each role from the image of this package's version", () => {
    for (const role of ROLES) {
      expect(chart.podOf(role).containers).toMatchObject([
        { image: `tarmac:${packageVersion()}`, args: ['serve', '--role', role] },
      ]);
    }
  });

  it('alerts on calibration and on a silent feed, when asked to', async () => {
    const rulesOf = async (alerts) => (await render({ alerts })).one('PrometheusRule', 'alerts').spec.groups[0].rules;
    expect(chart.all('PrometheusRule')).toEqual([]);
    expect(await rulesOf({ enabled: true, calibration: { maxError: 0.1 } })).toMatchObject([
      { alert: 'TarmacMiscalibrated', expr: expect.stringContaining('service="tarmac-gateway"}) > 0.1 ') },
      { alert: 'TarmacFeedSilent', expr: expect.stringContaining('service="tarmac-prediction", kind="flights"}[30m]') },
    ]);
    expect(await rulesOf({ enabled: true, silentFeedMinutes: 0 })).toHaveLength(1);
  });

  it('gives the read keys to every role and to Prometheus, when /metrics needs one', async () => {
    const { all, one, podOf } = await render({ metrics: { access: 'key' }, serviceMonitor: { enabled: true } });
    const credentials = { name: 'tarmac-keys', key: 'TARMAC_READ_KEYS' };
    expect(one('ConfigMap', 'settings').data.TARMAC_METRICS_ACCESS).toBe('key');
    for (const role of ROLES) expect(podOf(role).containers[0].env.map(({ name }) => name)).toContain(credentials.key);
    expect(all('ServiceMonitor').map(({ spec }) => spec.endpoints[0].authorization)).toEqual([
      { credentials },
      { credentials },
    ]);
  });

  it('gives every pod probes, resources and a read-only root', () => {
    expect(chart.pods).toHaveLength(8);
    for (const pod of chart.pods) {
      expect(pod).toMatchObject({ enableServiceLinks: false, securityContext: { runAsNonRoot: true } });
      expect(pod.containers[0]).toMatchObject({
        livenessProbe: expect.any(Object),
        readinessProbe: expect.any(Object),
        resources: { requests: { cpu: expect.any(String) }, limits: { memory: expect.any(String) } },
        securityContext: { readOnlyRootFilesystem: true },
      });
    }
  });

  it('gives a token only to the roles that launch Spark, and no right over Secrets', async () => {
    const holders = ROLES.filter((role) => chart.podOf(role).automountServiceAccountToken);
    expect(holders).toEqual(['join-coordinator', 'preprocessing', 'training']);
    const resources = chart.all('Role').flatMap(({ rules }) => rules.flatMap(({ resources }) => resources));
    expect(new Set(resources)).toEqual(new Set(['jobs', 'pods', 'pods/log', 'events']));

    const { all, pods } = await render({ spark: { enabled: false } });
    expect([...all('Role'), ...pods.filter((pod) => pod.automountServiceAccountToken)]).toEqual([]);
  });

  it('gives webhooks to prediction alone, and limits its calls only when asked', async () => {
    const rule = { to: [{ ipBlock: { cidr: '203.0.113.0/24' } }], ports: [{ port: 443 }] };
    const endpoints = { ops: 'https://ops.example.com/$(HOME)', crm: 'http://crm/in' };
    const { podOf, one } = await render({
      webhooks: { existingSecret: 'my-hooks', endpoints },
      networkPolicy: { predictionEgress: [rule] },
    });
    const envOf = (role: string) => podOf(role).containers[0].env.filter(({ name }) => name.includes('WEBHOOK'));
    expect(ROLES.filter((role) => envOf(role).length)).toEqual(['prediction']);
    expect(envOf('prediction')).toMatchObject([
      { name: 'TARMAC_WEBHOOK_SECRETS', valueFrom: { secretKeyRef: { name: 'my-hooks' } } },
      { name: 'TARMAC_WEBHOOKS', value: 'crm=http://crm/in,ops=https://ops.example.com/$$(HOME)' },
    ]);
    const { egress } = one('NetworkPolicy', 'prediction-egress').spec;
    expect([egress.map(({ ports }) => ports[0].port), egress.at(-1)]).toEqual([[53, 9000, 443], rule]);
    expect(chart.one('NetworkPolicy', 'prediction-egress')).toBeUndefined();
    await expect(render({ webhooks: { endpoints } })).rejects.toThrow('webhooks.existingSecret');
  });

  it('leaves the number of prediction pods to the autoscaler, if there is one', async () => {
    expect(chart.one('Deployment', 'prediction').spec.replicas).toBeUndefined();
    expect(chart.one('HorizontalPodAutoscaler', 'prediction').spec.scaleTargetRef.name).toBe('tarmac-prediction');
    expect(chart.one('PodDisruptionBudget', 'prediction').spec.maxUnavailable).toBe(1);
    const fixed = await render({ autoscaling: { enabled: false } });
    expect(fixed.one('Deployment', 'prediction').spec.replicas).toBe(2);
    expect(fixed.all('HorizontalPodAutoscaler')).toEqual([]);
  });

  it('uses external stores and Secrets, and then makes none', async () => {
    const { all, one, podOf } = await render(EXTERNAL);
    expect([...all('StatefulSet'), ...all('Secret')]).toEqual([]);
    expect(one('ConfigMap', 'settings').data).toMatchObject({
      TARMAC_S3_ENDPOINT: EXTERNAL.s3.endpoint,
      TARMAC_REDIS_URL: EXTERNAL.redis.url,
    });
    const secrets = podOf('gateway').containers[0].env.flatMap(({ valueFrom }) => valueFrom?.secretKeyRef.name ?? []);
    expect(new Set(secrets)).toEqual(new Set(['my-s3', 'my-redis', 'my-keys']));
    expect(one('ConfigMap', 'spark').data.TARMAC_SPARK_S3_SECRET).toBe('my-s3');
  });

  it("passes on a Secret's session token, if it has one", async () => {
    const secretKeyRef = { name: 'my-s3', key: 'AWS_SESSION_TOKEN', optional: true };
    for (const { containers } of (await render(EXTERNAL)).pods) {
      expect(containers[0].env).toContainEqual({ name: 'AWS_SESSION_TOKEN', valueFrom: { secretKeyRef } });
    }
  });

  it('gives each pod an account, a token and no keys for a web identity', async () => {
    const s3 = { endpoint: EXTERNAL.s3.endpoint, webIdentity: { roleArn: 'arn:role', audience: 'minio' } };
    const { all, one, pods, objects } = await render({ ...EXTERNAL, s3 });
    const { data } = one('ConfigMap', 'settings');
    expect(s3Settings(data.TARMAC_LAKE, data).credentials).toMatchObject({ roleArn: 'arn:role' });
    expect(readSparkConfig(one('ConfigMap', 'spark').data).TOKEN_AUDIENCE).toBe('minio');
    expect(JSON.stringify(objects)).not.toContain('AWS_ACCESS_KEY_ID');
    for (const { serviceAccountName, volumes, containers } of pods) {
      const { name, projected } = volumes.find(({ projected }) => projected);
      const { audience, path } = projected.sources[0].serviceAccountToken;
      const { mountPath } = containers[0].volumeMounts.find((mount) => mount.name === name);
      expect([audience, `${mountPath}/${path}`]).toEqual(['minio', data.AWS_WEB_IDENTITY_TOKEN_FILE]);
      expect(all('ServiceAccount').map(({ metadata }) => metadata.name)).toContain(serviceAccountName);
    }
  });

  it('adds Ingresses, ServiceMonitors and TLS when asked', async () => {
    expect([...chart.all('Ingress'), ...chart.all('ServiceMonitor')]).toEqual([]);
    const { one, podOf } = await render({
      ingress: { grpc: { enabled: true, host: 'grpc.example.com' } },
      serviceMonitor: { enabled: true, labels: { release: 'prometheus' } },
      tls: { existingSecret: 'my-tls' },
    });
    expect(one('Ingress', 'grpc').spec.rules[0].http.paths[0].backend.service).toEqual({
      name: 'tarmac-gateway',
      port: { name: 'grpc' },
    });
    expect(one('ServiceMonitor', 'answering')).toMatchObject({
      metadata: { labels: { release: 'prometheus' } },
      spec: { endpoints: [{ scheme: 'https' }] },
    });
    const schemes = ['gateway', 'training'].map((role) => podOf(role).containers[0].readinessProbe.httpGet.scheme);
    expect(schemes).toEqual(['HTTPS', 'HTTP']);
  });

  it("keeps users' text as text", async () => {
    const text = 'a: "b"\n---\n{{ .Release.Name }} #';
    const { one, podOf } = await render({
      extraEnv: [{ name: 'NOTE', value: text }],
      spark: { conf: { 'spark.note': text } },
    });
    expect(podOf('training').containers[0].env).toContainEqual({ name: 'NOTE', value: text });
    expect(JSON.parse(one('ConfigMap', 'spark').data.TARMAC_SPARK_CONF)).toEqual({ 'spark.note': text });
  });

  it('makes valid names of the longest release name', async () => {
    const { objects } = await render({}, 'r'.repeat(53));
    expect(Math.max(...objects.map(({ metadata }) => metadata.name.length))).toBeLessThanOrEqual(63);
  });

  it.each([
    [{ spark: { executers: 2 } }, 'executers'],
    [{ spark: { executorMemory: '4Gi' } }, 'executorMemory'],
    [{ engine: 'spark', spark: { enabled: false } }, 'spark.enabled must be true'],
    [{ minio: { enabled: false } }, 'give s3.endpoint'],
    [{ s3: { webIdentity: { roleArn: 'arn:role' } } }, 'needs minio.enabled to be false'],
    [{ valkey: { enabled: false } }, 'give redis.url'],
    [{ ...EXTERNAL, redis: { url: 'redis://:hunter2@redis.example.com' } }, /redis.url/],
    [{ ingress: { http: { enabled: true } } }, 'ingress.http.host is needed'],
  ])('refuses %j', async (values, message) => {
    await expect(render(values)).rejects.toThrow(message);
  });
});
