import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { repeat } from '@tarmac/core';
import { type Lake, uniqueName } from '@tarmac/lake';

/** An answer that was given, with enough of the flight to find its outcome later. */
export interface ServedAnswer {
  readonly flight_date: string;
  readonly carrier: string;
  readonly origin: string;
  readonly dest: string;
  /** ISO 8601 UTC. */
  readonly sched_dep_utc: string;
  readonly model_id: string;
  readonly probability: number;
  /** `schedule`, `weather` or `live`. */
  readonly knowledge: string;
}

export const SERVED_PREFIX = 'served';

const FLUSH_EVERY_MS = 5000;
/** Under heavy load the log is a sample, so that it costs the answers nothing. */
const MAX_ANSWERS_PER_FLUSH = 2000;
/** An answer is logged again only once it has moved this far, so that repeated questions do not swell the log. */
const MIN_CHANGE = 0.005;
const MAX_REMEMBERED = 100_000;
/** So many small objects become one. Gzip members may simply be joined. */
const FLUSHES_PER_OBJECT = 120;

/** Keeps the answers of one process in the lake, as gzipped lines of JSON by the day on which they were given. */
export class ServedLog {
  private readonly waiting: ServedAnswer[] = [];
  private readonly written: { key: string; body: Buffer }[] = [];
  private readonly logged = new Map<string, number>();
  private readonly stop: () => Promise<void>;

  constructor(
    private readonly lake: Lake,
    private readonly onError: (error: unknown) => void,
  ) {
    this.stop = repeat(FLUSH_EVERY_MS, () => this.flush(), onError);
  }

  get hasRoom(): boolean {
    return this.waiting.length < MAX_ANSWERS_PER_FLUSH;
  }

  record(answer: ServedAnswer): void {
    if (this.hasRoom) this.waiting.push(answer);
  }

  async flush(): Promise<void> {
    const changed = this.waiting.splice(0).filter((answer) => this.hasChanged(answer));
    if (changed.length === 0) return;
    const served_utc = new Date().toISOString();
    const lines = changed.map((answer, position) => `${JSON.stringify({ ...answer, served_utc, position })}\n`);
    const body = await promisify(gzip)(lines.join(''));
    this.written.push({ key: await this.write(body), body });
    if (this.written.length >= FLUSHES_PER_OBJECT) await this.merge();
  }

  async close(): Promise<void> {
    await this.stop();
    await this.flush()
      .then(() => this.merge())
      .catch(this.onError);
  }

  private hasChanged({ probability, ...subject }: ServedAnswer): boolean {
    const key = Object.values(subject).join();
    if (Math.abs(probability - (this.logged.get(key) ?? Infinity)) < MIN_CHANGE) return false;
    if (this.logged.size >= MAX_REMEMBERED) this.logged.clear();
    this.logged.set(key, probability);
    return true;
  }

  private async write(body: Buffer): Promise<string> {
    const key = `${SERVED_PREFIX}/${new Date().toISOString().slice(0, 10)}/${uniqueName()}.ndjson.gz`;
    await this.lake.write(key, body);
    return key;
  }

  /** A crash halfway leaves answers twice, and readers count each once. */
  private async merge(): Promise<void> {
    if (this.written.length < 2) return;
    const parts = this.written.splice(0);
    await this.write(Buffer.concat(parts.map(({ body }) => body)));
    for (const { key } of parts) await this.lake.remove(key);
  }
}
