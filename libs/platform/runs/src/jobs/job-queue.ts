export interface Job {
  /** A job is not added while another with its id is waiting or under way. */
  readonly id: string;
  readonly data: object;
}

export type JobHandler = (data: object) => Promise<void>;

/**
 * Hands jobs to workers. It is only a hint: a job may be lost or come twice, and whoever adds jobs must keep the record
 * and add them again. A handler deals with its own failures.
 */
export abstract class JobQueue {
  abstract add(queue: string, jobs: readonly Job[]): Promise<void>;
}

/** The one handler of each queue that this process serves. */
export class JobHandlers {
  private readonly handlers = new Map<string, JobHandler>();

  register(queue: string, handler: JobHandler): void {
    if (this.handlers.has(queue)) throw new Error(`The queue ${queue} has two handlers.`);
    this.handlers.set(queue, handler);
  }

  of(queue: string): JobHandler {
    const handler = this.handlers.get(queue);
    if (!handler) throw new Error(`The queue ${queue} has no handler.`);
    return handler;
  }
}
