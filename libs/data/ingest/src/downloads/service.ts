import { setTimeout as sleep } from 'node:timers/promises';
import { TarmacError } from '@tarmac/core';

/** How patiently a service is asked. */
export interface Patience {
  /** Tries in a row that bring no new bytes. */
  readonly attempts: number;
  /** The wait after the first failure. It doubles with each further one. */
  readonly backoffMs: number;
  /** A transfer that is silent for this long has broken off. */
  readonly silenceMs: number;
}

export const PATIENCE: Patience = { attempts: 7, backoffMs: 1000, silenceMs: 240_000 };

/** A public data service, which is asked one thing at a time and no more often than it allows. */
export class Service {
  private readonly base: string;
  private lastAnswer = -Infinity;

  constructor(
    readonly name: string,
    { setting, url }: { setting: string; url: string },
    private readonly spacingMs: number,
  ) {
    this.base = (process.env[setting] || url).replace(/\/+$/, '');
    if (/^https?:\/\//.test(this.base) && URL.canParse(this.base)) return;
    throw new TarmacError('invalid_usage', `${setting} is not a web address.`, { fix: `Unset it to use ${url}.` });
  }

  async get(path: string, headers: Record<string, string>, signal: AbortSignal): Promise<Response> {
    await sleep(Math.max(0, this.lastAnswer + this.spacingMs - performance.now()), undefined, { signal });
    // Counted from the answer, since the service may see a request later than it was sent.
    return fetch(this.base + path, { headers, signal }).finally(() => (this.lastAnswer = performance.now()));
  }
}
