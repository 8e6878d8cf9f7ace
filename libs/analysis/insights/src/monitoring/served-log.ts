import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { repeat, TarmacError } from '@tarmac/core';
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
  /** `schedule`, `weather` or `live`. */
  readonly knowledge: string;
  readonly probability?: number | undefined;
  /** Minutes or a ratio, from a model that gives no probability. */
  readonly amount?: number | undefined;
  /** Makes it an answer about the connection to this flight. */
  readonly onward?: Onward;
}

interface Onward {
  readonly carrier: string;
  readonly dest: string;
  readonly sched_dep_utc: string;
  readonly min_connection_min: number;
}

export const SERVED_PREFIX = 'served';

/** BTS publishes a month some six weeks after its end, so outcomes can take ten weeks to come. */
const WINDOW_DAYS = 120;
const FLUSH_EVERY_MS = 5000;
/** Only a lake that cannot be written lets so many pile up. */
const MAX_WAITING = 500_000;
const LINES_PER_WRITE = 20_000;
/** An answer is logged again only once it has moved this far, so that repeated questions do not swell the log. */
const MIN_CHANGE = 0.005;
const MAX_REMEMBERED = 200_000;
/** Small objects become one, when there are so many or they hold so much. Gzip members may simply be joined. */
const FLUSHES_PER_OBJECT = 120;
const BYTES_PER_OBJECT = 4e6;

const dayOf = (ms: number): string => new Date(ms).toISOString().slice(0, 10);

/** The first day whose answers are kept and read. */
export function firstKeptDay(): string {
  return dayOf(Date.now() - WINDOW_DAYS * 86_400_000);
}

function subjectOf({ carrier, origin, dest, sched_dep_utc, model_id, knowledge, onward }: ServedAnswer): string {
  return [carrier, origin, dest, sched_dep_utc, model_id, knowledge, onward && Object.values(onward)].join();
}

/** Keeps every answer of one process in the lake, as gzipped lines of JSON by the day on which they were given. */
export class ServedLog {
  private readonly waiting: string[] = [];
  private readonly written: { key: string; body: Buffer }[] = [];
  private readonly logged = new Map<string, number>();
  private readonly stop: () => Promise<void>;
  private clock = { ms: 0, text: '', position: 0 };
  private lost = 0;
  private prunedBefore = '';

  constructor(
    private readonly lake: Lake,
    private readonly onError: (error: unknown) => void,
  ) {
    this.stop = repeat(FLUSH_EVERY_MS, () => this.flush().then(() => this.prune()), onError);
  }

  record(answer: ServedAnswer): void {
    if (this.waiting.length >= MAX_WAITING) this.lost++;
    else if (this.hasChanged(answer)) this.waiting.push(this.lineOf(answer));
  }

  /** What cannot be written waits for the next flush. */
  async flush(): Promise<void> {
    for (let left = this.waiting.length; left > 0; left -= LINES_PER_WRITE) {
      const lines = this.waiting.slice(0, LINES_PER_WRITE);
      const body = await promisify(gzip)(lines.join(''));
      this.written.push({ key: await this.write(body), body });
      this.waiting.splice(0, lines.length);
      const bytes = this.written.reduce((sum, part) => sum + part.body.length, 0);
      if (this.written.length >= FLUSHES_PER_OBJECT || bytes >= BYTES_PER_OBJECT) await this.merge();
    }
    if (this.lost) this.onError(new TarmacError('unavailable', `${this.lost} came while the lake was behind.`));
    this.lost = 0;
  }

  /** Removes the days that have left the window. It looks once a day. */
  async prune(): Promise<void> {
    const first = firstKeptDay();
    if (first === this.prunedBefore) return;
    const days = (await this.lake.names(SERVED_PREFIX)).filter((name) => /^\d{4}-\d\d-\d\d$/.test(name));
    for (const day of days) if (day < first) await this.lake.remove(`${SERVED_PREFIX}/${day}`);
    this.prunedBefore = first;
  }

  async close(): Promise<void> {
    await this.stop();
    await this.flush()
      .then(() => this.merge())
      .catch(this.onError);
  }

  private hasChanged(answer: ServedAnswer): boolean {
    const [subject, value] = [subjectOf(answer), answer.probability ?? answer.amount!];
    if (Math.abs(value - (this.logged.get(subject) ?? Infinity)) < MIN_CHANGE) return false;
    if (this.logged.size >= MAX_REMEMBERED) this.logged.clear();
    this.logged.set(subject, value);
    return true;
  }

  /** `position` orders the answers of one millisecond. */
  private lineOf(answer: ServedAnswer): string {
    const ms = Date.now();
    if (ms !== this.clock.ms) this.clock = { ms, text: new Date(ms).toISOString(), position: 0 };
    return `${JSON.stringify({ ...answer, served_utc: this.clock.text, position: this.clock.position++ })}\n`;
  }

  private async write(body: Buffer): Promise<string> {
    const key = `${SERVED_PREFIX}/${dayOf(Date.now())}/${uniqueName()}.ndjson.gz`;
    await this.lake.write(key, body);
    return key;
  }

  /** A crash halfway leaves answers twice, and readers count each once. */
  private async merge(): Promise<void> {
    const parts = this.written.splice(0);
    if (parts.length < 2) return;
    await this.write(Buffer.concat(parts.map(({ body }) => body)));
    for (const { key } of parts) await this.lake.remove(key);
  }
}
