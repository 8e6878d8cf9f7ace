import { TarmacError } from '@tarmac/core';
import { allCalls, type Call } from '../calls';

/** A call that failed below the API, and so carries no stable code of its own. */
export class BrokenCall extends TarmacError {}

export interface CallOptions {
  /** The API key, in place of the connection's. */
  readonly key?: string;
  readonly signal?: AbortSignal;
}

export type Messages<T = object> = AsyncIterable<T> | Iterable<T>;

/** One protocol's way to a server. A call that streams its request takes `Messages` as its input. */
export interface Connection {
  ask(call: Call, input: object, options?: CallOptions): Promise<object>;
  stream(call: Call, input: object, options?: CallOptions): AsyncIterable<object>;
}

/** A request that leaves out what has a default. */
type Sparse<T> =
  T extends AsyncIterable<infer Message>
    ? Messages<Sparse<Message>>
    : T extends Uint8Array
      ? T
      : T extends readonly (infer Item)[]
        ? readonly Sparse<Item>[]
        : T extends object
          ? { readonly [Field in keyof T]?: Sparse<T[Field]> }
          : T;

export type Client<Service> = {
  readonly [Name in keyof Service]: Service[Name] extends (request: infer Request) => infer Response
    ? (request: Sparse<Request>, options?: CallOptions) => Response
    : never;
};

/** The calls of a service as methods, the same over either protocol. They fail with a TarmacError. */
export function clientOf<Service>(connection: Connection, service: string): Client<Service> {
  const methods = allCalls()
    .filter((call) => call.service === service)
    .map((call) => [
      call.name,
      (input: object, options?: CallOptions) =>
        connection[call.responseStream ? 'stream' : 'ask'](call, input, options),
    ]);
  return Object.fromEntries(methods) as Client<Service>;
}
