import { BullModule, getQueueToken, OnWorkerEvent, Processor, WorkerHost } from '@nestjs/bullmq';
import { type DynamicModule, Inject, Injectable, type OnApplicationBootstrap, type Type } from '@nestjs/common';
import type { Job as BullJob, Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { messageOf } from '@tarmac/core';
import { hashOf } from '@tarmac/lake';
import { Lifetime, LOG, type Log, Readiness } from '@tarmac/server';
import type { Config } from '@tarmac/server/config';
import { type Job, JobHandlers, JobQueue } from './job-queue';

class BullQueue extends JobQueue {
  constructor(
    private readonly redis: Redis,
    private readonly queues: readonly Queue[],
  ) {
    super();
    // The check of readiness reports a lost connection, once.
    for (const queue of queues) queue.on('error', () => undefined);
  }

  async add(name: string, jobs: readonly Job[]): Promise<void> {
    // The client would hold every command until Redis is back, and the jobs will be added again anyway.
    if (this.redis.status !== 'ready') return;
    const queue = this.queues.find((each) => each.name === name)!;
    await queue.addBulk(jobs.map(({ id, data }) => ({ name, data, opts: { jobId: id } })));
  }
}

function processorOf(queue: string, { CONCURRENCY, LOCK_S }: Config): Type {
  const lockDuration = LOCK_S * 1000;
  const options = { concurrency: CONCURRENCY, lockDuration, stalledInterval: lockDuration / 2, autorun: false };

  // The record counts attempts, so BullMQ need never give up on a job that has stalled.
  @Processor(queue, { ...options, maxStalledCount: 1000 })
  class QueueProcessor extends WorkerHost implements OnApplicationBootstrap {
    constructor(
      @Inject(JobHandlers) private readonly handlers: JobHandlers,
      @Inject(Lifetime) private readonly lifetime: Lifetime,
      @Inject(LOG) private readonly log: Log,
    ) {
      super();
    }

    onApplicationBootstrap(): void {
      this.handlers.of(queue);
      this.worker.run().catch((error: unknown) => this.noteError(error));
      this.lifetime.stopping.addEventListener('abort', () => void this.worker.close().catch(() => undefined));
    }

    process({ data }: BullJob<object>): Promise<void> {
      return this.handlers.of(queue)(data);
    }

    @OnWorkerEvent('error')
    noteError(error: unknown): void {
      this.log.debug({ queue }, messageOf(error));
    }
  }
  return QueueProcessor;
}

function redisCheck(redis: Redis, needed: 'always' | 'never'): Type {
  @Injectable()
  class RedisCheck {
    constructor(@Inject(Readiness) readiness: Readiness) {
      let cause = 'no connection yet';
      redis.on('error', (error) => (cause = messageOf(error)));
      readiness.watch('redis', needed, async () => {
        if (redis.status !== 'ready') throw new Error(`Redis is out of reach (${cause}).`);
        await redis.ping();
      });
    }
  }
  return RedisCheck;
}

/** The imports and providers that put the queues in Redis. Lakes that share a Redis do not share queues. */
export function bullParts(
  config: Config,
  queues: readonly string[],
  served: readonly string[],
): Required<Pick<DynamicModule, 'imports' | 'providers'>> {
  const password = config.REDIS_PASSWORD;
  const redis = new Redis(config.REDIS_URL!, { maxRetriesPerRequest: null, ...(password && { password }) });
  const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
  const prefix = `{tarmac-${hashOf(config.lake)}}`;
  const useFactory = (...bullQueues: Queue[]): JobQueue => new BullQueue(redis, bullQueues);
  return {
    imports: [
      BullModule.forRoot({ connection: redis, prefix, defaultJobOptions }),
      BullModule.registerQueue(...queues.map((name) => ({ name }))),
    ],
    providers: [
      { provide: JobQueue, inject: queues.map((name) => getQueueToken(name)), useFactory },
      redisCheck(redis, served.length && !config.roles.includes('gateway') ? 'always' : 'never'),
      ...served.map((queue) => processorOf(queue, config)),
    ],
  };
}
