import { EventEmitter, once } from 'node:events';
import pLimit from 'p-limit';
import type { WatchUpdate } from '@tarmac/contracts';
import { FORMAT_VERSION, type Lake, type LakeEntry, readManifest } from '@tarmac/lake';
import { type Entry, entryOf, type Snapshot, updatesIn, WatchState } from './state';

export const DAYS_KEPT = 3;
const HOUR_MS = 3_600_000;
const SNAPSHOT_EVERY = 250;
const SNAPSHOTS_KEPT = 2;
const ENTRIES_IN_MEMORY = 100;

type Kind = 'entries' | 'snapshots';

const keyOf = (kind: Kind, number: number): string => `watches/${kind}/${String(number).padStart(10, '0')}.json`;
const numberOf = ({ key }: LakeEntry): number => parseInt(key.slice(key.lastIndexOf('/') + 1), 10);

/**
 * Watches, their updates and their deliveries, as numbered entries in the lake. A writer decides from all the entries so
 * far and creates the next. If another was quicker it decides again, so no two replicas tell of the same change.
 * Looking for news is one read, and a start reads a snapshot and the entries since, however old the lake is.
 */
export class Journal {
  state = new WatchState();
  private lookedAt = -Infinity;
  private readonly serially = pLimit(1);
  private readonly recent = new Map<number, WatchUpdate[]>();
  private readonly news = new EventEmitter().setMaxListeners(0);

  constructor(
    private readonly lake: Lake,
    private readonly now: () => number = Date.now,
  ) {}

  /** Takes in what others have written since. */
  catchUp(): Promise<WatchState> {
    return this.serially(() => this.readToEnd());
  }

  /** `decide` may be called several times. It gives undefined to write nothing. */
  commit(decide: (state: WatchState) => Entry | undefined): Promise<WatchState> {
    return this.serially(async () => {
      for (;;) {
        const state = await this.readToEnd();
        const entry = decide(state);
        if (!entry) return state;
        if (!(await this.create('entries', state.next, entry))) continue;
        this.apply(entry);
        if (state.next % SNAPSHOT_EVERY === 0) await this.create('snapshots', state.next, state.snapshot());
        return state;
      }
    });
  }

  /** The updates of an entry. Undefined if it has been removed. */
  async updatesAt(number: number): Promise<WatchUpdate[] | undefined> {
    const updates = this.recent.get(number);
    if (updates) return updates;
    const entry = await readManifest<Entry>(this.lake, keyOf('entries', number));
    return entry && updatesIn(entry, number);
  }

  onUpdates(listener: (updates: readonly WatchUpdate[]) => void): void {
    this.news.on('entry', listener);
  }

  /** Resolves when this process next takes in an entry. */
  async nextEntry(signal: AbortSignal): Promise<void> {
    await once(this.news, 'entry', { signal });
  }

  /** Removes what is old. It gives the webhook of each update that thereby goes undelivered. Any replica may do it. */
  async tidy(): Promise<string[]> {
    const [entries, snapshots] = [await this.list('entries'), await this.list('snapshots')];
    const old = entries.filter(({ modified }) => this.now() - modified.getTime() > DAYS_KEPT * 24 * HOUR_MS);
    const first = old.length ? numberOf(old.at(-1)!) + 1 : 1;
    let undelivered: string[] = [];
    await this.commit((state) => {
      undelivered = [...state.outboxes].flatMap(([webhook, { pending }]) =>
        [...pending.keys()].filter((id) => entryOf(id) < first).map(() => webhook),
      );
      return first > state.first ? { first } : undefined;
    });
    const needed = snapshots.slice(-SNAPSHOTS_KEPT).map(numberOf)[0] ?? 0;
    for (const each of [...snapshots, ...old]) if (numberOf(each) < needed) await this.lake.remove(each.key);
    return undelivered;
  }

  private async readToEnd(): Promise<WatchState> {
    const start = this.now();
    // After a long sleep, a missing entry may be one that has been removed.
    if (start - this.lookedAt > HOUR_MS) await this.readSnapshot();
    for (let entry; (entry = await readManifest<Entry>(this.lake, keyOf('entries', this.state.next)));) {
      this.apply(entry);
    }
    this.lookedAt = start;
    return this.state;
  }

  private async readSnapshot(): Promise<void> {
    const latest = (await this.list('snapshots')).at(-1);
    if (!latest || numberOf(latest) <= this.state.next) return;
    const snapshot = await readManifest<Snapshot>(this.lake, latest.key);
    if (!snapshot) return this.readSnapshot();
    this.state = WatchState.from(snapshot);
    this.recent.clear();
  }

  private apply(entry: Entry): void {
    const number = this.state.next;
    const updates = updatesIn(entry, number);
    this.state.apply(entry);
    this.recent.set(number, updates).delete(number - ENTRIES_IN_MEMORY);
    this.news.emit('entry', updates);
  }

  private list(kind: Kind): Promise<LakeEntry[]> {
    return this.lake.list(`watches/${kind}`);
  }

  private create(kind: Kind, number: number, content: object): Promise<boolean> {
    return this.lake.create(keyOf(kind, number), JSON.stringify({ format_version: FORMAT_VERSION, ...content }));
  }
}
