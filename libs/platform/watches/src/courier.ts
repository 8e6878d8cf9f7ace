import { messageOf } from '@tarmac/core';
import { uniqueName } from '@tarmac/lake';
import type { Journal } from './journal';
import { type Entry, entryOf, type WatchState } from './state';
import { type Endpoint, post, type Refusal } from './webhook';

const AT_ONCE = 8;
const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [1000, 300_000];

interface Backoff {
  readonly failures: number;
  readonly until: number;
}

export interface CourierOptions {
  /** How long the others wait for a replica that has fallen silent. */
  readonly leaseMs: number;
  /** Told of each attempt, with its refusal if it failed. */
  readonly onAttempt: (id: string, refusal?: Refusal) => void;
}

function longer(backoff: Backoff | undefined, { waitMs }: Refusal): Backoff {
  const failures = backoff?.failures ?? 0;
  const pause = Math.min(FIRST_PAUSE_MS * 2 ** failures, LONGEST_PAUSE_MS) * (0.75 + Math.random() / 2);
  return { failures: failures + 1, until: Date.now() + Math.max(pause, waitMs) };
}

const isWaiting = (backoff: Backoff | undefined): boolean => Date.now() < (backoff?.until ?? 0);

/**
 * Delivers one webhook's updates while this replica holds its lease. An update leaves the outbox only after the endpoint
 * has taken it. Each watch's updates go in order, and one that is refused holds up no other watch.
 */
export class Courier {
  private readonly holder = uniqueName();
  /** Taken by the endpoint, which the journal has yet to hear. */
  private readonly delivered = new Set<string>();
  /** These two are by watch. */
  private readonly sending = new Map<string, Promise<void>>();
  private readonly backoffs = new Map<string, Backoff>();
  private general?: Backoff;
  private closing = false;

  constructor(
    private readonly journal: Journal,
    private readonly endpoint: Endpoint,
    private readonly options: CourierOptions,
  ) {}

  /** Call it often. It records deliveries, takes or renews the lease, and starts what is due. */
  async tend(): Promise<void> {
    if (this.entryFor(this.journal.state)) {
      let entry: Entry | undefined;
      await this.journal.commit((state) => (entry = this.entryFor(state)));
      for (const id of entry?.delivery?.delivered ?? []) this.delivered.delete(id);
    }
    this.startDue();
  }

  /** Finishes the attempts under way, and gives up the lease so that another replica goes on at once. */
  async close(): Promise<void> {
    this.closing = true;
    await Promise.all(this.sending.values());
    await this.tend();
  }

  private entryFor({ outboxes }: WatchState): Entry | undefined {
    const { name: webhook } = this.endpoint;
    const { pending, lease } = outboxes.get(webhook) ?? {};
    const [left, mine] = [(lease?.until ?? 0) - Date.now(), lease?.holder === this.holder];
    const delivered = [...this.delivered];
    if (!mine && left > 0) return delivered.length ? { delivery: { webhook, delivered, lease } } : undefined;
    const wanted = !this.closing && (pending?.size ?? 0) > delivered.filter((id) => pending?.has(id)).length;
    if (!delivered.length && (wanted ? mine && left > this.options.leaseMs / 2 : !mine)) return undefined;
    const renewed = { holder: this.holder, until: Date.now() + this.options.leaseMs };
    return { delivery: { webhook, delivered, lease: wanted ? renewed : undefined } };
  }

  private startDue(): void {
    const { pending, lease } = this.journal.state.outboxes.get(this.endpoint.name) ?? {};
    if (!pending?.size) return this.backoffs.clear();
    if (this.closing || lease?.holder !== this.holder || lease.until < Date.now() || isWaiting(this.general)) return;
    for (const [id, watch] of pending) {
      if (this.sending.size >= AT_ONCE) return;
      if (this.delivered.has(id) || this.sending.has(watch) || isWaiting(this.backoffs.get(watch))) continue;
      const sent = this.send(id, watch).then(() => {
        this.sending.delete(watch);
        this.startDue();
      });
      this.sending.set(watch, sent);
    }
  }

  private async send(id: string, watch: string): Promise<void> {
    const refusal = await this.attempt(id).catch((error: unknown) => ({
      cause: `the update could not be read (${messageOf(error)})`,
      general: false,
      waitMs: 0,
    }));
    this.options.onAttempt(id, refusal);
    if (refusal) {
      this.backoffs.set(watch, longer(this.backoffs.get(watch), refusal));
      if (refusal.general && !isWaiting(this.general)) this.general = longer(this.general, refusal);
    } else {
      this.delivered.add(id);
      this.backoffs.delete(watch);
      if (!isWaiting(this.general)) this.general = undefined;
    }
  }

  private async attempt(id: string): Promise<Refusal | undefined> {
    const update = (await this.journal.updatesAt(entryOf(id)))?.find((each) => each.id === id);
    if (!update) throw new Error('it is missing from the lake');
    return post(this.endpoint, update);
  }
}
