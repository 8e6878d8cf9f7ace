import { fastifyStatic, type FastifyStaticOptions } from '@fastify/static';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { openApiDocument } from '@tarmac/contracts';
import { packagePath } from '@tarmac/core';
import { HttpServer } from '@tarmac/server';

/** The pages load nothing from anywhere else, and no other site may frame them. */
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";

/** The web app shows reports in this page. They run their own script, but cut off from the app and its key. */
const VIEWER = 'viewer.html';
const VIEWER_POLICY = [
  'sandbox allow-scripts',
  "default-src 'none'",
  "script-src 'unsafe-inline'",
  "style-src 'unsafe-inline'",
  'img-src data:',
  "frame-ancestors 'self'",
].join('; ');

function filesOf(folder: string, prefix: string): FastifyStaticOptions {
  return {
    root: packagePath('dist', folder),
    prefix,
    decorateReply: false,
    setHeaders: (reply, path) =>
      void reply.header('content-security-policy', path.endsWith(VIEWER) ? VIEWER_POLICY : POLICY),
  };
}

/** The web app and the OpenAPI page. They hold no data, and so take no key. */
@Injectable()
export class Pages implements OnModuleInit {
  constructor(@Inject(HttpServer) private readonly http: HttpServer) {}

  onModuleInit(): void {
    const { routes } = this.http;
    const document = openApiDocument();
    routes.get('/openapi.json', () => document);
    routes.get('/docs', (_request, reply) => reply.redirect('docs/'));
    routes.register(fastifyStatic, filesOf('openapi-page', '/docs/'));
    routes.register(fastifyStatic, filesOf('web', '/'));
  }
}
