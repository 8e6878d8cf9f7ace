import { Webhook as Signer } from 'standardwebhooks';
import type { WatchUpdate } from '@tarmac/contracts';
import { messageOf, systemCodeOf } from '@tarmac/core';
import { hashOf } from '@tarmac/lake';

const TIMEOUT_MS = 15_000;
const HOUR_MS = 3_600_000;
/** These speak of the endpoint, not of the one message. */
const UNWELL = [410, 429, 502, 503, 504];

export interface Endpoint {
  readonly name: string;
  readonly url: string;
  /** Each signs, so that a receiver can change from one to the next. */
  readonly secrets: readonly string[];
}

export interface Refusal {
  readonly cause: string;
  /** Whether other messages would fail too. */
  readonly general: boolean;
  /** How long the endpoint has asked to be left alone. */
  readonly waitMs: number;
}

function waitOf({ status, headers }: Response): number {
  if (status === 410) return HOUR_MS;
  const text = headers.get('retry-after') ?? '';
  const ms = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return Math.min(ms || 0, HOUR_MS);
}

/** The message of the Standard Webhooks specification. Only its timestamp and signatures differ between attempts. */
function messageFor({ secrets }: Endpoint, update: WatchUpdate): { headers: Record<string, string>; body: string } {
  const type = update.changes.includes('ended') ? 'watch.ended' : 'watch.updated';
  const body = JSON.stringify({ type, timestamp: update.time_utc, data: update });
  const [id, now] = [`msg_${hashOf([update.id, update.watch_id, update.time_utc])}`, new Date()];
  const headers = {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': secrets.map((secret) => new Signer(secret).sign(id, now, body)).join(' '),
  };
  return { headers, body };
}

/** One attempt. It gives undefined if the endpoint has taken the update. A redirect is not followed. */
export async function post(endpoint: Endpoint, update: WatchUpdate): Promise<Refusal | undefined> {
  const request = { method: 'POST', redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) } as const;
  try {
    const response = await fetch(endpoint.url, { ...request, ...messageFor(endpoint, update) });
    await response.body?.cancel().catch(() => undefined);
    if (response.ok) return undefined;
    const general = UNWELL.includes(response.status);
    return { cause: `it answered ${response.status}`, general, waitMs: waitOf(response) };
  } catch (error) {
    const { cause = error } = error as { cause?: unknown };
    return { cause: `it did not answer (${systemCodeOf(cause) ?? messageOf(cause)})`, general: true, waitMs: 0 };
  }
}
