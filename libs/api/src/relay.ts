import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { BrokenCall, GrpcConnection } from '@tarmac/client';
import type { Config } from '@tarmac/config';
import type { Call } from '@tarmac/contracts';
import { CONFIG } from '@tarmac/service';
import type { Caller, Handler } from './handlers';

/** A replica may leave in the middle of a call. Every call that is passed on is safe to repeat. */
const PAUSES_MS = [0, 100, 400, 1000, 2000];

/** Passes calls from the gateway to the prediction role, with the caller's own key. */
@Injectable()
export class Relay implements OnApplicationShutdown {
  private connection?: GrpcConnection;

  constructor(@Inject(CONFIG) private readonly config: Config) {}

  handlerFor(call: Call): Handler {
    const { PREDICTION_ADDRESS, TLS_CERT, TLS_CA } = this.config;
    const connection = (this.connection ??= new GrpcConnection(PREDICTION_ADDRESS!, {
      tls: TLS_CERT && { ca: TLS_CA },
    }));
    if (call.responseStream) return (input, caller) => connection.stream(call, input, caller);
    return async (input: object, caller: Caller) => {
      for (const pause of call.requestStream ? [] : PAUSES_MS) {
        try {
          return await connection.ask(call, input, caller);
        } catch (error) {
          if (!(error instanceof BrokenCall)) throw error;
          await sleep(pause);
        }
      }
      return connection.ask(call, input, caller);
    };
  }

  onApplicationShutdown(): void {
    this.connection?.close();
  }
}
