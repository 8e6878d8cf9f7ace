import { TarmacError } from '@tarmac/core';
import { checkKey } from '../keys';

export interface AccessKeys {
  readonly accessKey: string;
  readonly secretKey: string;
  readonly sessionToken?: string;
}

/** A role to assume with an OpenID Connect token, such as a Kubernetes service account's. */
export interface WebIdentity {
  readonly roleArn: string;
  readonly tokenFile: string;
  readonly sessionName: string;
  /** Of the STS server. */
  readonly endpoint: URL;
}

export interface S3Settings {
  readonly bucket: string;
  /** Empty, or ending in a slash. */
  readonly prefix: string;
  readonly endpoint: URL;
  readonly region: string;
  readonly credentials: AccessKeys | WebIdentity;
  /** How long a call keeps trying when a server that has answered before stops answering. */
  readonly patienceMs: number;
  readonly cacheBytes: number;
}

const LOCATION = /^s3:\/\/([a-z0-9][a-z0-9.-]{1,61}[a-z0-9])(?:\/(.*?))?\/*$/;

function endpointOf(text = ''): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url : undefined;
}

/** Amazon has STS at an address of its own. MinIO and Ceph serve it beside S3. */
function stsBeside(s3: URL | undefined, region: string): URL | undefined {
  const [, domain] = /\.(amazonaws\.com(?:\.cn)?)$/.exec(s3?.hostname ?? '') ?? [];
  return domain ? endpointOf(`https://sts.${region}.${domain}`) : s3;
}

/** Keys come first, as in Amazon's own tools. */
function credentialsOf(env: NodeJS.ProcessEnv, sts: URL | undefined, problems: string[]): S3Settings['credentials'] {
  const required = (name: string): string => env[name] || (problems.push(`${name} is not set`), '');
  if (env['AWS_ACCESS_KEY_ID'] || env['AWS_SECRET_ACCESS_KEY']) {
    const sessionToken = env['AWS_SESSION_TOKEN'] || undefined;
    return { accessKey: required('AWS_ACCESS_KEY_ID'), secretKey: required('AWS_SECRET_ACCESS_KEY'), sessionToken };
  }
  if (!env['AWS_ROLE_ARN'] && !env['AWS_WEB_IDENTITY_TOKEN_FILE']) {
    problems.push('set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_ROLE_ARN and AWS_WEB_IDENTITY_TOKEN_FILE');
    return { accessKey: '', secretKey: '' };
  }
  const given = env['AWS_ENDPOINT_URL_STS'];
  const endpoint = given ? endpointOf(given) : sts;
  if (given && !endpoint) problems.push('AWS_ENDPOINT_URL_STS must be an address with no path');
  return {
    roleArn: required('AWS_ROLE_ARN'),
    tokenFile: required('AWS_WEB_IDENTITY_TOKEN_FILE'),
    sessionName: env['AWS_ROLE_SESSION_NAME'] || 'tarmac',
    endpoint: endpoint!,
  };
}

/** Reads nothing but these variables: there is no default server, and no search for credentials. */
export function s3Settings(location: string, env: NodeJS.ProcessEnv): S3Settings {
  const [, bucket, prefix] = LOCATION.exec(location) ?? [];
  if (!bucket) {
    throw new TarmacError('invalid_usage', `${JSON.stringify(location)} cannot be a lake.`, {
      fix: "Write s3://bucket/prefix. A bucket's name has 3 to 63 lower-case letters, digits, dots and hyphens.",
    });
  }
  const problems: string[] = [];
  const amount = (name: string, fallback: number): number => {
    const value = Number(env[name] || fallback);
    if (!(value >= 0)) problems.push(`${name} must be a number of 0 or more`);
    return value;
  };
  const endpoint = endpointOf(env['TARMAC_S3_ENDPOINT']);
  if (!endpoint) problems.push('TARMAC_S3_ENDPOINT must be an address with no path, such as https://s3.amazonaws.com');
  const region = env['AWS_REGION'] || 'us-east-1';
  if (!/^[\w-]+$/.test(region)) problems.push('AWS_REGION must be a name such as us-east-1');
  const settings = {
    bucket,
    prefix: prefix ? `${checkKey(prefix)}/` : '',
    region,
    credentials: credentialsOf(env, stsBeside(endpoint, region), problems),
    patienceMs: amount('TARMAC_S3_PATIENCE_S', 30) * 1000,
    cacheBytes: amount('TARMAC_S3_CACHE_GB', 10) * 1e9,
  };
  if (endpoint && !problems.length) return { ...settings, endpoint };
  throw new TarmacError('invalid_usage', `The lake ${location} cannot be opened: ${problems.join('; ')}.`);
}
