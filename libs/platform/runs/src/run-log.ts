import type { StageEvent } from '@tarmac/engine';
import { createManifest, type Lake, readManifest, uniqueName } from '@tarmac/lake';

export type LogEntry = StageEvent & { readonly at_utc: string; readonly step?: string };

interface Chunk {
  readonly entries: readonly LogEntry[];
}

function logPrefix(id: string): string {
  return `runs/logs/${id}`;
}

/** Appends to a run's log in chunks, since an object cannot grow and several processes may write at once. */
export class LogWriter {
  private pending: LogEntry[] = [];
  private chunks = 0;
  private readonly writer = uniqueName();

  constructor(
    private readonly lake: Lake,
    private readonly id: string,
    private readonly step?: string,
  ) {}

  add(event: StageEvent): void {
    const last = this.pending.at(-1);
    if (event.kind === 'progress' && last?.kind === 'progress' && last.message === event.message) this.pending.pop();
    this.pending.push({ ...event, at_utc: new Date().toISOString(), step: this.step });
  }

  /** What could not be written waits for the next flush. */
  async flush(): Promise<void> {
    const entries = this.pending.splice(0);
    if (!entries.length) return;
    const name = [Date.now(), this.writer, String(this.chunks++).padStart(6, '0')].join('-');
    await createManifest(this.lake, `${logPrefix(this.id)}/${name}.json`, { entries } satisfies Chunk).catch(() =>
      this.pending.unshift(...entries),
    );
  }
}

/** Gives each entry of a run's log once. */
export class LogReader {
  private readonly seen = new Set<string>();

  constructor(
    private readonly lake: Lake,
    private readonly id: string,
  ) {}

  async readNew(): Promise<LogEntry[]> {
    const keys = (await this.lake.list(logPrefix(this.id))).map(({ key }) => key).filter((key) => !this.seen.has(key));
    const entries: LogEntry[] = [];
    for (const key of keys) entries.push(...((await readManifest<Chunk>(this.lake, key))?.entries ?? []));
    for (const key of keys) this.seen.add(key);
    return entries;
  }
}
