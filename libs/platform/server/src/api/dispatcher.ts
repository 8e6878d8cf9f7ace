import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable } from '@nestjs/common';
import { Counter, Histogram, Registry } from 'prom-client';
import type { Call } from '@tarmac/contracts';
import { TarmacError, toTarmacError } from '@tarmac/core';
import { uniqueName } from '@tarmac/lake';
import type { Log } from '../service/log';
import { LOG } from '../service/tokens';
import { Access } from './access';
import type { Caller, Handler } from './handlers';
import type { TokenBucket } from './token-bucket';

export interface Endpoint {
  readonly call: Call;
  readonly handler: Handler;
}

/** Reads the request: one message, or a stream of them. Nothing is read until the caller has been admitted. */
export type Read = () => object | Promise<object>;

const SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.5, 2.5, 10];

/** A stream that is over the rate is slowed down rather than broken off. */
async function* paced(messages: AsyncIterable<object>, bucket: TokenBucket): AsyncIterable<object> {
  for await (const message of messages) {
    while (!bucket.take()) await sleep(1000 / bucket.perSecond);
    yield message;
  }
}

/** What every call passes through, on either protocol: access, metrics, the log, and errors made fit to show. */
@Injectable()
export class Dispatcher {
  private readonly calls: Counter<'call' | 'protocol' | 'code'>;
  private readonly seconds: Histogram<'call'>;

  constructor(
    @Inject(Access) private readonly access: Access,
    @Inject(LOG) private readonly log: Log,
    @Inject(Registry) registry: Registry,
  ) {
    this.calls = new Counter({
      name: 'tarmac_calls_total',
      help: 'Calls of the API, by the code with which they ended.',
      labelNames: ['call', 'protocol', 'code'],
      registers: [registry],
    });
    this.seconds = new Histogram({
      name: 'tarmac_call_seconds',
      help: 'The time that calls of the API took.',
      labelNames: ['call'],
      buckets: SECONDS,
      registers: [registry],
    });
  }

  async answer(endpoint: Endpoint, caller: Caller, read: Read): Promise<object> {
    const start = performance.now();
    try {
      const response = (await this.invoke(endpoint, caller, read)) as object;
      this.record(endpoint.call, caller, start, 'ok');
      return response;
    } catch (error) {
      throw this.failed(endpoint.call, caller, start, error);
    }
  }

  async *stream(endpoint: Endpoint, caller: Caller, read: Read): AsyncIterable<object> {
    const start = performance.now();
    try {
      yield* (await this.invoke(endpoint, caller, read)) as AsyncIterable<object>;
      this.record(endpoint.call, caller, start, 'ok');
    } catch (error) {
      throw this.failed(endpoint.call, caller, start, caller.signal.aborted ? caller.signal.reason : error);
    }
  }

  private async invoke({ call, handler }: Endpoint, caller: Caller, read: Read): Promise<unknown> {
    const bucket = this.access.admit(caller.key, call.route.scope);
    const input = await read();
    const manyRequests = call.requestStream && !call.route.raw_body;
    return handler(manyRequests ? paced(input as AsyncIterable<object>, bucket) : input, caller);
  }

  private record({ name: call }: Call, { protocol }: Caller, start: number, code: string): void {
    const ms = performance.now() - start;
    this.calls.inc({ call, protocol, code });
    this.seconds.observe({ call }, ms / 1000);
    this.log.debug({ call, protocol, code, ms }, 'Answered.');
  }

  /** What went wrong inside the server is for its log, not for the caller. */
  private failed(call: Call, caller: Caller, start: number, thrown: unknown): TarmacError {
    const error = toTarmacError(thrown);
    this.record(call, caller, start, error.code);
    if (error.code !== 'internal' || thrown === error) return error;
    const incident = uniqueName();
    this.log.error({ call: call.name, incident, err: thrown }, 'A call failed unexpectedly.');
    return new TarmacError('internal', `Something unexpected went wrong. The server's log has it as ${incident}.`);
  }
}
