import { DiscoveryService } from '@nestjs/core';

export interface Caller {
  readonly protocol: 'grpc' | 'rest';
  readonly key?: string;
  /** For a call that streams its answer: aborted when the caller leaves, or the server begins to stop. */
  readonly signal: AbortSignal;
  /** For any call: whether nobody waits for its answer any more. */
  readonly hasLeft: () => boolean;
}

/** What a class implements to serve a service of the contract, over both protocols. It fails with a TarmacError. */
export type Handlers<Service> = {
  [Name in keyof Service]: Service[Name] extends (request: infer Request) => infer Response
    ? (request: Request, caller: Caller) => Response | Awaited<Response>
    : never;
};

export type Handler = (input: object, caller: Caller) => unknown;

/** Marks a provider as the handlers of the service with this name. */
export const Serves = DiscoveryService.createDecorator<string>();
