import http from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, S3Error } from 'minio';
import { certificateProblem, messageOf, systemCodeOf, TarmacError } from '@tarmac/core';
import { LakeOutage } from '../outage';
import type { AccessKeys, S3Settings } from './settings';
import { WebIdentityKeys } from './web-identity';

const SILENCE_MS = 30_000;
/** A server that has never answered is more likely a wrong address than an outage. */
const FIRST_PATIENCE_MS = 1000;

const TRANSIENT = new Set([
  ...['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'ENOTFOUND', 'EAI_AGAIN', 'EHOSTUNREACH', 'ENETUNREACH'],
  ...['ERR_STREAM_PREMATURE_CLOSE', 'ServerBusy', 'RequestTimeout', 'ConditionalRequestConflict', 'NoSuchUpload'],
  ...['InternalError', 'SlowDown', 'ServiceUnavailable', 'BadDigest'],
]);
const REFUSED = new Set(['AccessDenied', 'InvalidAccessKeyId', 'SignatureDoesNotMatch']);
const BAD_TOKEN = new Set(['ExpiredToken', 'InvalidToken', 'InvalidTokenId', 'TokenRefreshRequired']);

function failure(code: string, message: string): Error {
  return Object.assign(new Error(message), { code });
}

/** The minio client waits for ever on a silent server, and gives no code for a busy one. */
function watched(transport: typeof http | typeof https): Pick<typeof http, 'request'> {
  const request = (options: http.RequestOptions, answer: (response: http.IncomingMessage) => void): unknown => {
    const outgoing = transport.request({ ...options, timeout: SILENCE_MS }, (response) => {
      const status = response.statusCode ?? 0;
      // MinIO closes the connection after it refuses a put, with no header to say so.
      if (status >= 400 && options.method === 'PUT') outgoing.shouldKeepAlive = false;
      if (status !== 408 && status !== 429 && (status < 500 || status === 501 || status === 507)) answer(response);
      else outgoing.emit('error', failure('ServerBusy', `it answered ${response.resume().statusCode}`));
    });
    return outgoing.on('timeout', () => outgoing.destroy(failure('ETIMEDOUT', 'it fell silent')));
  };
  return { request: request as typeof http.request };
}

function clientOf({ endpoint, region }: S3Settings, keys: AccessKeys): Client {
  const useSSL = endpoint.protocol === 'https:';
  return new Client({
    endPoint: endpoint.hostname.replace(/^\[|]$/g, ''),
    port: Number(endpoint.port) || undefined,
    transport: watched(useSSL ? https : http),
    retryOptions: { disableRetry: true },
    ...{ useSSL, region, ...keys },
  });
}

/** The client throws the bare content of an `<Error>` that comes with status 200. */
function asError(thrown: unknown): unknown {
  const { Code, Message } = Object(thrown) as { Code?: string; Message?: string };
  return Code ? Object.assign(new S3Error(Message), { code: Code }) : thrown;
}

/** Makes calls to the S3 server, rides out short outages, and explains what fails. */
export class Connection {
  private readonly source: AccessKeys | WebIdentityKeys;
  private readonly clients = new WeakMap<AccessKeys, Client>();
  private bucketSeen = false;

  constructor(private readonly settings: S3Settings) {
    const { credentials } = settings;
    this.source = 'roleArn' in credentials ? new WebIdentityKeys(credentials) : credentials;
  }

  /** Gives `absent` where there is no such object. Like a missing folder, a bucket that was never made is empty. */
  reading<T>(absent: T, work: (client: Client) => Promise<T>): Promise<T> {
    return this.persist(() =>
      this.attempt(work).catch((error: unknown) => {
        const code = systemCodeOf(error);
        if (code === 'NoSuchKey' || code === 'NotFound' || (code === 'NoSuchBucket' && !this.bucketSeen)) return absent;
        throw error;
      }),
    );
  }

  /** Makes the bucket if it is missing. */
  writing<T>(work: (client: Client) => Promise<T>): Promise<T> {
    return this.persist(() =>
      this.attempt(work).catch(async (error: unknown) => {
        if (systemCodeOf(error) !== 'NoSuchBucket' || this.bucketSeen) throw error;
        const { bucket, region } = this.settings;
        await this.signed((client) => client.makeBucket(bucket, region)).catch((refusal: unknown) => {
          if (!systemCodeOf(refusal)?.startsWith('BucketAlready')) throw refusal;
        });
        return this.attempt(work);
      }),
    );
  }

  private async attempt<T>(work: (client: Client) => Promise<T>): Promise<T> {
    const result = await this.signed(work);
    this.bucketSeen = true;
    return result;
  }

  /** Temporary keys that the server turns down are renewed, once. */
  private async signed<T>(work: (client: Client) => Promise<T>, mayRenew = true): Promise<T> {
    const { source } = this;
    const keys = source instanceof WebIdentityKeys ? await source.current() : source;
    const client = this.clients.get(keys) ?? clientOf(this.settings, keys);
    this.clients.set(keys, client);
    try {
      return await work(client);
    } catch (error) {
      const code = systemCodeOf(error) ?? '';
      // MinIO forgets a key when it expires.
      const expired = BAD_TOKEN.has(code) || code === 'InvalidAccessKeyId';
      if (!(expired && mayRenew && source instanceof WebIdentityKeys)) throw asError(error);
      source.discard(keys);
      return this.signed(work, false);
    }
  }

  private async persist<T>(work: () => Promise<T>): Promise<T> {
    const { patienceMs, endpoint } = this.settings;
    let deadline: number | undefined;
    for (let pause = 50; ; pause = Math.min(pause * 2, 2000)) {
      try {
        return await work();
      } catch (error) {
        const code = systemCodeOf(error) ?? '';
        // A server that is starting may not know its buckets yet.
        const transient = TRANSIENT.has(code) || code === 'NoSuchBucket' || error instanceof LakeOutage;
        if (!transient) throw this.explain(error, code);
        deadline ??= Date.now() + (this.bucketSeen ? patienceMs : Math.min(patienceMs, FIRST_PATIENCE_MS));
        if (Date.now() < deadline) await sleep(pause);
        else if (error instanceof LakeOutage) throw error;
        else {
          const reason = `The S3 server at ${endpoint.origin} is out of reach (${messageOf(error) || code}).`;
          throw new LakeOutage('unavailable', reason, { fix: 'Check the server and TARMAC_S3_ENDPOINT.' });
        }
      }
    }
  }

  /** The client's errors are never kept as causes: some servers repeat the access key in them. */
  private explain(error: unknown, code: string): unknown {
    const { endpoint, bucket } = this.settings;
    const server = `The S3 server at ${endpoint.origin}`;
    if (REFUSED.has(code) || BAD_TOKEN.has(code)) {
      return new TarmacError('unavailable', `${server} refused access to the bucket ${bucket} (${code}).`, {
        fix: this.accessFix(code),
      });
    }
    const certificate = certificateProblem(error);
    if (!(error instanceof S3Error) && !certificate && !/SSL|^EPROTO$|^HPE_/.test(code)) return error;
    return new TarmacError('unavailable', `${server} could not be used: ${messageOf(error) || 'not S3'} (${code}).`, {
      fix: certificate?.fix ?? 'Check TARMAC_S3_ENDPOINT and AWS_REGION.',
    });
  }

  private accessFix(code: string): string {
    const { credentials } = this.settings;
    if ('roleArn' in credentials) return `Give the role ${credentials.roleArn} the actions in docs/reference/s3.md.`;
    if (BAD_TOKEN.has(code)) return 'AWS_SESSION_TOKEN has expired or belongs to other keys. Renew it and the keys.';
    const token = credentials.sessionToken ? ' Temporary keys and their AWS_SESSION_TOKEN may have expired.' : '';
    return `Check AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and the bucket's policy.${token}`;
  }
}
