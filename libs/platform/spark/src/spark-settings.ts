import { TarmacError } from '@tarmac/core';
import type { WebIdentity } from '@tarmac/lake';
import type { SparkConfig } from './config';

export type SparkSettings = Readonly<Record<string, string>>;

/** With any other value of these, Spark would not give what DuckDB gives. */
const FIXED: SparkSettings = {
  'spark.sql.session.timeZone': 'UTC',
  'spark.sql.timestampType': 'TIMESTAMP_NTZ',
  'spark.sql.ansi.enabled': 'true',
  'spark.sql.variable.substitute': 'false',
  'spark.sql.sources.partitionOverwriteMode': 'static',
  // XGBoost's workers must all run at once.
  'spark.dynamicAllocation.enabled': 'false',
};

function sizes({ EXECUTORS, EXECUTOR_CORES, EXECUTOR_MEMORY, DRIVER_MEMORY, PARTITIONS }: SparkConfig): SparkSettings {
  return {
    'spark.executor.instances': String(EXECUTORS),
    'spark.executor.cores': String(EXECUTOR_CORES),
    // A standalone master counts cores, not executors.
    'spark.cores.max': String(EXECUTORS * EXECUTOR_CORES),
    'spark.executor.memory': EXECUTOR_MEMORY,
    'spark.driver.memory': DRIVER_MEMORY,
    'spark.sql.shuffle.partitions': String(PARTITIONS),
  };
}

const DEFAULTS: SparkSettings = {
  'spark.ui.enabled': 'false',
  'spark.ui.showConsoleProgress': 'false',
  'spark.scheduler.minRegisteredResourcesRatio': '1',
  'spark.hadoop.mapreduce.fileoutputcommitter.marksuccessfuljobs': 'false',
  // Working out constraints takes longer than it saves in a query with hundreds of derived columns.
  'spark.sql.constraintPropagation.enabled': 'false',
  // Each of the join's many small broadcast tables takes at least one page, which could otherwise be 64 MB.
  'spark.buffer.pageSize': '2m',
  // The code that Spark generates for wide rows has long methods, which the JVM would otherwise only interpret.
  'spark.driver.defaultJavaOptions': '-XX:-DontCompileHugeMethods',
  'spark.executor.defaultJavaOptions': '-XX:-DontCompileHugeMethods',
};

/** A rename in S3 is a copy. This committer uploads each file once, and makes it visible at the end. */
const MAGIC_COMMITTER: SparkSettings = {
  'spark.hadoop.fs.s3a.committer.name': 'magic',
  'spark.sql.sources.commitProtocolClass': 'org.apache.spark.internal.io.cloud.PathOutputCommitProtocol',
  'spark.sql.parquet.output.committer.class': 'org.apache.spark.internal.io.cloud.BindingParquetOutputCommitter',
};

/** Keys from the environment only: S3A's default chain goes on to ask the cloud's metadata address. */
const KEY_PROVIDERS = [
  'org.apache.hadoop.fs.s3a.TemporaryAWSCredentialsProvider',
  'org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider',
];
const WEB_IDENTITY_PROVIDER = 'software.amazon.awssdk.auth.credentials.WebIdentityTokenFileCredentialsProvider';

export interface S3Server {
  readonly endpoint: string;
  readonly region: string;
  readonly pathStyle: boolean;
  readonly webIdentity?: WebIdentity;
}

/** What Amazon's SDK reads to assume the role. With no region it would ask the cloud's metadata address for one. */
export function webIdentityVariables({ region, webIdentity }: S3Server): Record<string, string> {
  if (!webIdentity) return {};
  return {
    AWS_ROLE_ARN: webIdentity.roleArn,
    AWS_ROLE_SESSION_NAME: webIdentity.sessionName,
    AWS_WEB_IDENTITY_TOKEN_FILE: webIdentity.tokenFile,
    AWS_ENDPOINT_URL_STS: webIdentity.endpoint.origin,
    AWS_REGION: region,
    AWS_EC2_METADATA_DISABLED: 'true',
  };
}

function s3a({ endpoint, region, pathStyle, webIdentity }: S3Server): SparkSettings {
  return {
    'spark.hadoop.fs.s3a.endpoint': endpoint,
    'spark.hadoop.fs.s3a.endpoint.region': region,
    'spark.hadoop.fs.s3a.path.style.access': String(pathStyle),
    'spark.hadoop.fs.s3a.aws.credentials.provider': webIdentity ? WEB_IDENTITY_PROVIDER : KEY_PROVIDERS.join(','),
    'spark.hadoop.fs.s3a.input.stream.type': 'classic',
  };
}

/** Tarmac's settings, then the launcher's, then the user's. `s3` is the lake's server, unless the lake is a folder. */
export function sparkSettings(config: SparkConfig, s3: S3Server | undefined, launcher: SparkSettings): SparkSettings {
  const clash = Object.keys(FIXED).find((key) => (config.CONF[key] ?? FIXED[key]) !== FIXED[key]);
  if (clash) {
    throw new TarmacError('invalid_usage', `Tarmac's results depend on ${clash} being ${FIXED[clash]}.`, {
      fix: 'Take it out of TARMAC_SPARK_CONF.',
    });
  }
  // Only a Spark that Tarmac set up is sure to have the committer's jar.
  const storage = s3 && { ...s3a(s3), ...(!config.SUBMIT && MAGIC_COMMITTER) };
  return { ...DEFAULTS, ...sizes(config), ...storage, ...launcher, ...config.CONF, ...FIXED };
}

export function asArguments(settings: SparkSettings): string[] {
  return Object.entries(settings).flatMap(([key, value]) => ['--conf', `${key}=${value}`]);
}
