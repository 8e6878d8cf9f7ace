import pLimit from 'p-limit';
import type { Session } from '@tarmac/engine';
import { FACT_TABLE_NAMES, readCatalog } from '@tarmac/engine/tables';
import type { DaySpan } from '@tarmac/features';
import { EventLog, type Lake, LIVE_EVENTS } from '@tarmac/lake';
import { type Checkpoint, latestCheckpoint, rowsOfCheckpoint } from './checkpoints';
import { EventStore } from './event-store';
import { attachWithEvents } from './event-tables';
import { checkEvents, type EventBatch } from './events';

/** A reader that has not looked at the log for this long starts again from a checkpoint. */
const AWAY_MS = 10 * 60_000;

/** Follows the log of pushed events into a store. It starts from the latest checkpoint, so the log's age costs nothing. */
export class PushedEvents {
  readonly log: EventLog<EventBatch>;
  /** How many events it has read from the log. */
  count = 0;
  private lookedMs = -Infinity;
  private readonly resuming = pLimit(1);
  private readonly attaching = pLimit(1);

  /** `take` must add a batch to the store before it returns. */
  constructor(
    private readonly lake: Lake,
    readonly store = new EventStore(),
    take = (batch: EventBatch, position: number): void => checkEvents(batch).forEach((row) => store.add(row, position)),
  ) {
    this.log = new EventLog(lake, LIVE_EVENTS, (batch, position) => {
      for (const table of FACT_TABLE_NAMES) this.count += batch[table]?.length ?? 0;
      take(batch, position);
    });
  }

  /** Reads to the end of the log, unless `enough` stops it, and says whether it got there. */
  async catchUp(enough?: () => boolean): Promise<boolean> {
    await this.resumeIfAway();
    const ended = await this.log.catchUp(enough);
    this.lookedMs = ended ? Date.now() : -Infinity;
    return ended;
  }

  /** Resolves once the batch is in the lake and the store. */
  async append(batch: EventBatch): Promise<void> {
    await this.resumeIfAway();
    await this.log.append(batch);
  }

  /** Forgets the days that the tables had by a checkpoint. The tables in use must have been read after it. */
  forgetFolded({ position, days }: Checkpoint): void {
    for (const own of this.store.days) {
      const kept = days.some(({ table, day }) => table === own.table && day === own.day);
      if (!kept && own.position < position && this.log.position >= position) this.store.forget(own);
    }
  }

  /** Defines the input tables of a span as views: the lake's, with all events so far laid over. */
  attach(session: Session, span: DaySpan, history = false): Promise<void> {
    const { lake, store: events } = this;
    // In turns, or days that one caller forgets while another reads the catalog would be in neither.
    return this.attaching(async () => {
      await this.catchUp();
      const checkpoint = await latestCheckpoint(lake);
      if (checkpoint) this.forgetFolded(checkpoint);
      await attachWithEvents(session, { lake, catalog: await readCatalog(lake), events }, span, history);
    });
  }

  private async resumeIfAway(): Promise<void> {
    if (Date.now() - this.lookedMs <= AWAY_MS) return;
    await this.resuming(async () => {
      const checkpoint = await latestCheckpoint(this.lake);
      if (!checkpoint || checkpoint.position <= this.log.position) return;
      const days = await rowsOfCheckpoint(this.lake, checkpoint);
      await this.log.skipTo(checkpoint.position, () => this.store.restore(days, checkpoint.position));
    });
  }
}
