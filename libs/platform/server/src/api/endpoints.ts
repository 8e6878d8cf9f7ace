import { Inject, Injectable } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { allCalls, type Call, undecoded } from '@tarmac/contracts';
import type { Config } from '../config/config';
import { CONFIG } from '../service/tokens';
import type { Endpoint } from './dispatcher';
import { type Caller, type Handler, Serves } from './handlers';
import { Relay } from './relay';

/** Pairs each call of the contract with its handler. A call without exactly one stops the server from starting. */
@Injectable()
export class Endpoints {
  constructor(
    @Inject(CONFIG) private readonly config: Config,
    @Inject(DiscoveryService) private readonly discovery: DiscoveryService,
    @Inject(Relay) private readonly relay: Relay,
  ) {}

  of(protocol: Caller['protocol']): Endpoint[] {
    const roles: readonly string[] = this.config.roles;
    return allCalls().flatMap((call) => {
      if (roles.includes(call.servedBy)) return { call, handler: this.handlerOf(call) };
      if (!roles.includes('gateway')) return [];
      const passed = protocol === 'grpc' ? undecoded(call) : call;
      return { call: passed, handler: this.relay.handlerFor(passed) };
    });
  }

  private handlerOf({ service, name }: Call): Handler {
    const handlers = this.discovery
      .getProviders({ metadataKey: Serves.KEY })
      .filter((provider) => this.discovery.getMetadataByDecorator(Serves, provider) === service)
      .flatMap(({ instance }) => (instance as Record<string, Handler | undefined>)[name]?.bind(instance) ?? []);
    if (handlers.length === 1) return handlers[0]!;
    throw new Error(`${service}.${name} has ${handlers.length} handlers, and must have one.`);
  }
}
