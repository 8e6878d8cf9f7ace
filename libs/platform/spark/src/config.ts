import { messageOf, TarmacError } from '@tarmac/core';
import { z } from 'zod';

const PREFIX = 'TARMAC_SPARK_';
const CREDENTIAL = /(secret|password|token|(access|secret|account)[._]?key(_id)?)$/i;

const count = z.coerce.number('give a whole number').int('give a whole number').min(1, 'give 1 or more');
const memory = z
  .string()
  .regex(/^[1-9]\d*[mg]$/, { error: 'give a size such as 768m or 4g', abort: true })
  .refine((size) => mebibytes(size) >= 512, 'Spark needs 512m or more');
const json = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch (error) {
    context.addIssue(`give JSON (${messageOf(error)})`);
    return z.NEVER;
  }
});

const sparkSettings = z
  .record(z.string(), z.union([z.string(), z.number(), z.boolean()]).transform(String), 'give a JSON object')
  .superRefine((settings, context) => {
    for (const key of Object.keys(settings)) {
      if (!/^spark\.[^\s=]+$/.test(key)) context.addIssue(`${JSON.stringify(key)} must start with "spark."`);
      else if (CREDENTIAL.test(key) && !key.includes('.secretKeyRef.')) {
        context.addIssue(
          `${key} would show a credential to all who can list processes or pods; use the AWS_ variables`,
        );
      }
    }
  });

/** Where the driver and the executors may run, in the words of a pod's spec. */
const placement = z.strictObject({
  nodeSelector: z.record(z.string(), z.string()).optional(),
  tolerations: z.array(z.looseObject({})).optional(),
  affinity: z.looseObject({}).optional(),
  priorityClassName: z.string().optional(),
  imagePullSecrets: z.array(z.strictObject({ name: z.string() })).optional(),
});

/** Each key is an environment variable, after `TARMAC_SPARK_`. */
const schema = z.strictObject({
  LAUNCHER: z.enum(['submit', 'kubernetes']).default('submit'),
  EXECUTORS: count.default(2),
  EXECUTOR_CORES: count.default(2),
  EXECUTOR_MEMORY: memory.default('4g'),
  DRIVER_MEMORY: memory.default('2g'),
  PARTITIONS: count.default(200),
  CONF: json.pipe(sparkSettings).default({}),

  MASTER: z.string().default('local[*]'),
  SUBMIT: z.string().optional(),

  IMAGE: z.string().optional(),
  IMAGE_PULL_POLICY: z.enum(['Always', 'IfNotPresent', 'Never']).default('IfNotPresent'),
  NAMESPACE: z.string().optional(),
  SERVICE_ACCOUNT: z.string().default('tarmac-spark'),
  /** A Secret with the keys AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and perhaps AWS_SESSION_TOKEN. */
  S3_SECRET: z.string().optional(),
  /** Of the token with which the pods assume the lake's role. */
  TOKEN_AUDIENCE: z.string().default('sts.amazonaws.com'),
  DRIVER_CPU: z
    .string()
    .regex(/^\d+(m|\.\d+)?$/, 'give a quantity such as 500m or 2')
    .default('1'),
  LABELS: json.pipe(z.record(z.string(), z.string())).default({}),
  PLACEMENT: json.pipe(placement).default({}),
  DEADLINE_SECONDS: count.default(300),
});

export type SparkConfig = z.infer<typeof schema>;

export function mebibytes(size: string): number {
  return parseInt(size, 10) * (size.endsWith('g') ? 1024 : 1);
}

function problemsOf(issue: z.core.$ZodIssue): string[] {
  if (issue.code === 'unrecognized_keys' && !issue.path.length) {
    return issue.keys.map((key) => `${PREFIX}${key}: there is no such setting`);
  }
  return [`${PREFIX}${issue.path.join('.')}: ${issue.message}`];
}

function conflictsIn({ LAUNCHER }: SparkConfig, given: Record<string, unknown>): string[] {
  if (LAUNCHER !== 'kubernetes') return [];
  const unused = ['MASTER', 'SUBMIT'].filter((key) => key in given);
  return [
    ...('IMAGE' in given ? [] : [`${PREFIX}IMAGE: the Kubernetes launcher needs the Spark image`]),
    ...unused.map((key) => `${PREFIX}${key}: the Kubernetes launcher cannot honour it`),
  ];
}

/** Reports every problem at once. An empty variable counts as unset. */
export function readSparkConfig(environment: NodeJS.ProcessEnv): SparkConfig {
  const given = Object.fromEntries(
    Object.entries(environment)
      .filter(([name, value]) => name.startsWith(PREFIX) && value)
      .map(([name, value]) => [name.slice(PREFIX.length), value]),
  );
  const { data, error } = schema.safeParse(given);
  const problems = data ? conflictsIn(data, given) : error.issues.flatMap(problemsOf);
  if (data && !problems.length) return data;
  throw new TarmacError(
    'invalid_usage',
    `Spark's settings are wrong:\n${problems.map((line) => `  ${line}\n`).join('')}`,
    {
      fix: 'docs/guides/spark.md lists them.',
    },
  );
}
