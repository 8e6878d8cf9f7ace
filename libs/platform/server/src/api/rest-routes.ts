import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { type Failure, STATUSES } from '@tarmac/contracts';
import { TarmacError, toTarmacError } from '@tarmac/core';
import type { Config } from '../config/config';
import { HttpServer } from '../service/http-server';
import { Lifetime } from '../service/lifetime';
import { CONFIG } from '../service/tokens';
import { Access, bearerKey } from './access';
import { Dispatcher, type Endpoint } from './dispatcher';
import { Endpoints } from './endpoints';
import type { Caller } from './handlers';
import { refuseOtherSites } from './loopback-guard';
import { readRequest } from './rest-request';
import { signalOf, writeTo } from './streaming';

/** A report holds users' text. It may run its own charts, but not as this origin, and it can load nothing. */
const PAGE_POLICY = [
  'sandbox allow-scripts allow-downloads',
  "default-src 'none'",
  "script-src 'unsafe-inline'",
  "style-src 'unsafe-inline'",
  'img-src data:',
].join('; ');

const LINES = { type: 'application/x-ndjson', frame: (json: object) => `${JSON.stringify(json)}\n` };

/** A browser sends the last `id` back when it reconnects. */
function eventOf(json: object): string {
  return `${'id' in json && json.id ? `id: ${String(json.id)}\n` : ''}data: ${JSON.stringify(json)}\n\n`;
}
const EVENTS = { type: 'text/event-stream', frame: eventOf };

function failureOf(thrown: unknown): Failure {
  const { code, message } = toTarmacError(thrown);
  return { code, message };
}

function fail(thrown: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const refusedByFastify = !(thrown instanceof TarmacError) && (thrown.statusCode ?? 500) < 500;
  const error = refusedByFastify ? new TarmacError('invalid_input', thrown.message) : toTarmacError(thrown);
  if (error.code === 'unauthenticated') reply.header('www-authenticate', 'Bearer');
  if (error.code === 'rate_limited' || error.code === 'unavailable') reply.header('retry-after', '1');
  request.raw.resume();
  return reply.code(STATUSES[error.code].http).send({ error: failureOf(error) });
}

/** Serves the contract over REST. */
@Injectable()
export class RestRoutes implements OnModuleInit {
  constructor(
    @Inject(CONFIG) private readonly config: Config,
    @Inject(HttpServer) private readonly http: HttpServer,
    @Inject(Endpoints) private readonly endpoints: Endpoints,
    @Inject(Dispatcher) private readonly dispatcher: Dispatcher,
    @Inject(Access) private readonly access: Access,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
  ) {}

  onModuleInit(): void {
    const { routes } = this.http;
    // Bodies are read later, once the caller has been admitted.
    routes.removeAllContentTypeParsers();
    routes.addContentTypeParser('*', (_request, _body, done) => done(null));
    routes.setErrorHandler(fail);
    routes.setNotFoundHandler(({ method, url }) => {
      throw new TarmacError('not_found', `There is no ${method} ${url}.`, { fix: '/docs/ lists the calls.' });
    });
    routes.addHook('onRequest', async ({ headers }, reply) => {
      reply.header('x-content-type-options', 'nosniff');
      if (!this.access.needsKey) refuseOtherSites(headers);
    });
    for (const endpoint of this.endpoints.of('rest')) {
      const { route, responseStream } = endpoint.call;
      const handler = (responseStream ? this.stream : this.answer).bind(this, endpoint);
      routes.route({
        method: route.method,
        url: route.path.replace(/{(\w+)}/g, ':$1'),
        handler,
        exposeHeadRoute: false,
      });
    }
  }

  private callerOf({ headers, raw }: FastifyRequest, signal: AbortSignal): Caller {
    return { protocol: 'rest', key: bearerKey(headers.authorization), signal, hasLeft: () => raw.socket.destroyed };
  }

  private async answer(endpoint: Endpoint, request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    const { call } = endpoint;
    const caller = this.callerOf(request, this.lifetime.overdue);
    const response = await this.dispatcher.answer(endpoint, caller, () =>
      readRequest(call, request, this.config, caller.signal),
    );
    reply.header('cache-control', 'no-store');
    if (!call.route.page) return call.response.toJson(response);
    reply.type('text/html; charset=utf-8').header('content-security-policy', PAGE_POLICY);
    return Reflect.get(response, call.route.page);
  }

  /** A failure before the first message has its own status. A later one is a last message, marked `fatal`. */
  private async stream(endpoint: Endpoint, request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const [{ call }, { raw }] = [endpoint, reply];
    const caller = this.callerOf(request, signalOf(raw, 'close', this.lifetime.stopping));
    const { type, frame } = request.headers.accept?.includes(EVENTS.type) ? EVENTS : LINES;
    const begin = (): void => {
      if (raw.headersSent) return;
      reply.hijack();
      raw.writeHead(200, { 'content-type': type, 'cache-control': 'no-store', 'x-accel-buffering': 'no' });
    };
    try {
      const read = (): Promise<object> => readRequest(call, request, this.config, caller.signal);
      for await (const response of this.dispatcher.stream(endpoint, caller, read)) {
        begin();
        await writeTo(raw, frame(call.response.toJson(response)), caller.signal);
      }
      begin();
      raw.end();
    } catch (error) {
      if (!raw.headersSent) throw error;
      request.raw.resume();
      raw.end(frame({ error: failureOf(error), fatal: true }));
    }
  }
}
