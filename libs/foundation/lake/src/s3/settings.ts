import { TarmacError } from '@tarmac/core';
import { checkKey } from '../keys';

export interface S3Settings {
  readonly bucket: string;
  /** Empty, or ending in a slash. */
  readonly prefix: string;
  readonly endpoint: URL;
  readonly region: string;
  readonly accessKey: string;
  readonly secretKey: string;
  readonly sessionToken?: string;
  /** How long a call keeps trying when a server that has answered before stops answering. */
  readonly patienceMs: number;
  readonly cacheBytes: number;
}

const LOCATION = /^s3:\/\/([a-z0-9][a-z0-9.-]{1,61}[a-z0-9])(?:\/(.*?))?\/*$/;

function endpointOf(text = ''): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url : undefined;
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
  const required = (name: string): string => env[name] || (problems.push(`${name} is not set`), '');
  const amount = (name: string, fallback: number): number => {
    const value = Number(env[name] || fallback);
    if (!(value >= 0)) problems.push(`${name} must be a number of 0 or more`);
    return value;
  };
  const endpoint = endpointOf(env['TARMAC_S3_ENDPOINT']);
  if (!endpoint) problems.push('TARMAC_S3_ENDPOINT must be an address with no path, such as https://s3.amazonaws.com');
  const settings = {
    bucket,
    prefix: prefix ? `${checkKey(prefix)}/` : '',
    region: env['AWS_REGION'] || 'us-east-1',
    accessKey: required('AWS_ACCESS_KEY_ID'),
    secretKey: required('AWS_SECRET_ACCESS_KEY'),
    sessionToken: env['AWS_SESSION_TOKEN'] || undefined,
    patienceMs: amount('TARMAC_S3_PATIENCE_S', 30) * 1000,
    cacheBytes: amount('TARMAC_S3_CACHE_GB', 10) * 1e9,
  };
  if (endpoint && !problems.length) return { ...settings, endpoint };
  throw new TarmacError('invalid_usage', `The lake ${location} cannot be opened: ${problems.join('; ')}.`);
}
