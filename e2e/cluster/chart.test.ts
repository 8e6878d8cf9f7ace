// What the chart renders. This file needs Helm, but no cluster.
import { parseAllDocuments } from 'yaml';
import { packagePath, packageVersion } from '@tarmac/core';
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

  it('leaves the number of prediction pods to the autoscaler, if there is one', async () => {
    expect(chart.one('Deployment', 'prediction').spec.replicas).toBeUndefined();
    expect(chart.one('HorizontalPodAutoscaler', 'prediction').spec.scaleTargetRef.name).toBe('tarmac-prediction');
    expect(chart.one('PodDisruptionBudget', 'prediction').spec.maxUnavailable).toBe(1);
    const fixed = await render({ autoscaling: { enabled: false } });
    expect(fixed.one('Deployment', 'prediction').spec.replicas).toBe(2);
    expect(fixed.all('HorizontalPodAutoscaler')).toEqual([]);
  });

  it('lets only the gateway call prediction, and only those who need them call the stores', () => {
    const callers = (name: string) =>
      chart.one('NetworkPolicy', name).spec.ingress[0].from[0].podSelector.matchExpressions[0].values.sort();
    expect(chart.one('NetworkPolicy', 'closed').spec.ingress).toBeUndefined();
    expect(callers('prediction')).toEqual(['gateway']);
    expect(callers('valkey')).toEqual(ROLES.filter((role) => role !== 'prediction'));
    expect(callers('minio')).toEqual([...ROLES, 'spark-driver', 'spark-executor'].sort());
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
    [{ valkey: { enabled: false } }, 'give redis.url'],
    [{ ...EXTERNAL, redis: { url: 'redis://:hunter2@redis.example.com' } }, /redis.url/],
    [{ ingress: { http: { enabled: true } } }, 'ingress.http.host is needed'],
  ])('refuses %j', async (values, message) => {
    await expect(render(values)).rejects.toThrow(message);
  });
});
