import pLimit from 'p-limit';
import type { Session } from '@tarmac/engine';
import { type DaySpan, reachOf } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import { DAY } from '../question/fields';
import type { Question } from '../question/question';
import type { Changes } from './changes';
import { Period } from './period';

const PERIOD_DAYS = 4;
/** A flight this far past a period is still looked up in the schedule. */
export const DAYS_AHEAD = 8;
const MOST_IN_MEMORY = 4;

/** Runs `work` in a session with the tables of a span: the lake's, with the events laid over. */
export type WithTables = <T>(span: DaySpan, history: boolean, work: (session: Session) => Promise<T>) => Promise<T>;

interface CachedPeriod {
  readonly period: Period;
  /** The latest minute as of which it has answered, and the first at which its history is out of date. */
  askedUntil: number;
  historyUntil: number;
  /** Its live operations are out of date. */
  stale: boolean;
}

export function periodOf(instant: number): number {
  return Math.floor(instant / DAY / PERIOD_DAYS);
}

export function periodFor({ flight, timing }: Question): number {
  return periodOf(Math.min(timing.at, flight.departs));
}

export function spanOfPeriod(index: number): DaySpan {
  return { first: index * PERIOD_DAYS, last: (index + 1) * PERIOD_DAYS + DAYS_AHEAD };
}

/** One model's periods: those asked about most lately stay in memory, and any other is loaded when it is asked about. */
export class Periods {
  private readonly loaded = new Map<number, CachedPeriod>();
  /** Loads and refreshes take turns, so that none can miss an event or pile up memory. */
  private readonly queue = pLimit(1);

  constructor(
    readonly model: Model,
    private readonly withTables: WithTables,
  ) {}

  get indexes(): number[] {
    return [...this.loaded.keys()];
  }

  /** A period that is right for questions as of any minute up to `until`. */
  get(index: number, until = -Infinity): Period | Promise<Period> {
    const cached = this.loaded.get(index);
    if (cached) {
      this.loaded.delete(index);
      this.loaded.set(index, cached);
      cached.askedUntil = Math.max(cached.askedUntil, until);
      if (!cached.stale && until < cached.historyUntil) return cached.period;
    }
    return this.queue(async () => {
      const current = this.loaded.get(index) ?? (await this.load(index));
      const history = until >= current.historyUntil;
      if (history || current.stale) await this.reread(index, current, history);
      return current.period;
    });
  }

  /**
   * The present is read again at once, and answers meanwhile. Any other period, and a history that has changed only for
   * a later time than anyone has asked about, waits until it is needed.
   */
  refresh(changes: Changes, now: number): Promise<void> {
    return this.queue(async () => {
      for (const [index, cached] of [...this.loaded]) {
        const reach = reachOf(cached.period.span);
        const until = Math.min(cached.historyUntil, changes.historyFrom(reach));
        const eager = index === periodOf(now) && changes.overlap(reach);
        const history = eager && until <= cached.askedUntil;
        if (!history) cached.historyUntil = until;
        if (eager) await this.reread(index, cached, history);
        else cached.stale ||= changes.overlap(reach);
      }
    });
  }

  private async reread(index: number, cached: CachedPeriod, history: boolean): Promise<void> {
    try {
      await this.withTables(cached.period.span, history, (session) => cached.period.refresh(session, history));
      cached.stale = false;
      if (history) cached.historyUntil = Infinity;
    } catch (error) {
      // It is better loaded anew when it is next asked about than left to answer from the past for ever.
      this.loaded.delete(index);
      throw error;
    }
  }

  private async load(index: number): Promise<CachedPeriod> {
    const span = spanOfPeriod(index);
    const period = await this.withTables(span, true, (session) => Period.load(session, this.model, span));
    if (this.loaded.size >= MOST_IN_MEMORY) this.loaded.delete(this.indexes[0]!);
    const cached = { period, askedUntil: -Infinity, historyUntil: Infinity, stale: false };
    this.loaded.set(index, cached);
    return cached;
  }
}
