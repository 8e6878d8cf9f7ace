import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { Cron } from 'croner';
import { z } from 'zod';

const SHORTEST_KEY = 16;

function number(least: number, most: number): z.ZodCoercedNumber {
  const error = `must be a number from ${least} to ${most}`;
  return z.coerce.number({ error }).min(least, { error }).max(most, { error });
}

function whole(least: number, most: number): z.ZodCoercedNumber {
  return number(least, most).refine(Number.isInteger, 'must be a whole number');
}

function oneOf<const T extends readonly string[]>(...names: T): z.ZodEnum<{ [Name in T[number]]: Name }> {
  return z.enum(names, { error: `must be one of ${names.join(', ')}` });
}

function isCron(pattern: string): boolean {
  try {
    return new Cron(pattern).nextRun() !== null;
  } catch {
    return false;
  }
}

const list = z.string().transform((text) => text.split(',').map((item) => item.trim()));

const keys = list.refine(
  (items) => items.every((key) => key.length >= SHORTEST_KEY && /^[!-~]+$/.test(key)),
  `must be keys of ${SHORTEST_KEY} or more ASCII characters, separated by commas (try \`openssl rand -hex 24\`)`,
);

/** `NAME=VALUE` pairs, separated by commas. A value may have commas, unless `NAME=` and a value's `start` follow. */
function named(start: string, isValid: (value: string) => boolean, error: string): z.ZodType<[string, string][]> {
  const pairOf = (item: string): [string, string] => {
    const [, name = '', value = ''] = /^([a-z][a-z\d-]{0,62})=(\S+)$/.exec(item.trim()) ?? [];
    return [name, value];
  };
  return z
    .string()
    .transform((text) => text.split(new RegExp(`,\\s*(?=[^=,]*=${start})`)).map(pairOf))
    .refine((pairs) => pairs.every(([, value]) => isValid(value)), error);
}

function isWebhookUrl(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return !!url && /^https?:$/.test(url.protocol) && !url.username && !url.password;
}

/** As the Standard Webhooks specification has them. */
function isWebhookSecret(text: string): boolean {
  const key = Buffer.from(text.slice('whsec_'.length), 'base64');
  return text === `whsec_${key.toString('base64')}` && key.length >= 24 && key.length <= 64;
}

const pemFile = z.string().transform((path, context) => {
  try {
    return readFileSync(path);
  } catch {
    // The value is not shown: it may be the key itself.
    context.addIssue({ code: 'custom', message: 'must be the path of a PEM file that can be read' });
    return z.NEVER;
  }
});

/** Every setting of the services, by its environment variable less `TARMAC_`. docs/reference/services.md describes them. */
export const SETTINGS = {
  HOST: z
    .string()
    .refine((host) => host === 'localhost' || isIP(host), 'must be an IP address, such as 0.0.0.0')
    .transform((host) => (host === 'localhost' ? '127.0.0.1' : host))
    .default('127.0.0.1'),
  HTTP_PORT: whole(0, 65535).default(8080),
  GRPC_PORT: whole(0, 65535).default(50051),
  READ_KEYS: keys.default([]),
  WRITE_KEYS: keys.default([]),
  METRICS_ACCESS: oneOf('open', 'key').default('open'),
  TLS_CERT: pemFile.optional(),
  TLS_KEY: pemFile.optional(),
  TLS_CA: pemFile.optional(),
  RATE_LIMIT: whole(1, 1e9).default(5000),
  MAX_BODY_MB: number(0.001, 512).default(16),
  MAX_UPLOAD_MB: number(0.001, 1e6).default(2000),
  MAX_BATCH: whole(1, 1e6).default(10_000),
  MAX_WATCHES: whole(0, 1e5).default(5000),
  MAX_WIDE_WATCHES: whole(0, 1000).default(20),
  WEBHOOKS: named(
    '\\w+://',
    isWebhookUrl,
    'must be such as ops=https://example.com/hook, separated by commas, with names in lower case and no password',
  ).default([]),
  WEBHOOK_SECRETS: named(
    '',
    isWebhookSecret,
    'must be such as ops=whsec_KEY, separated by commas, where KEY is 24 to 64 bytes (try `openssl rand -base64 32`)',
  ).default([]),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'must be such as redis://host:6379' }).optional(),
  REDIS_PASSWORD: z.string().optional(),
  PREDICTION_ADDRESS: z
    .string()
    .regex(/^([\w.-]+|\[[\da-f:]+]):\d{1,5}$/i, 'must be such as host:50051')
    .optional(),
  ENGINE: oneOf('duckdb', 'spark').default('duckdb'),
  CONCURRENCY: whole(1, 64).default(1),
  LOCK_S: number(1, 3600).default(30),
  SHUTDOWN_S: number(0, 86_400).default(20),
  LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error').default('info'),
  RETRAIN_CRON: z.string().refine(isCron, 'must be a cron pattern, such as "0 6 15 * *"').optional(),
  RETRAIN_RECIPE: z.string().optional(),
  RETRAIN_MONTHS: whole(0, 24).default(3),
  METAR_POLL_S: number(0, 86_400).default(0),
  METAR_URL: z
    .url({ protocol: /^https?$/, error: 'must be an http or https address' })
    .default('https://aviationweather.gov/api/data/metar'),
};

export type Settings = { readonly [Name in keyof typeof SETTINGS]: z.output<(typeof SETTINGS)[Name]> };
