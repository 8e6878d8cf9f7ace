import type { V1Container, V1EnvVar, V1Job, V1PodSpec, V1PodTemplateSpec, V1Volume } from '@kubernetes/client-node';
import { hashOf } from '@tarmac/lake';
import { mebibytes, type SparkConfig } from './config';
import type { Application } from './launcher';
import { asArguments, type S3Server, type SparkSettings, sparkSettings, webIdentityVariables } from './spark-settings';

export const RUN_LABEL = 'tarmac.flights/run';
export const JOB_LABEL = 'tarmac.flights/job';
const TEMPLATE_ANNOTATION = 'tarmac.flights/executor-template';
const TEMPLATE_FOLDER = '/etc/tarmac';
const TOKEN_FOLDER = '/var/run/secrets/s3';

/** Beside the JVM's heap: its own overhead, and Python, which on an executor holds XGBoost's rows. */
const DRIVER_OVERHEAD_MIB = 768;
const EXECUTOR_OVERHEAD_FACTOR = 1;

/** How long a finished Job stays if no launcher comes back for it. */
const ORPHAN_SECONDS = 3600;

export interface DriverJob extends Pick<Application, 'name' | 'plan'> {
  readonly runId: string;
  readonly namespace: string;
  readonly config: SparkConfig;
  readonly s3: S3Server;
}

/** A run's id if it can be a label's value, or else its hash. */
export function runLabel(runId: string): string {
  return /^[a-z0-9]([\w.-]{0,61}[a-z0-9])?$/i.test(runId) ? runId : hashOf(runId);
}

function labelsOf({ config, runId, name }: DriverJob, role: 'driver' | 'executor'): Record<string, string> {
  return {
    ...config.LABELS,
    'app.kubernetes.io/component': `spark-${role}`,
    [RUN_LABEL]: runLabel(runId),
    [JOB_LABEL]: name,
  };
}

function secretKeys({ S3_SECRET: name }: SparkConfig): V1EnvVar[] {
  if (!name) return [];
  return ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN'].map((key) => ({
    name: key,
    valueFrom: { secretKeyRef: { name, key, ...(key === 'AWS_SESSION_TOKEN' && { optional: true }) } },
  }));
}

/** Keys from a Secret, or a token of the pod's own account with which to assume the lake's role. */
function credentials({ config, s3 }: DriverJob): { env: V1EnvVar[]; volumes: V1Volume[] } {
  if (!s3.webIdentity) return { env: secretKeys(config), volumes: [] };
  const variables = { ...webIdentityVariables(s3), AWS_WEB_IDENTITY_TOKEN_FILE: `${TOKEN_FOLDER}/token` };
  const serviceAccountToken = { audience: config.TOKEN_AUDIENCE, path: 'token' };
  return {
    env: Object.entries(variables).map(([name, value]) => ({ name, value: literal(value) })),
    volumes: [{ name: 's3-token', projected: { sources: [{ serviceAccountToken }] } }],
  };
}

/** A pod that the restricted security profile admits. */
function podSpec(job: DriverJob, container: V1Container, rest: Partial<V1PodSpec>): V1PodSpec {
  const { config } = job;
  const { env, volumes } = credentials(job);
  const mounts = volumes.map(({ name }) => ({ name, mountPath: TOKEN_FOLDER, readOnly: true }));
  return {
    ...config.PLACEMENT,
    ...rest,
    serviceAccountName: config.SERVICE_ACCOUNT,
    restartPolicy: 'Never',
    enableServiceLinks: false,
    terminationGracePeriodSeconds: 10,
    securityContext: { runAsNonRoot: true, runAsUser: 1000, fsGroup: 1000, seccompProfile: { type: 'RuntimeDefault' } },
    volumes: [{ name: 'tmp', emptyDir: {} }, ...volumes, ...(rest.volumes ?? [])],
    containers: [
      {
        ...container,
        image: config.IMAGE,
        imagePullPolicy: config.IMAGE_PULL_POLICY,
        env: [...env, ...(container.env ?? [])],
        volumeMounts: [{ name: 'tmp', mountPath: '/tmp' }, ...mounts, ...(container.volumeMounts ?? [])],
        securityContext: {
          allowPrivilegeEscalation: false,
          readOnlyRootFilesystem: true,
          capabilities: { drop: ['ALL'] },
        },
      },
    ],
  };
}

