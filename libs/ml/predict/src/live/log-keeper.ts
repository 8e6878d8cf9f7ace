import pLimit from 'p-limit';
import type { StageContext } from '@tarmac/engine';
import { type Catalog, FACT_TABLE_NAMES, readCatalog } from '@tarmac/engine/tables';
import { dayOf } from '@tarmac/features';
import { type Checkpoint, latestCheckpoint, writeCheckpoint } from './checkpoints';
import type { DayState, TableDay } from './event-store';
import { foldDays } from './fold';
import type { PushedEvents } from './pushed-events';

const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;
/** A day is over from this many midnights (UTC) after its start. By then its last flights have landed everywhere. */
const OVER_AFTER = 2;
/** A fold rewrites a month and has every replica load again, so it waits for a day to go quiet, and for the last fold. */
const QUIET_MS = MINUTE_MS;
/** A fold loses estimates and `known_utc`, so a day that has them waits longer, for whoever is replaying it. */
const TIMED_QUIET_MS = DAY_MS;
const BETWEEN_FOLDS_MS = 10 * MINUTE_MS;
/** With more days of a table than this that are over, as in a replay, all but the two in use are folded at once. */
const MOST_OVER = 4;
/** A start reads about this much of the log at the most. */
const TAIL = { events: 10_000, entries: 300 };
/** A few rows that are this far from all others have a mistyped year, as likely as not. They stay out of the tables. */
const STRAY = { groups: 5, days: 120 };
/** A replica that was killed during its turn holds the others up for this long at the most. */
const TURN_MS = 5 * MINUTE_MS;
const TURNS = 'live/turns';

function isStray({ day }: TableDay, days: readonly DayState[], { tables }: Catalog): boolean {
  const near = (other: number): boolean => Math.abs(other - day) <= STRAY.days;
  const groups = days.reduce((sum, other) => sum + (near(other.day) ? other.groups.size : 0), 0);
  return (
    groups < STRAY.groups && !FACT_TABLE_NAMES.some((table) => tables[table].some(({ name }) => near(dayOf(name))))
  );
}

/**
 * Keeps the memory and the start of every replica from growing with the log. It folds finished days into the lake's
 * tables, writes checkpoints of the rest, and forgets what any replica has folded. Nothing is dropped for its age.
 */
export class LogKeeper {
  private readonly rounds = pLimit(1);
  private seen: { readonly name?: string; readonly count: number } = { count: 0 };
  private strays: readonly TableDay[] = [];

  /** `reload` resolves once whatever reads the store has taken in the lake's tables as they are. */
  constructor(
    private readonly context: StageContext,
    private readonly events: PushedEvents,
    private readonly reload: () => Promise<unknown>,
    private readonly now = (): number => Date.now(),
  ) {}

  /** Reads to the end of the log. One with weeks of events since its last checkpoint is folded on the way. */
  async catchUp(): Promise<void> {
    for (;;) {
      const { position } = this.events.log;
      if (await this.events.catchUp(() => this.events.log.position > position && this.crowded().length > 0)) return;
      await this.rounds(() => this.round(true));
    }
  }

  /** Does whatever is due. Call it every few seconds. */
  keep(): Promise<void> {
    return this.rounds(() => this.round(false));
  }

  /** Bundles the log's entries, and removes the old ones that a checkpoint covers. */
  async tidy(): Promise<void> {
    await this.events.log.tidy((await latestCheckpoint(this.context.lake))?.position ?? 0);
  }

  private async round(outOfTurn: boolean): Promise<void> {
    const checkpoint = await this.adopt();
    const [{ log, count }, finished] = [this.events, await this.finished(checkpoint)];
    const behind = log.position - (checkpoint?.position ?? 0);
    if (behind < 0 || (!finished.length && behind < TAIL.entries && count - this.seen.count < TAIL.events)) return;
    if (!outOfTurn && !(await this.takeTurn(checkpoint))) return;
    await this.save(finished, checkpoint);
    await this.context.lake.remove(TURNS);
    await this.adopt();
  }

  private async save(finished: readonly TableDay[], last: Checkpoint | undefined): Promise<void> {
    const [days, { position }] = [this.events.store.copy(), this.events.log];
    const folding = days.filter((own) => finished.some(({ table, day }) => table === own.table && day === own.day));
    if (folding.length && !(await foldDays(this.context, folding, position))) return;
    const rest = days.filter((day) => !folding.includes(day));
    await writeCheckpoint(this.context.lake, rest, {
      position,
      foldedMs: folding.length ? this.now() : (last?.foldedMs ?? 0),
    });
  }

  private async adopt(): Promise<Checkpoint | undefined> {
    const checkpoint = await latestCheckpoint(this.context.lake);
    if (!checkpoint || checkpoint.name === this.seen.name || checkpoint.position > this.events.log.position)
      return checkpoint;
    const { count } = this.events;
    await this.reload();
    this.events.forgetFolded(checkpoint);
    this.seen = { name: checkpoint.name, count };
    return checkpoint;
  }

  private over(): DayState[] {
    const today = Math.floor(this.now() / DAY_MS);
    return this.events.store.days.filter((own) => own.day + OVER_AFTER <= today && !this.strays.includes(own));
  }

  private crowded(): DayState[] {
    return FACT_TABLE_NAMES.flatMap((name) => {
      const own = this.over().filter(({ table }) => table === name);
      return own.length > MOST_OVER ? own.sort((a, b) => a.position - b.position || a.day - b.day).slice(0, -2) : [];
    });
  }

  private async finished(checkpoint: Checkpoint | undefined): Promise<DayState[]> {
    this.strays = [];
    if (this.due(checkpoint).length === 0) return [];
    const [catalog, { days }] = [await readCatalog(this.context.lake), this.events.store];
    this.strays = this.over().filter((day) => isStray(day, days, catalog));
    return this.due(checkpoint);
  }

  private due(checkpoint: Checkpoint | undefined): DayState[] {
    const rested = this.now() - (checkpoint?.foldedMs ?? 0) >= BETWEEN_FOLDS_MS;
    return [...this.over().filter((day) => rested && this.isQuiet(day)), ...this.crowded()];
  }

  private isQuiet({ table, day, changedMs }: DayState): boolean {
    const isTimed = table === 'flights' && this.events.store.news.isTimed(day);
    return this.now() - changedMs >= (isTimed ? TIMED_QUIET_MS : QUIET_MS);
  }

  /** It only saves work: two replicas that fold at once lose nothing. */
  private takeTurn(checkpoint: Checkpoint | undefined): Promise<boolean> {
    return this.context.lake.create(`${TURNS}/${checkpoint?.name ?? 'first'}-${Math.floor(this.now() / TURN_MS)}`, '');
  }
}
