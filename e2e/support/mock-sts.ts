import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { AssumeRoleProvider } from 'minio/dist/esm/AssumeRoleProvider.mjs';
import { packagePath } from '@tarmac/core';
import type { S3Server } from './servers';

const ROLE = 'arn:aws:iam::111122223333:role/tarmac';

/** The policy in the docs, for the lakes of the test server. */
export function documentedPolicy() {
  const [, json] = /```json\n(.*?)```/s.exec(readFileSync(packagePath('docs/reference/s3.md'), 'utf8'))!;
  return JSON.parse(json.replace('my-bucket/lake/', 'lake/').replace('my-bucket', 'lake'));
}

/** Real temporary keys of MinIO's, which may do only what the policy says. */
export async function temporaryKeys({ env }: S3Server, policy: object) {
  const keys = await new AssumeRoleProvider({
    stsEndpoint: env.TARMAC_S3_ENDPOINT,
    accessKey: env.AWS_ACCESS_KEY_ID,
    secretKey: env.AWS_SECRET_ACCESS_KEY,
    policy: JSON.stringify(policy),
  }).getCredentials();
  return { AccessKeyId: keys.accessKey, SecretAccessKey: keys.secretKey, SessionToken: keys.sessionToken };
}

const xml = (content: object | string): string =>
  typeof content === 'string'
    ? content
    : Object.entries(content)
        .map(([name, inner]) => `<${name}>${xml(inner)}</${name}>`)
        .join('');

/** An STS on loopback that trusts any token beginning with `good`. `next` changes its coming answers, one each. */
export async function startSts(s3: S3Server, folder: string, policy = documentedPolicy()) {
  const tokens: string[] = [];
  const next: { status?: number; keys?: object }[] = [];
  const server = createServer(async (request, response) => {
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    const { status = 200, keys } = next.shift() ?? {};
    tokens.push(form.WebIdentityToken);
    if (status !== 200) return response.writeHead(status).end();
    if (form.Action !== 'AssumeRoleWithWebIdentity' || form.RoleArn !== ROLE || !/^good/.test(form.WebIdentityToken)) {
      const Error = { Code: 'InvalidIdentityToken', Message: `Not valid: ${form.WebIdentityToken}` };
      return response.writeHead(400).end(xml({ ErrorResponse: { Error } }));
    }
    const Expiration = new Date(Date.now() + 900_000).toISOString();
    const Credentials = { ...(await temporaryKeys(s3, policy)), Expiration, ...keys };
    const result = { Credentials, AssumedRoleUser: { Arn: `${ROLE}/${form.RoleSessionName}` } };
    response.end(xml({ AssumeRoleWithWebIdentityResponse: { AssumeRoleWithWebIdentityResult: result } }));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const env = {
    ...s3.env,
    AWS_ACCESS_KEY_ID: '',
    AWS_SECRET_ACCESS_KEY: '',
    AWS_ROLE_ARN: ROLE,
    AWS_WEB_IDENTITY_TOKEN_FILE: join(folder, 'token'),
    AWS_ENDPOINT_URL_STS: `http://127.0.0.1:${server.address().port}`,
  };
  const setToken = (token: string) => writeFileSync(env.AWS_WEB_IDENTITY_TOKEN_FILE, token);
  setToken('good');
  return { env, tokens, next, setToken };
}
