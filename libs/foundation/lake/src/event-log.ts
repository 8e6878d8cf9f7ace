import pLimit from 'p-limit';
import type { Lake, LakeEntry } from './lake';
import { FORMAT_VERSION, readManifest } from './manifest';

const HOUR_MS = 3_600_000;
/** Bundled entries stay this long, so that a reader who has looked within half of it cannot take a gap for the end. */
const OVERLAP_MS = HOUR_MS;
const READS_AT_ONCE = 16;

interface Stored<Item> {
  readonly items: readonly Item[];
}

export interface LogOptions {
  readonly prefix: string;
  readonly keepDays: number;
  /** This many entries are joined into one bundle, which keeps a restart quick. It can never change for a log. */
  readonly bundleSize?: number;
  readonly now?: () => number;
}

function numberOf({ key }: LakeEntry): number {
  return parseInt(key.slice(key.lastIndexOf('/') + 1), 10);
}

/**
 * An append-only log in the lake, which any number of processes write and read in one order. An entry is a numbered
 * object, and whoever creates the next number first has it. `deliver` gets every item once, in that order,
 * with the number of its entry.
 */
export class EventLog<Item> {
  private next = 0;
  private lookedAt = -Infinity;
  private readonly serially = pLimit(1);
  private nextBatch?: { readonly items: Item[]; readonly written: Promise<void> };
  private readonly bundleSize: number;
  private readonly now: () => number;

  constructor(
    private readonly lake: Lake,
    private readonly options: LogOptions,
    private readonly deliver: (item: Item, position: number) => void,
  ) {
    this.bundleSize = options.bundleSize ?? 100;
    this.now = options.now ?? Date.now;
  }

  /** The number of the next entry. All before it have been delivered or skipped. */
  get position(): number {
    return this.next;
  }

  /** Resolves once the item is in the lake and delivered. Items that come during a write share the next one. */
  append(item: Item): Promise<void> {
    if (!this.nextBatch) {
      const items: Item[] = [];
      const written = this.serially(() => {
        this.nextBatch = undefined;
        return this.write(items);
      });
      this.nextBatch = { items, written };
    }
    this.nextBatch.items.push(item);
    return this.nextBatch.written;
  }

  /** Delivers what others have written since, unless `enough` stops it before an entry. Says whether it reached the end. */
  catchUp(enough?: () => boolean): Promise<boolean> {
    return this.serially(() => this.readToEnd(enough));
  }

  /** Moves on to a later entry, for a reader who has the earlier ones from elsewhere. If it does, it calls `skipped`. */
  skipTo(position: number, skipped: () => void): Promise<void> {
    return this.serially(() => {
      if (position <= this.next) return;
      this.next = position;
      skipped();
    });
  }

  /** Bundles full runs of entries, and removes what is old and before `neededFrom`. Any process may, at any time. */
  async tidy(neededFrom = Infinity): Promise<void> {
    const [entries, bundles] = [await this.list('entries'), await this.list('bundles')];
    const ages = new Map(bundles.map((bundle) => [numberOf(bundle), this.now() - bundle.modified.getTime()]));
    const unbundled = bundles.length ? numberOf(bundles.at(-1)!) + this.bundleSize : 0;
    for (let first = unbundled; first + this.bundleSize <= this.next; first += this.bundleSize)
      await this.bundle(first);
    for (const entry of entries) {
      const first = numberOf(entry) - (numberOf(entry) % this.bundleSize);
      if (first < unbundled && (ages.get(first) ?? Infinity) > OVERLAP_MS) await this.lake.remove(entry.key);
    }
    // The last bundle stays, since it says where the numbers go on.
    for (const bundle of bundles.slice(0, -1)) {
      if (numberOf(bundle) + this.bundleSize > neededFrom) break;
      if (ages.get(numberOf(bundle))! > this.options.keepDays * 24 * HOUR_MS) await this.lake.remove(bundle.key);
    }
  }

  private async write(items: readonly Item[]): Promise<void> {
    do await this.readToEnd();
    while (!(await this.create(this.next, { items })));
    this.take({ items });
  }

  private take({ items }: Stored<Item>): void {
    const position = this.next++;
    items.forEach((item) => this.deliver(item, position));
  }

  private async readToEnd(enough = (): boolean => false): Promise<boolean> {
    const start = this.now();
    for await (const entry of this.unread(start - this.lookedAt > OVERLAP_MS / 2)) {
      if (enough()) return false;
      this.take(entry);
    }
    this.lookedAt = start;
    return true;
  }

  /** Each entry must be taken before the next is asked for. */
  private async *unread(withBundles: boolean): AsyncIterable<Stored<Item>> {
    for (const first of withBundles ? (await this.list('bundles')).map(numberOf) : []) {
      if (first + this.bundleSize <= this.next) continue;
      const bundle = await this.read<{ entries: Stored<Item>[] }>('bundles', first);
      this.next = Math.max(this.next, first);
      yield* bundle?.entries.slice(this.next - first) ?? [];
      this.next = first + this.bundleSize;
    }
    for (let entry; (entry = await this.read<Stored<Item>>('entries', this.next));) yield entry;
  }

  /** The entries are joined as bytes, since parsing a hundred large ones would hold up the process. */
  private async bundle(first: number): Promise<void> {
    const keys = Array.from({ length: this.bundleSize }, (_, offset) => this.keyOf('entries', first + offset));
    const entries = await pLimit(READS_AT_ONCE).map(keys, (key) => this.lake.read(key));
    if (!entries.every((entry) => entry !== undefined)) return;
    const head = `{"format_version":${FORMAT_VERSION},"entries":[`;
    const parts = entries.flatMap((entry, offset) => [Buffer.from(offset ? ',' : head), entry]);
    await this.lake.create(this.keyOf('bundles', first), Buffer.concat([...parts, Buffer.from(']}')]));
  }

  private keyOf(kind: 'entries' | 'bundles', number: number): string {
    return `${this.options.prefix}/${kind}/${String(number).padStart(12, '0')}.json`;
  }

  private list(kind: 'entries' | 'bundles'): Promise<LakeEntry[]> {
    return this.lake.list(`${this.options.prefix}/${kind}`);
  }

  private read<T extends object>(kind: 'entries' | 'bundles', number: number): Promise<T | undefined> {
    return readManifest<T>(this.lake, this.keyOf(kind, number));
  }

  /** A manifest like any other, but not indented. */
  private create(number: number, content: Stored<Item>): Promise<boolean> {
    return this.lake.create(
      this.keyOf('entries', number),
      JSON.stringify({ format_version: FORMAT_VERSION, ...content }),
    );
  }
}

/** The log of the flight and weather events that callers push. Its readers start from a checkpoint. */
export const LIVE_EVENTS: LogOptions = { prefix: 'live/events', keepDays: 7 };
