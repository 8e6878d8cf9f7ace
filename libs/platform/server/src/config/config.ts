import { createSecureContext } from 'node:tls';
import { messageOf, TarmacError } from '@tarmac/core';
import { type Role, ROLES } from './roles';
import { SETTINGS, type Settings } from './settings';

/** What the command line decides. */
export interface Launch {
  readonly roles: readonly Role[];
  readonly lake: string;
  readonly memoryBytes?: number;
}

export interface Config extends Settings, Launch {
  /** Values that no log may show. */
  readonly secrets: readonly string[];
}

type IsSet = (name: keyof Settings) => boolean;

function tlsProblems({ TLS_CERT: cert, TLS_KEY: key }: Settings, isSet: IsSet): string[] {
  if (isSet('TLS_CERT') !== isSet('TLS_KEY')) return ['TARMAC_TLS_CERT and TARMAC_TLS_KEY must be set together'];
  try {
    if (cert && key) createSecureContext({ cert, key });
    return [];
  } catch (error) {
    return [`TARMAC_TLS_CERT and TARMAC_TLS_KEY must be a certificate and its key (${messageOf(error)})`];
  }
}

function roleProblems(
  { HOST: host = '127.0.0.1', METRICS_ACCESS }: Settings,
  roles: readonly Role[],
  isSet: IsSet,
): string[] {
  const [gateway, prediction] = [roles.includes('gateway'), roles.includes('prediction')];
  const exposed = (gateway || prediction) && !/^(127\.|::1$)/.test(host);
  const sharesJobs = roles.length < ROLES.length && roles.some((role) => role !== 'prediction');
  const keyless = !isSet('READ_KEYS') && !isSet('WRITE_KEYS');
  const problems = [
    METRICS_ACCESS === 'key' && keyless && 'TARMAC_READ_KEYS must be set when TARMAC_METRICS_ACCESS is key',
    exposed &&
      keyless &&
      `TARMAC_WRITE_KEYS or TARMAC_READ_KEYS must be set to listen on ${host}: with no key, only loopback is served`,
    sharesJobs && !isSet('REDIS_URL') && 'TARMAC_REDIS_URL must be set when the roles run in separate processes',
    gateway &&
      !prediction &&
      !isSet('PREDICTION_ADDRESS') &&
      'TARMAC_PREDICTION_ADDRESS must say where the prediction role listens for gRPC',
  ];
  return problems.filter((problem) => problem !== false);
}

function webhookProblems({ WEBHOOKS: urls = [], WEBHOOK_SECRETS: secrets }: Settings): string[] {
  const names = urls.map(([name]) => name);
  return names.flatMap((name, at) => {
    if (names.indexOf(name) < at) return `TARMAC_WEBHOOKS names ${name} twice`;
    const signed = !secrets || secrets.some(([owner]) => owner === name);
    return signed ? [] : `TARMAC_WEBHOOK_SECRETS must have ${name}=whsec_KEY, to sign what that webhook is sent`;
  });
}

function secretsOf(settings: Settings, env: NodeJS.ProcessEnv): string[] {
  const { READ_KEYS, WRITE_KEYS, REDIS_PASSWORD, REDIS_URL } = settings;
  const inUrl = REDIS_URL && new URL(REDIS_URL).password;
  const ofS3 = [env['AWS_SECRET_ACCESS_KEY'], env['AWS_SESSION_TOKEN']];
  // A webhook's address often holds a token.
  const ofWebhooks = [...settings.WEBHOOKS, ...settings.WEBHOOK_SECRETS].map(([, value]) => value);
  return [...READ_KEYS, ...WRITE_KEYS, REDIS_PASSWORD, inUrl, ...ofS3, ...ofWebhooks].flatMap((secret) => secret || []);
}

/** Reads the settings once, at the start. It names every problem at once, and shows no value that may be a secret. */
export function readConfig(launch: Launch, env: NodeJS.ProcessEnv): Config {
  const isSet: IsSet = (name) => !!env[`TARMAC_${name}`];
  const problems: string[] = [];
  const entries = Object.entries(SETTINGS).map(([name, schema]) => {
    const { data, error } = schema.safeParse(env[`TARMAC_${name}`] || undefined);
    if (error) problems.push(`TARMAC_${name} ${error.issues[0]?.message}`);
    return [name, data];
  });
  const settings = Object.fromEntries(entries) as Settings;
  problems.push(...tlsProblems(settings, isSet), ...roleProblems(settings, launch.roles, isSet));
  if (launch.roles.includes('prediction')) problems.push(...webhookProblems(settings));
  if (!problems.length) return { ...launch, ...settings, secrets: secretsOf(settings, env) };
  throw new TarmacError('invalid_usage', ['The settings are not valid:', ...problems].join('\n  '));
}
