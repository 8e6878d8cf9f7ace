import { type Job, type JobHandlers, JobQueue } from './job-queue';

interface Line {
  readonly waiting: Job[];
  /** Of the jobs that are waiting or under way. */
  readonly ids: Set<string>;
}

/** Dispatches jobs within this process, in the order in which they came. */
export class LocalQueue extends JobQueue {
  private readonly lines = new Map<string, Line>();

  constructor(
    private readonly handlers: JobHandlers,
    private readonly concurrency: number,
  ) {
    super();
  }

  async add(queue: string, jobs: readonly Job[]): Promise<void> {
    const line = this.lines.get(queue) ?? { waiting: [], ids: new Set() };
    this.lines.set(queue, line);
    for (const job of jobs) {
      if (!line.ids.has(job.id)) line.waiting.push(job);
      line.ids.add(job.id);
    }
    this.fill(queue, line);
  }

  private fill(queue: string, line: Line): void {
    while (line.waiting.length && line.ids.size - line.waiting.length < this.concurrency) {
      const { id, data } = line.waiting.shift()!;
      void this.handlers
        .of(queue)(data)
        .finally(() => {
          line.ids.delete(id);
          this.fill(queue, line);
        });
    }
  }
}
