// Credentials and large uploads, with no more rights than the docs list.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'minio';
import { isLakeOutage, type Lake, openLake } from '@tarmac/lake';
import { scratchFolders } from '../support/cli';
import { documentedPolicy, startSts, temporaryKeys } from '../support/mock-sts';
import { type S3Server, startS3 } from '../support/servers';

const newFolder = scratchFolders();
process.env['TARMAC_CACHE'] = newFolder();
const LARGE = randomBytes(17 * 2 ** 20);

let s3: S3Server;
let admin: Client;
beforeAll(async () => {
  s3 = await startS3();
  const { hostname: endPoint, port } = new URL(s3.env.TARMAC_S3_ENDPOINT);
  const { AWS_ACCESS_KEY_ID: accessKey, AWS_SECRET_ACCESS_KEY: secretKey } = s3.env;
  admin = new Client({ endPoint, port: Number(port), useSSL: false, accessKey, secretKey });
});
afterAll(() => s3?.stop());

async function moveInLarge(lake: Lake) {
  const path = join(newFolder(), 'file');
  writeFileSync(path, LARGE);
  await lake.moveIn('a/large', path);
  expect(readFileSync(await lake.localPath('a/large')).equals(LARGE)).toBe(true);
}

async function useEveryCall(lake: Lake) {
  expect(await lake.read('a/small')).toBeUndefined();
  expect([await lake.create('a/small', '1'), await lake.create('a/small', '2')]).toEqual([true, false]);
  await moveInLarge(lake);
  expect(await lake.list('a')).toHaveLength(2);
  await lake.remove('a');
  expect(await lake.list('a')).toEqual([]);
}

describe('temporary keys', () => {
  let env: NodeJS.ProcessEnv;
  beforeAll(async () => {
    const { AccessKeyId, SecretAccessKey, SessionToken } = await temporaryKeys(s3, documentedPolicy());
    env = { ...s3.env, AWS_ACCESS_KEY_ID: AccessKeyId, AWS_SECRET_ACCESS_KEY: SecretAccessKey };
    env.AWS_SESSION_TOKEN = SessionToken;
  });

  it('serve for every call', async () => useEveryCall(await openLake(s3.lake(), env)));

  it('name the session token when it is wrong', async () => {
    const lake = await openLake(s3.lake(), { ...env, AWS_SESSION_TOKEN: 'stale' });
    await expect(lake.read('a')).rejects.toThrow(/refused access.*AWS_SESSION_TOKEN/);
  });
});

describe('a web identity', () => {
  let sts: Awaited<ReturnType<typeof startSts>>;
  let lake: Lake;
  beforeEach(async () => {
    sts = await startSts(s3, newFolder());
    lake = await openLake(s3.lake(), sts.env);
  });
  const expiringIn = (ms: number) => ({ keys: { Expiration: new Date(Date.now() + ms).toISOString() } });

  it('serves for every call, with one exchange', async () => {
    await Promise.all([lake.list('a'), lake.list('b')]);
    await useEveryCall(lake);
    expect(sts.tokens).toEqual(['good']);
  });

  it('renews its keys with the newest token', async () => {
    sts.next.push(expiringIn(200));
    await lake.write('a/b', 'kept');
    sts.setToken('good again');
    await sleep(200);
    expect(String(await lake.read('a/b'))).toBe('kept');
    expect(sts.tokens.at(-1)).toBe('good again');
  });

  it('renews keys that the server turns down before their time', async () => {
    sts.next.push({ keys: { SessionToken: 'revoked' } });
    await lake.write('a/b', '');
    expect(sts.tokens).toHaveLength(2);
  });

  it('rides out a busy STS, and calls a missing one an outage', async () => {
    sts.next.push({ status: 503 });
    await lake.write('a/b', '');
    sts.next.push({ status: 503 });
    const hasty = await openLake(s3.lake(), { ...sts.env, TARMAC_S3_PATIENCE_S: '0' });
    const error = await hasty.read('a').catch((error) => error);
    expect([isLakeOutage(error), error.message]).toEqual([true, expect.stringMatching(/STS server.*status 503/)]);
  });

  it('says why it got no keys, and does not show the token', async () => {
    sts.setToken('from-another-issuer');
    const { message } = await lake.read('a').catch((error) => error);
    expect(message).toMatch(/gave no keys for the role arn:.*InvalidIdentityToken.*audience/);
    expect(message).not.toContain('another-issuer');
    sts.setToken('');
    await expect(lake.read('a')).rejects.toThrow(
      /token: the web identity token is missing.*AWS_WEB_IDENTITY_TOKEN_FILE/,
    );
  });

  it('points to the list of actions when the role lacks one', async () => {
    const policy = documentedPolicy();
    const { env } = await startSts(s3, newFolder(), { ...policy, Statement: policy.Statement.slice(0, 1) });
    await expect((await openLake(s3.lake(), env)).write('a', '')).rejects.toThrow(
      /AccessDenied.*docs\/reference\/s3.md/,
    );
  });
});

describe('an upload in parts', () => {
  const nameOf = (lake: Lake) => lake.address('a/large').slice('s3://lake/'.length);
  const error = (code: string) =>
    `  \n<?xml version="1.0"?><Error><Code>${code}</Code><Message>It failed.</Message></Error>`;

  /** A lake whose first requests to complete an upload are answered with 200 and these bodies. */
  async function lakeAnswering(bodies: string[]) {
    const proxy = createServer((asked, answer) => {
      const { method, url, headers } = asked;
      if (method === 'POST' && url.includes('uploadId') && bodies.length) return answer.end(bodies.shift());
      const passOn = (reply) => reply.pipe(answer.writeHead(reply.statusCode, reply.headers));
      asked.pipe(request(s3.env.TARMAC_S3_ENDPOINT + url, { method, headers }, passOn));
    });
    await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
    return openLake(s3.lake(), { ...s3.env, TARMAC_S3_ENDPOINT: `http://127.0.0.1:${proxy.address().port}` });
  }

  it("leaves another writer's open upload alone", async () => {
    const lake = await openLake(s3.lake(), s3.env);
    const theirs = await admin.initiateNewMultipartUpload('lake', nameOf(lake), {});
    await moveInLarge(lake);
    expect(await admin.findUploadId('lake', nameOf(lake))).toBe(theirs);
  });

  it.each([error('InternalError'), '   '])('starts again after a 200 with the body %j', async (body) => {
    const bodies = [body];
    const lake = await lakeAnswering(bodies);
    await moveInLarge(lake);
    expect(bodies).toEqual([]);
    expect(await admin.findUploadId('lake', nameOf(lake))).toBeUndefined();
  });

  it('shows a lasting error that came with a 200', async () => {
    const lake = await lakeAnswering([error('InvalidPart')]);
    await expect(moveInLarge(lake)).rejects.toThrow('It failed. (InvalidPart)');
  });
});
