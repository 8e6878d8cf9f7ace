import type { CreateWatchRequest, Watch } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { LivePredictor, RowChange } from '@tarmac/predict';
import { minuteOf } from './clock';
import type { Journal } from './journal';
import { isWide, watchOf } from './request';
import { endingOf, firstStep, review } from './review';
import { Schedules } from './schedule';
import type { Step, WatchState } from './state';
import { watchIn } from './stream';

export interface WatchLimits {
  readonly watches: number;
  /** How many of them may follow an airport or a carrier. */
  readonly wide: number;
}

function checkRoom({ active }: WatchState, watch: Watch, limits: WatchLimits): void {
  const wide = isWide(watch) && [...active.values()].filter((each) => isWide(each.watch)).length >= limits.wide;
  if (!wide && active.size < limits.watches) return;
  const [limit, setting] = wide
    ? [`${limits.wide} watches of airports and carriers`, 'TARMAC_MAX_WIDE_WATCHES']
    : [`${limits.watches} watches`, 'TARMAC_MAX_WATCHES'];
  throw new TarmacError('limit_exceeded', `The limit of ${limit} has been reached.`, {
    fix: `Delete one, or raise ${setting}.`,
  });
}

/** One replica's work on the watches. Each replica reviews them all, and the first to find a change writes it. */
export class Watcher {
  private readonly schedules: Schedules;
  /** The minute of the last review, unless something has happened since. */
  private reviewed?: number;

  constructor(
    private readonly journal: Journal,
    private readonly live: LivePredictor,
    /** Resolves once the predictor has every event that is in the lake. */
    private readonly takeInEvents: () => Promise<unknown>,
  ) {
    this.schedules = new Schedules(live);
    journal.onUpdates((updates) => {
      const retimed = updates.flatMap(({ changes, flights }) => (changes.includes('schedule') ? flights : []));
      for (const flight of retimed) this.schedules.forget(flight);
    });
  }

  /** Answers move with the clock too, so a review is due every minute. */
  get due(): boolean {
    return this.journal.state.active.size > 0 && this.reviewed !== minuteOf(this.live);
  }

  /** Call it when events have taken effect. */
  note(changes: readonly RowChange[]): void {
    this.schedules.note(changes);
    this.reviewed = undefined;
  }

  async create(request: CreateWatchRequest, limits: WatchLimits): Promise<Watch> {
    await this.takeInEvents();
    const watch = await watchOf(this.live, request);
    const before = await this.journal.catchUp();
    if (before.active.has(watch.id)) return watchIn(before, watch.id).watch;
    checkRoom(before, watch, limits);
    // The request has seen the latest ingest, which a kept schedule may not have.
    for (const flight of watch.flights) if (await this.schedules.contradicts(flight)) this.schedules.forget(flight);
    const steps = await firstStep(this.live, this.schedules, watch);
    const state = await this.journal.commit((state) => {
      if (state.active.has(watch.id)) return undefined;
      checkRoom(state, watch, limits);
      return { created: watch, steps };
    });
    this.reviewed = undefined;
    return watchIn(state, watch.id).watch;
  }

  async delete(id: string): Promise<Watch> {
    const state = await this.journal.commit((state) => {
      const { watch } = watchIn(state, id);
      const step = { watch_id: id, marks: {}, notices: [endingOf(watch, 'The watch has been deleted.')] };
      return watch.ended_utc ? undefined : { steps: [step] };
    });
    return watchIn(state, id).watch;
  }

  /**
   * The journal is read before the events, so this replica knows all that the writer of any mark knew, and cannot undo
   * its news. What it finds about a watch that has changed meanwhile is dropped, and looked at again.
   */
  async review(): Promise<void> {
    const { next: seen, active } = await this.journal.catchUp();
    const watches = [...active.values()];
    await this.takeInEvents();
    this.reviewed = minuteOf(this.live);
    try {
      await this.write(await review(this.live, this.schedules, watches), seen);
    } catch (error) {
      this.reviewed = undefined;
      throw error;
    }
  }

  /** A flight that was retimed during the review was asked about at a time that it no longer has. */
  private async wasOvertaken({ notices }: Step): Promise<boolean> {
    for (const flight of notices.flatMap(({ flights }) => flights)) {
      if (await this.schedules.contradicts(flight)) return true;
    }
    return false;
  }

  private async write(found: readonly Step[], seen: number): Promise<void> {
    if (!found.length) return;
    const sound: Step[] = [];
    for (const step of found) if (!(await this.wasOvertaken(step))) sound.push(step);
    await this.journal.commit(({ active }) => {
      const steps = sound.filter(({ watch_id }) => (active.get(watch_id)?.changed ?? Infinity) < seen);
      if (steps.length < found.length) this.reviewed = undefined;
      return steps.length ? { steps } : undefined;
    });
  }
}
