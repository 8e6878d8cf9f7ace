import pLimit, { type LimitFunction } from 'p-limit';
import { type Job, type JobHandlers, JobQueue } from './job-queue';

interface Queue {
  readonly limit: LimitFunction;
  /** Of the jobs that are waiting or running. */
  readonly ids: Set<string>;
}

/** Dispatches jobs within this process, in the order in which they came. */
export class LocalQueue extends JobQueue {
  private readonly queues = new Map<string, Queue>();

  constructor(
    private readonly handlers: JobHandlers,
    private readonly concurrency: number,
  ) {
    super();
  }

  async add(name: string, jobs: readonly Job[]): Promise<void> {
    const handler = this.handlers.of(name);
    const queue = this.queues.get(name) ?? { limit: pLimit(this.concurrency), ids: new Set() };
    this.queues.set(name, queue);
    for (const { id, data } of jobs) {
      if (queue.ids.has(id)) continue;
      queue.ids.add(id);
      void queue.limit(() => handler(data).finally(() => queue.ids.delete(id)));
    }
  }
}
