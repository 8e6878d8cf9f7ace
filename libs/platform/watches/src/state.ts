import type { Watch, WatchUpdate } from '@tarmac/contracts';
import type { Mark } from './changes';

/** Watches that have ended are remembered until so many more have. */
const ENDED_KEPT = 1000;

/** An update before the journal has given it its place. */
export type Notice = Omit<WatchUpdate, 'id'>;

/** What a look at one watch found: its new marks by subject (null forgets one), and what is to be told. */
export interface Step {
  readonly watch_id: string;
  readonly marks: Readonly<Record<string, Mark | null>>;
  readonly notices: readonly Notice[];
}

/** The replica that delivers to a webhook, and until when, in milliseconds since 1970. */
export interface Lease {
  readonly holder: string;
  readonly until: number;
}

/** One write to the journal. */
export interface Entry {
  readonly created?: Watch;
  readonly steps?: readonly Step[];
  readonly delivery?: { readonly webhook: string; readonly delivered: readonly string[]; readonly lease?: Lease };
  /** The entries before this one are too old to be streamed or delivered. */
  readonly first?: number;
}

export interface Followed {
  readonly watch: Watch;
  readonly marks: Map<string, Mark>;
  /** The entries that created it, and that last changed it. */
  readonly since: number;
  changed: number;
}

export interface Outbox {
  /** The watch of each update that awaits delivery, by the update's id, the oldest first. */
  readonly pending: Map<string, string>;
  lease?: Lease;
}

type Pairs<Value> = [string, Value][];

export interface Snapshot {
  readonly first: number;
  readonly next: number;
  readonly watches: (Omit<Followed, 'marks'> & { marks: Pairs<Mark> })[];
  readonly outboxes: Pairs<{ pending: Pairs<string>; lease?: Lease }>;
}

/** An entry's updates count from 1, so place 0 stands for the moment before them. */
export function updateId(entry: number, place: number): string {
  return `${String(entry).padStart(10, '0')}-${String(place).padStart(6, '0')}`;
}

export function entryOf(id: string): number {
  return parseInt(id, 10);
}

export function updatesIn({ steps = [] }: Entry, number: number): WatchUpdate[] {
  return steps.flatMap(({ notices }) => notices).map((notice, at) => ({ id: updateId(number, at + 1), ...notice }));
}

/** What the journal's entries add up to. Every replica comes to the same. */
export class WatchState {
  first = 1;
  next = 1;
  readonly active = new Map<string, Followed>();
  readonly outboxes = new Map<string, Outbox>();
  private readonly ended = new Map<string, Followed>();

  static from({ first, next, watches, outboxes }: Snapshot): WatchState {
    const state = Object.assign(new WatchState(), { first, next });
    for (const { marks, ...rest } of watches) {
      (rest.watch.ended_utc ? state.ended : state.active).set(rest.watch.id, { ...rest, marks: new Map(marks) });
    }
    for (const [name, { pending, lease }] of outboxes) state.outboxes.set(name, { pending: new Map(pending), lease });
    return state;
  }

  snapshot(): Snapshot {
    return {
      first: this.first,
      next: this.next,
      watches: [...this.active.values(), ...this.ended.values()].map((each) => ({ ...each, marks: [...each.marks] })),
      outboxes: [...this.outboxes].map(([name, { pending, lease }]) => [name, { pending: [...pending], lease }]),
    };
  }

  find(id: string): Followed | undefined {
    return this.active.get(id) ?? this.ended.get(id);
  }

  apply(entry: Entry): void {
    const { created, steps = [], delivery, first } = entry;
    if (created) this.begin(created);
    // A lake that was copied while in use may lack the entry that began a watch.
    for (const step of steps) if (this.active.has(step.watch_id)) this.mark(step);
    for (const update of updatesIn(entry, this.next)) if (this.active.has(update.watch_id)) this.tell(update);
    if (delivery) this.settle(delivery);
    if (first) this.expire(first);
    this.next++;
  }

  private begin(watch: Watch): void {
    this.ended.delete(watch.id);
    this.active.set(watch.id, { watch, marks: new Map(), since: this.next, changed: this.next });
  }

  private mark({ watch_id, marks }: Step): void {
    const followed = this.active.get(watch_id)!;
    followed.changed = this.next;
    for (const [subject, mark] of Object.entries(marks)) {
      if (mark) followed.marks.set(subject, mark);
      else followed.marks.delete(subject);
    }
  }

  private tell({ id, watch_id, changes, time_utc }: WatchUpdate): void {
    const { watch, since, changed } = this.active.get(watch_id)!;
    if (watch.webhook) this.outboxOf(watch.webhook).pending.set(id, watch_id);
    if (!changes.includes('ended')) return;
    this.active.delete(watch_id);
    this.ended.set(watch_id, { watch: { ...watch, ended_utc: time_utc }, marks: new Map(), since, changed });
    if (this.ended.size > ENDED_KEPT) this.ended.delete(this.ended.keys().next().value!);
  }

  private settle({ webhook, delivered, lease }: NonNullable<Entry['delivery']>): void {
    const outbox = this.outboxOf(webhook);
    for (const id of delivered) outbox.pending.delete(id);
    outbox.lease = lease;
  }

  private expire(first: number): void {
    this.first = first;
    for (const { pending } of this.outboxes.values()) {
      for (const id of pending.keys()) if (entryOf(id) < first) pending.delete(id);
    }
  }

  private outboxOf(webhook: string): Outbox {
    if (!this.outboxes.has(webhook)) this.outboxes.set(webhook, { pending: new Map() });
    return this.outboxes.get(webhook)!;
  }
}
