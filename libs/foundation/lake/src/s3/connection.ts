import http from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, S3Error } from 'minio';
import { messageOf, systemCodeOf, TarmacError } from '@tarmac/core';
import { LakeOutage } from '../outage';
import type { S3Settings } from './settings';

const SILENCE_MS = 30_000;
const PART_BYTES = 16 * 2 ** 20;
/** A server that has never answered is more likely a wrong address than an outage. */
const FIRST_PATIENCE_MS = 1000;

const PASSING = new Set([
  ...['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'ENOTFOUND', 'EAI_AGAIN', 'EHOSTUNREACH', 'ENETUNREACH'],
  ...['ERR_STREAM_PREMATURE_CLOSE', 'ServerBusy', 'RequestTimeout', 'ConditionalRequestConflict', 'NoSuchUpload'],
]);
const REFUSED = new Set(['AccessDenied', 'InvalidAccessKeyId', 'SignatureDoesNotMatch', 'ExpiredToken']);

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

/** Makes calls to the S3 server, rides out short outages, and explains what fails. */
export class Connection {
  private readonly client: Client;
  private bucketSeen = false;

  constructor(private readonly settings: S3Settings) {
    const { endpoint, region, accessKey, secretKey, sessionToken } = settings;
    const useSSL = endpoint.protocol === 'https:';
    this.client = new Client({
      endPoint: endpoint.hostname.replace(/^\[|]$/g, ''),
      port: Number(endpoint.port) || undefined,
      transport: watched(useSSL ? https : http),
      retryOptions: { disableRetry: true },
      partSize: PART_BYTES,
      ...{ useSSL, region, accessKey, secretKey, sessionToken },
    });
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
        await this.client.makeBucket(this.settings.bucket, this.settings.region).catch((refusal: unknown) => {
          if (!systemCodeOf(refusal)?.startsWith('BucketAlready')) throw refusal;
        });
        return this.attempt(work);
      }),
    );
  }

  private async attempt<T>(work: (client: Client) => Promise<T>): Promise<T> {
    const result = await work(this.client);
    this.bucketSeen = true;
    return result;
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
        if (!PASSING.has(code) && code !== 'NoSuchBucket') throw this.explain(error, code);
        deadline ??= Date.now() + (this.bucketSeen ? patienceMs : Math.min(patienceMs, FIRST_PATIENCE_MS));
        if (Date.now() < deadline) await sleep(pause);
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
    if (REFUSED.has(code)) {
      return new TarmacError('unavailable', `${server} refused access to the bucket ${bucket} (${code}).`, {
        fix: "Check AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and the bucket's policy.",
      });
    }
    if (!(error instanceof S3Error) && !/CERT|SSL|^EPROTO$|^HPE_/.test(code)) return error;
    return new TarmacError('unavailable', `${server} could not be used: ${messageOf(error) || 'not S3'} (${code}).`, {
      fix: 'Check TARMAC_S3_ENDPOINT and AWS_REGION. NODE_EXTRA_CA_CERTS names a certificate to trust.',
    });
  }
}
