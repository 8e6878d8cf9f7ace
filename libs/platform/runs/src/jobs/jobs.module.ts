import { type DynamicModule, Module } from '@nestjs/common';
import { type Config, WORKER_ROLES } from '@tarmac/server/config';
import { JobHandlers, JobQueue } from './job-queue';
import { LocalQueue } from './local-queue';

function localParts({ CONCURRENCY }: Config): Required<Pick<DynamicModule, 'imports' | 'providers'>> {
  const useFactory = (handlers: JobHandlers): JobQueue => new LocalQueue(handlers, CONCURRENCY);
  return { imports: [], providers: [{ provide: JobQueue, inject: [JobHandlers], useFactory }] };
}

/** One queue for each worker role: in Redis if there is one, and otherwise in this process. */
@Module({})
export class JobsModule {
  static async forConfig(config: Config): Promise<DynamicModule> {
    const served = WORKER_ROLES.filter((role) => config.roles.includes(role));
    const usesRedis = config.REDIS_URL && (served.length || config.roles.includes('gateway'));
    const { imports, providers } = usesRedis
      ? (await import('./bull-queue')).bullParts(config, WORKER_ROLES, served)
      : localParts(config);
    return {
      module: JobsModule,
      global: true,
      imports,
      providers: [JobHandlers, ...providers],
      exports: [JobHandlers, JobQueue],
    };
  }
}
