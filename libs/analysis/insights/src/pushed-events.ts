import type { Session } from '@tarmac/engine';
import { readCatalog } from '@tarmac/engine/tables';
import { EventLog, type Lake, LIVE_EVENTS } from '@tarmac/lake';
import { checkEvents, type EventBatch, EventStore } from '@tarmac/predict';

const DAY_MS = 86_400_000;

/** Follows the log of pushed flights and weather, which are in no table yet. */
export class PushedEvents {
  private readonly store = new EventStore();
  private readonly log: EventLog<EventBatch>;
  private newestDay = -Infinity;

  constructor(private readonly lake: Lake) {
    this.log = new EventLog(lake, LIVE_EVENTS, (batch) => this.take(batch));
  }

  /** Defines `flights`, `weather` and `airports` for the days between two instants: the lake's, and the events over them. */
  async attach(session: Session, fromMs: number, toMs: number): Promise<void> {
    await this.log.catchUp();
    this.store.forgetBefore(Math.min(this.newestDay, Date.now() / DAY_MS) - LIVE_EVENTS.keepDays);
    const span = { first: Math.floor(fromMs / DAY_MS), last: Math.floor(toMs / DAY_MS) };
    await this.store.attach(session, this.lake, await readCatalog(this.lake), span, false);
  }

  private take(batch: EventBatch): void {
    for (const row of checkEvents(batch)) {
      this.store.add(row);
      this.newestDay = Math.max(this.newestDay, row.day);
    }
  }
}