function executorTemplate(job: DriverJob): string {
  const spec = podSpec(job, { name: 'executor' }, { automountServiceAccountToken: false });
  return JSON.stringify({ apiVersion: 'v1', kind: 'Pod', metadata: { labels: labelsOf(job, 'executor') }, spec });
}

function kubernetesSettings({ name, namespace, config }: DriverJob): SparkSettings {
  return {
    'spark.kubernetes.namespace': namespace,
    'spark.kubernetes.container.image': config.IMAGE ?? '',
    'spark.kubernetes.container.image.pullPolicy': config.IMAGE_PULL_POLICY,
    'spark.kubernetes.executor.podNamePrefix': name,
    'spark.kubernetes.executor.podTemplateFile': `${TEMPLATE_FOLDER}/executor.json`,
    'spark.executor.memoryOverheadFactor': String(EXECUTOR_OVERHEAD_FACTOR),
    // A dead executor's pod says why it died. It goes with the Job.
    'spark.kubernetes.executor.deleteOnTermination': 'false',
    // Without these the driver would need rights over Services, ConfigMaps and volume claims.
    'spark.kubernetes.driver.service.deleteOnTermination': 'false',
    'spark.kubernetes.executor.disableConfigMap': 'true',
    'spark.kubernetes.driver.ownPersistentVolumeClaim': 'false',
    'spark.kubernetes.driver.reusePersistentVolumeClaim': 'false',
  };
}

/** Kubernetes would put a variable's value, perhaps a secret one, in place of `$(NAME)`. */
function literal(argument: string): string {
  return argument.replaceAll('$', () => '$$');
}

function driverContainer(job: DriverJob): V1Container {
  const { name, plan, config, s3 } = job;
  const settings = asArguments(sparkSettings(config, s3, kubernetesSettings(job)));
  const memory = `${mebibytes(config.DRIVER_MEMORY) + DRIVER_OVERHEAD_MIB}Mi`;
  return {
    name: 'driver',
    args: ['driver', plan, '--name', name, ...settings].map(literal),
    env: [
      { name: 'POD_NAME', valueFrom: { fieldRef: { fieldPath: 'metadata.name' } } },
      { name: 'POD_IP', valueFrom: { fieldRef: { fieldPath: 'status.podIP' } } },
    ],
    resources: { requests: { cpu: config.DRIVER_CPU, memory }, limits: { memory } },
    volumeMounts: [{ name: 'template', mountPath: TEMPLATE_FOLDER, readOnly: true }],
  };
}

/** The executors' template is an annotation that the pod sees as a file, so the Job is the only object to create. */
function driverPod(job: DriverJob): V1PodTemplateSpec {
  const item = { path: 'executor.json', fieldRef: { fieldPath: `metadata.annotations['${TEMPLATE_ANNOTATION}']` } };
  const volumes = [{ name: 'template', downwardAPI: { items: [item] } }];
  return {
    metadata: { labels: labelsOf(job, 'driver'), annotations: { [TEMPLATE_ANNOTATION]: executorTemplate(job) } },
    spec: podSpec(job, driverContainer(job), { automountServiceAccountToken: true, volumes }),
  };
}

/** A Job whose pod is Spark's driver in client mode. That pod owns the executors, so deleting the Job deletes all. */
export function driverJob(job: DriverJob): V1Job {
  return {
    apiVersion: 'batch/v1',
    kind: 'Job',
    metadata: { name: job.name, labels: labelsOf(job, 'driver') },
    spec: { backoffLimit: 0, ttlSecondsAfterFinished: ORPHAN_SECONDS, template: driverPod(job) },
  };
}
