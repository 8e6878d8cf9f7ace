import pLimit from 'p-limit';
import { TarmacError } from '@tarmac/core';
import type { DaySpan } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import { DAY } from '../question/fields';
import type { Question } from '../question/question';
import type { RowChange } from './event-store';
import { LivePeriod, type WithTables } from './live-period';
import { Present } from './present';

const PERIOD_DAYS = 4;
/** A flight this far past a period is still looked up in the schedule. */
export const DAYS_AHEAD = 8;
/** Besides the present. */
const MOST_IN_MEMORY = 2;
/** Stands for the present among the numbers of periods. */
export const PRESENT = Infinity;

const instantOf = ({ flight, timing }: Question): number => Math.min(timing.at, flight.departs);

export function periodFor(question: Question): number {
  return Math.floor(instantOf(question) / DAY / PERIOD_DAYS);
}

export function spanOfPeriod(index: number): DaySpan {
  return { first: index * PERIOD_DAYS, last: (index + 1) * PERIOD_DAYS + DAYS_AHEAD };
}

/** It ends where today's numbered period does, so a server and a command find the same flights in the schedule. */
function presentFrom(yesterday: number): DaySpan {
  return { first: yesterday, last: spanOfPeriod(Math.floor((yesterday + 1) / PERIOD_DAYS)).last };
}

export interface PeriodsOptions {
  readonly withTables: WithTables;
  readonly signal: AbortSignal;
  /** In minutes since 1970. */
  readonly now: () => number;
  /** Whether to load periods so that events can change them in place. */
  readonly editable: () => boolean;
}

/**
 * One model's periods: the present, and the others that were asked about most lately. Those load one at a time, and
 * take in events only when they are next asked about, so they hold up neither the present nor a push.
 */
export class Periods {
  readonly present: Present;
  private readonly loaded = new Map<number, LivePeriod>();
  private loading: LivePeriod | undefined;
  private readonly loads = pLimit(1);

  constructor(
    readonly model: Model,
    private readonly options: PeriodsOptions,
  ) {
    const load = (period: LivePeriod): Promise<void> => period.load(model, options.withTables, options.signal);
    this.present = new Present({ now: options.now, spanFrom: presentFrom, days: PERIOD_DAYS, load });
  }

  /** Of the periods in memory, the present aside. */
  get indexes(): number[] {
    return [...this.loaded.keys()];
  }

  indexFor(question: Question): number {
    return this.present.covers(instantOf(question)) ? PRESENT : periodFor(question);
  }

  /** A period that is right for questions as of any minute up to `until`. None is loaded for a caller who has left. */
  get(index: number, until = -Infinity, hasLeft = (): boolean => false): LivePeriod | Promise<LivePeriod> {
    if (index === PRESENT) return this.present.get();
    return (
      this.cached(index, until) ??
      this.loads(() => {
        if (hasLeft()) throw new TarmacError('cancelled', 'The caller has left.');
        return this.cached(index, until) ?? this.load(index);
      })
    );
  }

  /** Tells every period but the present. */
  note(changes: readonly RowChange[]): void {
    for (const period of this.others()) {
      period.note(changes);
      period.dropBacklog();
    }
  }

  /** Resolves once answers reflect the changes. */
  take(changes: readonly RowChange[]): Promise<void> {
    this.note(changes);
    return this.present.take(changes);
  }

  /** After the lake's tables have changed. */
  replace(): Promise<void> {
    for (const period of this.others()) period.validUntil = -Infinity;
    for (const index of this.indexes) this.evict(index);
    return this.present.replace();
  }

  close(): void {
    this.present.close();
    void this.loads(() => this.indexes.forEach((index) => this.evict(index)));
  }

  private others(): LivePeriod[] {
    return [...this.loaded.values(), ...(this.loading ? [this.loading] : [])];
  }

  private cached(index: number, until: number): LivePeriod | Promise<LivePeriod> | undefined {
    const period = this.loaded.get(index);
    if (!period || until >= period.validUntil) return undefined;
    this.loaded.delete(index);
    this.loaded.set(index, period);
    return period.hasWaiting ? period.update().then(() => period) : period;
  }

  private evict(index: number): void {
    this.loaded.get(index)?.close();
    this.loaded.delete(index);
  }

  private async load(index: number): Promise<LivePeriod> {
    this.evict(index);
    if (this.loaded.size >= MOST_IN_MEMORY) this.evict(this.indexes[0]!);
    const period = (this.loading = new LivePeriod(spanOfPeriod(index), this.options.editable()));
    try {
      await period.load(this.model, this.options.withTables, this.options.signal);
      this.loaded.set(index, period);
      return period;
    } finally {
      this.loading = undefined;
    }
  }
}
