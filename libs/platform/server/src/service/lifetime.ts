import { setMaxListeners } from 'node:events';
import { messageOf, repeat, TarmacError } from '@tarmac/core';
import type { Log } from './log';

/** The end of the process, in two stages, and the chores that go on until then. */
export class Lifetime {
  private readonly stop = new AbortController();
  private readonly giveUp = new AbortController();
  /** No new work is taken from here on. */
  readonly stopping = this.stop.signal;
  /** Work that is still under way is dropped from here on. */
  readonly overdue = this.giveUp.signal;

  constructor(
    private readonly graceMs: number,
    private readonly log: Log,
  ) {
    setMaxListeners(0, this.stopping, this.overdue);
  }

  /** Called again, it cuts the grace short. */
  end(): void {
    const reason = new TarmacError('unavailable', 'The server is shutting down.', { fix: 'Try again.' });
    setTimeout(() => this.giveUp.abort(reason), this.stopping.aborted ? 0 : this.graceMs).unref();
    this.stop.abort(reason);
  }

  /** Waits for `work`, but not beyond the grace. */
  async withinGrace(work: Promise<unknown>): Promise<void> {
    if (this.overdue.aborted) return;
    await Promise.race([work, new Promise((overdue) => this.overdue.addEventListener('abort', overdue))]);
  }

  /** Does a chore now and after every pause. A failure is logged when it begins and when it ends, not every round. */
  keepDoing(chore: string, pauseMs: number, work: () => Promise<unknown>): void {
    let trouble: string | undefined;
    const round = async (): Promise<void> => {
      await work();
      if (trouble) this.log.info({ chore }, 'Working again.');
      trouble = undefined;
    };
    const complain = (error: unknown): void => {
      if (messageOf(error) !== trouble && !this.stopping.aborted) this.log.warn({ chore }, messageOf(error));
      trouble = messageOf(error);
    };
    void round()
      .catch(complain)
      .then(() => {
        if (this.stopping.aborted) return;
        const stopRepeating = repeat(pauseMs, round, complain);
        this.stopping.addEventListener('abort', () => void stopRepeating());
      });
  }
}
