import { existsSync } from 'node:fs';
import { fastifyStatic, type FastifyStaticOptions } from '@fastify/static';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import { openApiDocument } from '@tarmac/contracts';
import { packagePath } from '@tarmac/installation';
import { HttpServer } from '@tarmac/service';

/** The pages load nothing from anywhere else, and no other site may frame them. */
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";

function filesOf(folder: string, prefix: string): FastifyStaticOptions {
  return {
    root: packagePath('dist', folder),
    prefix,
    decorateReply: false,
    setHeaders: (reply) => void reply.header('content-security-policy', POLICY),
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
    if (existsSync(packagePath('dist/web'))) routes.register(fastifyStatic, filesOf('web', '/'));
    else routes.get('/', (_request, reply) => reply.redirect('docs/'));
  }
}
