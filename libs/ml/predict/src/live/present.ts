import pLimit from 'p-limit';
import type { DaySpan } from '@tarmac/features';
import { DAY } from '../question/fields';
import type { RowChange } from './event-store';
import { LivePeriod } from './live-period';

/** The history is loaded this many minutes ahead of a closing too, so little is missing while it is loaded after it. */
const AHEAD = 5;
/** With no question for this many minutes, nobody is kept waiting by a loading that is put off. */
const IDLE = 5;

export interface PresentOptions {
  /** In minutes since 1970. */
  readonly now: () => number;
  /** The span of the period that starts on a day, and how many days of questions it serves. */
  readonly spanFrom: (day: number) => DaySpan;
  readonly days: number;
  readonly load: (period: LivePeriod) => Promise<void>;
}

/**
 * The period from yesterday on. Events change it at once, and it is replaced by one that was loaded beside it, so its
 * questions do not wait. It serves two days beyond today, which makes midnight an instant like any other.
 */
export class Present {
  private current: LivePeriod | undefined;
  private coming: { readonly period: LivePeriod; loaded: boolean } | undefined;
  private readonly loads = pLimit(1);
  private loadedAt = -Infinity;
  private askedAt = -Infinity;
  /** When events last put it out of date while nobody was asking. */
  private putOff: { readonly at: number } | undefined;

  constructor(private readonly options: PresentOptions) {}

  get isKept(): boolean {
    return (this.current ?? this.coming) !== undefined;
  }

  covers(instant: number): boolean {
    const first = (this.current ?? this.coming?.period)?.span.first ?? Infinity;
    return instant >= first * DAY && instant < (first + this.options.days) * DAY;
  }

  get(): LivePeriod | Promise<LivePeriod> {
    this.askedAt = this.options.now();
    if (this.current && !this.putOff) return this.current;
    return this.renew(() => !this.current || this.putOff !== undefined).then(() => this.current!);
  }

  /** Loads it again if the day has changed or its history has. Call it every second or so. */
  async keep(): Promise<void> {
    const due = (): boolean => {
      const now = this.options.now();
      if (this.current?.span.first !== this.firstDay()) return true;
      if (this.putOff) return now > this.putOff.at + 1;
      const ahead = this.current.validUntil - AHEAD;
      return now >= this.current.validUntil || (now >= ahead && this.loadedAt < ahead);
    };
    if (due()) await this.renew(due);
  }

  /** Resolves once answers reflect the changes. */
  async take(changes: readonly RowChange[]): Promise<void> {
    const { current, coming } = this;
    const now = this.options.now();
    const from = Math.min(current?.note(changes) ?? Infinity, coming?.period.note(changes) ?? Infinity);
    const busy = this.isBusy();
    if (from <= now && !busy) this.putOffLoading(now);
    await Promise.all([current?.update(), coming?.loaded && coming.period.update()]);
    if (from <= now && busy) await this.renew(() => (this.current?.validUntil ?? now) <= now);
  }

  /** Loads it again, after the lake's tables have changed. */
  async replace(): Promise<void> {
    if (this.putOff && !this.isBusy()) return this.putOffLoading(this.putOff.at);
    if (this.current) this.current.validUntil = -Infinity;
    if (this.coming) this.coming.period.validUntil = -Infinity;
    if (this.isKept) await this.renew(() => this.current?.validUntil === -Infinity);
  }

  close(): void {
    void this.loads(() => this.current?.close());
  }

  private isBusy(): boolean {
    return this.options.now() - this.askedAt < IDLE;
  }

  /** Events for days gone by may come by the million. The next question, or a quiet minute, brings one loading for all. */
  private putOffLoading(at: number): void {
    this.putOff = { at };
    for (const period of [this.current, this.coming?.period]) period?.abandon();
  }

  private firstDay(): number {
    return Math.floor(this.options.now() / DAY) - 1;
  }

  /** Waits for the loadings under way, and then loads again if that is still needed. */
  private renew(needed: () => boolean): Promise<void> {
    return this.loads(() => (needed() ? this.load() : undefined));
  }

  private async load(): Promise<void> {
    const [startedAt, period] = [this.options.now(), new LivePeriod(this.options.spanFrom(this.firstDay()), true)];
    const { putOff } = this;
    const coming = (this.coming = { period, loaded: false as boolean });
    try {
      await this.options.load(period);
      await period.update();
      // Pushes wait for both periods from here on, so none that has returned is missing after the swap.
      coming.loaded = true;
      await period.update();
    } catch (error) {
      period.close();
      throw error;
    } finally {
      this.coming = undefined;
    }
    this.current?.close();
    [this.current, this.loadedAt] = [period, startedAt];
    if (this.putOff === putOff) this.putOff = undefined;
  }
}
