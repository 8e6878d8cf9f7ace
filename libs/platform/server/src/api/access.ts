import { hash, timingSafeEqual } from 'node:crypto';
import { Inject, Injectable } from '@nestjs/common';
import type { Scope } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { Config } from '../config/config';
import { CONFIG } from '../service/tokens';
import { TokenBucket } from './token-bucket';

interface Grant {
  readonly scope: Scope;
  readonly bucket: TokenBucket;
}

/** Digests have one length, so comparing them tells nothing of a key's. */
function digestOf(key: string): Buffer {
  return hash('sha256', key, 'buffer');
}

/** The key in an `authorization` header or metadata entry. */
export function bearerKey(authorization: unknown): string | undefined {
  return typeof authorization === 'string' ? /^Bearer +(\S+)$/i.exec(authorization)?.[1] : undefined;
}

/** Who may call, and how often. Each key has a rate of its own. With no keys, all callers share one. */
@Injectable()
export class Access {
  private readonly keys: readonly (Grant & { readonly digest: Buffer })[];
  private readonly anyone?: Grant;

  constructor(@Inject(CONFIG) { READ_KEYS, WRITE_KEYS, RATE_LIMIT }: Config) {
    const grant = (scope: Scope): Grant => ({ scope, bucket: new TokenBucket(RATE_LIMIT) });
    this.keys = [
      ...WRITE_KEYS.map((key) => ({ ...grant('write'), digest: digestOf(key) })),
      ...READ_KEYS.map((key) => ({ ...grant('read'), digest: digestOf(key) })),
    ];
    if (!this.keys.length) this.anyone = grant('write');
  }

  get needsKey(): boolean {
    return !this.anyone;
  }

  /** Gives the caller's bucket, from which a stream goes on taking. */
  admit(key: string | undefined, needed: Scope): TokenBucket {
    const { scope, bucket } = this.anyone ?? this.grantOf(key);
    if (needed === 'write' && scope !== 'write') {
      throw new TarmacError('forbidden', 'This key may only read.', { fix: 'Use a key with the write scope.' });
    }
    if (bucket.take()) return bucket;
    throw new TarmacError('rate_limited', `More than ${bucket.perSecond} calls a second.`, {
      fix: 'Slow down, or send flights in batches.',
    });
  }

  private grantOf(key: string | undefined): Grant {
    const digest = digestOf(key ?? '');
    // Every key is compared, so the time taken says nothing of which one matched.
    const [grant] = this.keys.filter((known) => timingSafeEqual(known.digest, digest));
    if (grant) return grant;
    throw new TarmacError('unauthenticated', key ? 'This API key is not known.' : 'An API key is needed.', {
      fix: 'Send one as `authorization: Bearer KEY`, or set TARMAC_API_KEY for the command line.',
    });
  }
}
