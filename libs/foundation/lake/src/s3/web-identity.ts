import { readFile } from 'node:fs/promises';
import { certificateProblem, messageOf, TarmacError } from '@tarmac/core';
import { LakeOutage } from '../outage';
import type { AccessKeys, WebIdentity } from './settings';
import { textAt } from './xml';

const TIMEOUT_MS = 30_000;
const RENEW_EARLY_MS = 5 * 60_000;
const TRANSIENT = new Set(['IDPCommunicationError', 'Throttling']);

interface Session {
  readonly keys: AccessKeys;
  readonly renewAt: number;
  readonly expiresAt: number;
}

/** Read for each exchange, since Kubernetes replaces the token before it expires. */
async function readToken(file: string): Promise<string> {
  const token = (await readFile(file, 'utf8').catch(() => '')).trim();
  if (token) return token;
  throw new TarmacError('invalid_usage', 'the web identity token is missing, empty or unreadable.', {
    file,
    fix: 'Check AWS_WEB_IDENTITY_TOKEN_FILE.',
  });
}

function outage({ endpoint }: WebIdentity, cause: string): LakeOutage {
  return new LakeOutage('unavailable', `The STS server at ${endpoint.origin} is out of reach (${cause}).`, {
    fix: 'Check the server and AWS_ENDPOINT_URL_STS.',
  });
}

async function post(identity: WebIdentity): Promise<{ status: number; xml: string }> {
  const body = new URLSearchParams({
    Action: 'AssumeRoleWithWebIdentity',
    Version: '2011-06-15',
    RoleArn: identity.roleArn,
    RoleSessionName: identity.sessionName,
    WebIdentityToken: await readToken(identity.tokenFile),
  });
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(identity.endpoint, { method: 'POST', body, redirect: 'manual', signal });
    return { status: response.status, xml: await response.text() };
  } catch (error) {
    const problem = certificateProblem(error);
    if (!problem) throw outage(identity, messageOf((error as Error).cause ?? error));
    const reason = `The certificate of the STS server at ${identity.endpoint.origin} was refused (${problem.reason}).`;
    throw new TarmacError('unavailable', reason, { fix: problem.fix });
  }
}

/** Only the code is shown: the server's message may repeat the token. */
function refusal(identity: WebIdentity, status: number, xml: string): TarmacError {
  const code = textAt(xml, 'ErrorResponse', 'Error', 'Code') ?? `status ${status}`;
  if (status >= 500 || status === 429 || TRANSIENT.has(code)) return outage(identity, code);
  const reason = `The STS server at ${identity.endpoint.origin} gave no keys for the role ${identity.roleArn} (${code}).`;
  return new TarmacError('unavailable', reason, {
    fix: "Check AWS_ROLE_ARN, AWS_ENDPOINT_URL_STS, and that the role trusts the token's issuer, subject and audience.",
  });
}

async function assumeRole(identity: WebIdentity): Promise<Session> {
  const { status, xml } = await post(identity);
  const [accessKey, secretKey, sessionToken, expiration] = [
    'AccessKeyId',
    'SecretAccessKey',
    'SessionToken',
    'Expiration',
  ].map((name) =>
    textAt(xml, 'AssumeRoleWithWebIdentityResponse', 'AssumeRoleWithWebIdentityResult', 'Credentials', name),
  );
  const expiresAt = Date.parse(expiration ?? '');
  if (!accessKey || !secretKey || !sessionToken || !expiresAt) throw refusal(identity, status, xml);
  const renewAt = expiresAt - Math.min(RENEW_EARLY_MS, (expiresAt - Date.now()) / 2);
  return { keys: { accessKey, secretKey, sessionToken }, renewAt, expiresAt };
}

/**
 * Exchanges a token for temporary keys, and renews them in time. The minio client's own provider takes no STS address,
 * and falls back on the cloud's metadata service.
 */
export class WebIdentityKeys {
  private session?: Session;
  private renewal?: Promise<Session>;

  constructor(private readonly identity: WebIdentity) {}

  async current(): Promise<AccessKeys> {
    if (this.session && Date.now() < this.session.renewAt) return this.session.keys;
    this.renewal ??= assumeRole(this.identity).finally(() => (this.renewal = undefined));
    try {
      this.session = await this.renewal;
    } catch (error) {
      if (!this.session || Date.now() >= this.session.expiresAt) throw error;
    }
    return this.session.keys;
  }

  /** For keys that the S3 server calls expired, whatever this machine's clock says. */
  discard(keys: AccessKeys): void {
    if (this.session?.keys === keys) this.session = undefined;
  }
}
