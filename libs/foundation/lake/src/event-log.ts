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
 * object, and whoever creates the next number first has it. `deliver` gets every item once, in that order.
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
    private readonly deliver: (item: Item) => void,
  ) {
    this.bundleSize = options.bundleSize ?? 100;
    this.now = options.now ?? Date.now;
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

  /** Delivers what others have written since. */
  catchUp(): Promise<void> {
    return this.serially(() => this.readToEnd());
  }

  /** Bundles full runs of entries, and removes what is old. Any process may do it, at any time. */
  async tidy(): Promise<void> {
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
      if (ages.get(numberOf(bundle))! > this.options.keepDays * 24 * HOUR_MS) await this.lake.remove(bundle.key);
    }
  }

  private async write(items: readonly Item[]): Promise<void> {
    do await this.readToEnd();
    while (!(await this.create('entries', this.next, { items })));
    this.next++;
    items.forEach((item) => this.deliver(item));
  }

  private async readToEnd(): Promise<void> {
    const start = this.now();
    if (start - this.lookedAt > OVERLAP_MS / 2) await this.readBundles();
    for (let entry; (entry = await this.read<Stored<Item>>('entries', this.next)); this.next++) {
      entry.items.forEach((item) => this.deliver(item));
    }
    this.lookedAt = start;
  }

  private async readBundles(): Promise<void> {
    for (const first of (await this.list('bundles')).map(numberOf)) {
      if (first + this.bundleSize <= this.next) continue;
      const bundle = await this.read<{ entries: Stored<Item>[] }>('bundles', first);
      const unseen = bundle?.entries.slice(Math.max(0, this.next - first)) ?? [];
      unseen.flatMap(({ items }) => items).forEach((item) => this.deliver(item));
      this.next = first + this.bundleSize;
    }
  }

  private async bundle(first: number): Promise<void> {
    const numbers = Array.from({ length: this.bundleSize }, (_, offset) => first + offset);
    const entries = await pLimit(READS_AT_ONCE).map(numbers, (number) => this.read('entries', number));
    if (entries.every(Boolean)) await this.create('bundles', first, { entries });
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
  private create(kind: 'entries' | 'bundles', number: number, content: object): Promise<boolean> {
    return this.lake.create(this.keyOf(kind, number), JSON.stringify({ format_version: FORMAT_VERSION, ...content }));
  }
}

/** The log of the flight and weather events that callers push. */
export const LIVE_EVENTS: LogOptions = { prefix: 'live/events', keepDays: 45 };
