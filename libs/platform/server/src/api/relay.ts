import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Call } from '@tarmac/contracts';
import { BrokenCall, GrpcConnection } from '@tarmac/contracts/client';
import type { Config } from '../config/config';
import { CONFIG } from '../service/tokens';
import type { Caller, Handler } from './handlers';
import { CALLER_LEFT } from './streaming';

/** A replica may leave in the middle of a call. Every call that is passed on is safe to repeat. */
const PAUSES_MS = [0, 100, 400, 1000, 2000];
/** A connection looks its name up only once, so a new one is what finds the replicas that have come since. */
const RENEW_MS = 60_000;

interface Channel {
  readonly connection: GrpcConnection;
  readonly opened: number;
  /** Its calls, and one more while it is the current channel. It closes at none. */
  references: number;
}

function release(channel: Channel): void {
  if (--channel.references === 0) channel.connection.close();
}

/** Passes calls from the gateway to the prediction role, with the caller's own key. */
@Injectable()
export class Relay implements OnApplicationShutdown {
  private channel?: Channel;

  constructor(@Inject(CONFIG) private readonly config: Config) {}

  handlerFor(call: Call): Handler {
    return (input, caller) => (call.responseStream ? this.stream(call, input, caller) : this.ask(call, input, caller));
  }

  onApplicationShutdown(): void {
    this.channel?.connection.close();
  }

  private async ask(call: Call, input: object, caller: Caller): Promise<object> {
    for (let attempt = 0; ; attempt++) {
      const channel = this.hold();
      try {
        return await channel.connection.ask(call, input, caller);
      } catch (error) {
        if (caller.hasLeft()) throw CALLER_LEFT;
        if (!(error instanceof BrokenCall) || call.requestStream || attempt === PAUSES_MS.length) throw error;
      } finally {
        release(channel);
      }
      await sleep(PAUSES_MS[attempt]);
    }
  }

  private async *stream(call: Call, input: object, caller: Caller): AsyncIterable<object> {
    const channel = this.hold();
    try {
      yield* channel.connection.stream(call, input, caller);
    } finally {
      release(channel);
    }
  }

  private hold(): Channel {
    if (!this.channel || Date.now() - this.channel.opened > RENEW_MS) {
      const { PREDICTION_ADDRESS, TLS_CERT, TLS_CA } = this.config;
      const connection = new GrpcConnection(PREDICTION_ADDRESS!, { tls: TLS_CERT && { ca: TLS_CA } });
      if (this.channel) release(this.channel);
      this.channel = { connection, opened: Date.now(), references: 1 };
    }
    this.channel.references++;
    return this.channel;
  }
}
