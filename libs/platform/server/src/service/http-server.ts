import { type AddressInfo, isIPv6 } from 'node:net';
import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { fastify, type FastifyInstance } from 'fastify';
import { Registry } from 'prom-client';
import { STATUSES } from '@tarmac/contracts';
import { messageOf, TarmacError, toTarmacError } from '@tarmac/core';
import { Access, bearerKey } from '../api/access';
import type { Config } from '../config/config';
import { Lifetime } from './lifetime';
import { Readiness } from './readiness';
import { CONFIG } from './tokens';

const IDLE_MS = 120_000;

export function hostAndPort(host: string, port: number): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export function cannotListen(protocol: 'http' | 'grpc', address: string, cause: unknown): TarmacError {
  const reason = /EADDRINUSE/.test(messageOf(cause)) ? 'the port is in use' : messageOf(cause);
  return new TarmacError('unavailable', `Cannot listen on ${address}: ${reason}.`, {
    fix: `Choose another port with --${protocol}-port.`,
    cause,
  });
}

/** Every role's HTTP server, with the probes and the metrics. Roles add their routes while their modules start. */
@Injectable()
export class HttpServer implements OnModuleDestroy {
  readonly routes: FastifyInstance;

  constructor(
    @Inject(CONFIG) private readonly config: Config,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(Readiness) readiness: Readiness,
    @Inject(Registry) registry: Registry,
  ) {
    const https = config.TLS_CERT ? { cert: config.TLS_CERT, key: config.TLS_KEY } : null;
    this.routes = fastify({ https, connectionTimeout: IDLE_MS, return503OnClosing: false });
    this.routes.get('/healthz', () => ({ alive: true }));
    this.routes.get('/readyz', (_request, reply) =>
      reply.code(readiness.ready ? 200 : 503).send({ ready: readiness.ready, checks: readiness.results }),
    );
    const access = config.METRICS_ACCESS === 'key' ? new Access(config) : undefined;
    this.routes.get('/metrics', async ({ headers }, reply) => {
      try {
        access?.admit(bearerKey(headers.authorization), 'read');
      } catch (error) {
        const { code, message } = toTarmacError(error);
        return reply.code(STATUSES[code].http).header('www-authenticate', 'Bearer').send({ error: { code, message } });
      }
      return reply.type(registry.contentType).send(await registry.metrics());
    });
  }

  /** Gives the server's URL. */
  async listen(): Promise<string> {
    const { HOST: host, HTTP_PORT: port, TLS_CERT: secure } = this.config;
    await this.routes.listen({ host, port }).catch((error: unknown) => {
      throw cannotListen('http', hostAndPort(host, port), error);
    });
    return `${secure ? 'https' : 'http'}://${hostAndPort(host, (this.routes.server.address() as AddressInfo).port)}`;
  }

  async onModuleDestroy(): Promise<void> {
    const { server } = this.routes;
    // Closing drops only the connections that are idle at that instant.
    const sweep = setInterval(() => server.closeIdleConnections(), 100);
    await this.lifetime.withinGrace(this.routes.close());
    clearInterval(sweep);
    server.closeAllConnections();
  }
}
