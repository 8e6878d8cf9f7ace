import type { V1Pod } from '@kubernetes/client-node';
import { readSparkConfig } from '../src/config';
import { driverJob, RUN_LABEL } from '../src/driver-job';

function build(environment: NodeJS.ProcessEnv = {}, runId = 'run-1', webIdentity = undefined) {
  const config = readSparkConfig({
    TARMAC_SPARK_LAUNCHER: 'kubernetes',
    TARMAC_SPARK_IMAGE: 'spark:1',
    ...environment,
  });
  const s3 = { endpoint: 'http://minio:9000', region: 'us-east-1', pathStyle: true, webIdentity };
  const job = driverJob({ name: 'tarmac-1', plan: 's3a://lake/plan.json', namespace: 'flights', runId, config, s3 });
  const driver = job.spec!.template;
  const executor: V1Pod = JSON.parse(Object.values(driver.metadata!.annotations!)[0]);
  return { job, driver, executor };
}

describe("the driver's Job", () => {
  it('gives both kinds of pod their credentials by reference', () => {
    const { driver, executor } = build({ TARMAC_SPARK_S3_SECRET: 'lake-keys' });
    const key = 'AWS_SECRET_ACCESS_KEY';
    for (const { spec } of [driver, executor]) {
      expect(spec!.containers[0].env).toContainEqual({
        name: key,
        valueFrom: { secretKeyRef: { name: 'lake-keys', key } },
      });
      expect(spec!.containers[0].env).toContainEqual({
        name: 'AWS_SESSION_TOKEN',
        valueFrom: { secretKeyRef: { name: 'lake-keys', key: 'AWS_SESSION_TOKEN', optional: true } },
      });
    }
  });

  it("lets both kinds of pod assume the lake's role with a token of their own", () => {
    const role = { roleArn: 'arn:role', sessionName: 's', tokenFile: '/elsewhere', endpoint: new URL('http://sts:1') };
    const { driver, executor } = build({ TARMAC_SPARK_TOKEN_AUDIENCE: 'minio' }, 'run-1', role);
    for (const { spec } of [driver, executor]) {
      const [{ env, volumeMounts }] = spec!.containers;
      const { name, projected } = spec!.volumes.find(({ projected }) => projected);
      const { audience, path } = projected.sources[0].serviceAccountToken;
      expect(audience).toBe('minio');
      expect(Object.fromEntries(env.map(({ name, value }) => [name, value]))).toMatchObject({
        AWS_ROLE_ARN: 'arn:role',
        AWS_ENDPOINT_URL_STS: 'http://sts:1',
        AWS_EC2_METADATA_DISABLED: 'true',
        AWS_WEB_IDENTITY_TOKEN_FILE: `${volumeMounts.find((mount) => mount.name === name).mountPath}/${path}`,
      });
    }
    expect(driver.spec!.containers[0].args.join(' ')).toMatch(/provider=\S+\.WebIdentityTokenFileCredentialsProvider /);
  });

  it('places both kinds of pod, and gives only the driver a token', () => {
    const { driver, executor } = build({ TARMAC_SPARK_PLACEMENT: '{"nodeSelector": {"pool": "big"}}' });
    expect(driver.spec).toMatchObject({ nodeSelector: { pool: 'big' }, automountServiceAccountToken: true });
    expect(executor.spec).toMatchObject({ nodeSelector: { pool: 'big' }, automountServiceAccountToken: false });
  });

  it('keeps Kubernetes from filling a variable into a setting', () => {
    const { driver } = build({ TARMAC_SPARK_CONF: '{"spark.app.note": "$(AWS_SECRET_ACCESS_KEY)"}' });
    expect(driver.spec!.containers[0].args).toContain('spark.app.note=$$(AWS_SECRET_ACCESS_KEY)');
  });

  it('is labelled with its run, whatever the id', () => {
    expect(build().job.metadata!.labels![RUN_LABEL]).toBe('run-1');
    expect(build({}, 'a,b=c').job.metadata!.labels![RUN_LABEL]).toMatch(/^[0-9a-f]{20}$/);
  });
});
