import { Inject, Injectable, Module, type OnApplicationBootstrap, type Type } from '@nestjs/common';
import { CONFIG, Lifetime } from '@tarmac/server';
import type { Config, WorkerRole } from '@tarmac/server/config';
import { JobHandlers } from '../jobs/job-queue';
import type { TaskId } from '../steps/steps';
import { Orchestrator } from './orchestrator';
import { TaskWorker } from './task-worker';

const LONGEST_PAUSE_MS = 5000;

@Module({ providers: [Orchestrator, TaskWorker], exports: [Orchestrator, TaskWorker] })
export class PipelineModule {}

/** The provider that takes a role's jobs, and queues again those that were lost. */
export function workerOf(role: WorkerRole): Type {
  @Injectable()
  class RoleWorker implements OnApplicationBootstrap {
    constructor(
      @Inject(JobHandlers) handlers: JobHandlers,
      @Inject(TaskWorker) worker: TaskWorker,
      @Inject(Orchestrator) private readonly orchestrator: Orchestrator,
      @Inject(Lifetime) private readonly lifetime: Lifetime,
      @Inject(CONFIG) private readonly config: Config,
    ) {
      handlers.register(role, (task) => worker.handle(task as TaskId));
    }

    onApplicationBootstrap(): void {
      const pauseMs = Math.min(this.config.LOCK_S * 1000, LONGEST_PAUSE_MS);
      this.lifetime.keepDoing(`finding work for ${role}`, pauseMs, () => this.orchestrator.reconcile(role));
    }
  }
  return RoleWorker;
}
