import { TarmacError } from '@tarmac/core';
import type { Lake, LakeEntry } from './lake';

/** Stamped on every manifest. Raising it takes a tested migration from every released version. */
export const FORMAT_VERSION = 1;

function parse(body: Buffer, file: string): { format_version: number } {
  try {
    const value = JSON.parse(body.toString('utf8')) as { format_version: number };
    if (Number.isInteger(value.format_version)) return value;
  } catch {
    // Reported below, like any other text that is not a manifest.
  }
  throw new TarmacError('invalid_input', 'this is not a Tarmac manifest, or it is damaged.', {
    file,
    fix: 'Restore it from a backup, or remove it to go back to the state before it was written.',
  });
}

export async function readManifest<T extends object>(lake: Lake, key: string): Promise<T | undefined> {
  const body = await lake.read(key);
  return body && contentOf<T>(lake, key, body);
}

function contentOf<T extends object>(lake: Lake, key: string, body: Buffer): T {
  const { format_version: version, ...content } = parse(body, lake.address(key));
  if (version <= FORMAT_VERSION) return content as T;
  throw new TarmacError('unsupported_version', `it has format ${version}, and this Tarmac reads ${FORMAT_VERSION}.`, {
    file: lake.address(key),
    fix: 'Upgrade Tarmac.',
  });
}

export function manifestText(content: object): string {
  return `${JSON.stringify({ format_version: FORMAT_VERSION, ...content }, null, 1)}\n`;
}

/** Publishes an output whose files are already in place. False means that another writer published it first. */
export function createManifest(lake: Lake, key: string, content: object): Promise<boolean> {
  return lake.create(key, manifestText(content));
}

const VERSION_NAME = /^\d{8}\.json$/;
/** A history that is shorter than this costs no more to list, and there is one for every run. */
const LONG_HISTORY = 16;

/** The newest version that this process has seen of each manifest with a long history. */
const lastSeen = new WeakMap<Lake, Map<string, number>>();

interface Latest<T> {
  version: number;
  content: T | undefined;
}

/**
 * A manifest that changes, kept as numbered versions below a prefix. A writer creates the next number and starts over
 * if another took it, so no lock exists that a killed process could leave behind.
 */
export class VersionedManifest<T extends object> {
  constructor(
    private readonly lake: Lake,
    private readonly prefix: string,
  ) {}

  async read(): Promise<T | undefined> {
    return (await this.latest()).content;
  }

  /** Versions count from 1. A manifest that was never written is at 0, with no content. */
  async latest(): Promise<Latest<T>> {
    return (await this.latestAfterSeen()) ?? this.latestListed();
  }

  async readVersion(version: number): Promise<T | undefined> {
    return version ? readManifest<T>(this.lake, this.keyOf(version)) : undefined;
  }

  /** Every version that has been the current one at or after an instant, the newest first. */
  async *versionsSince(instantMs: number): AsyncIterable<T> {
    for (const { key, modified } of (await this.versions()).reverse()) {
      const content = await readManifest<T>(this.lake, key);
      if (content) yield content;
      if (modified.getTime() < instantMs) return;
    }
  }

  /** `change` may be called several times. It returns its argument to leave the manifest as it is. */
  async update(change: (current: T | undefined, version: number) => T | Promise<T>): Promise<T> {
    for (;;) {
      // A writer lists, so that it cannot fill a gap where someone has removed a version.
      const { version, content } = await this.latestListed();
      const next = await change(content, version);
      if (next === content || (await createManifest(this.lake, this.keyOf(version + 1), next))) return next;
    }
  }

  /** Versions have no gaps, so a poll takes two reads however many there are. Undefined if it has none to start from. */
  private async latestAfterSeen(): Promise<Latest<T> | undefined> {
    const seen = lastSeen.get(this.lake)?.get(this.prefix);
    if (!seen) return undefined;
    const read = (version: number): Promise<Buffer | undefined> => this.lake.read(this.keyOf(version));
    let version = seen;
    let [body, next] = await Promise.all([read(seen), read(seen + 1)]);
    for (; next; next = await read(version + 1)) [version, body] = [version + 1, next];
    if (!body) return undefined;
    this.remember(version);
    return { version, content: contentOf<T>(this.lake, this.keyOf(version), body) };
  }

  private async latestListed(): Promise<Latest<T>> {
    const names = await this.lake.names(this.prefix);
    const version = parseInt(names.findLast((name) => VERSION_NAME.test(name)) ?? '0', 10);
    this.remember(version);
    return { version, content: await this.readVersion(version) };
  }

  private remember(version: number): void {
    const versions = lastSeen.get(this.lake) ?? new Map<string, number>();
    lastSeen.set(this.lake, versions);
    if (version >= LONG_HISTORY) versions.set(this.prefix, version);
    else versions.delete(this.prefix);
  }

  private keyOf(version: number): string {
    return `${this.prefix}/${String(version).padStart(8, '0')}.json`;
  }

  private async versions(): Promise<LakeEntry[]> {
    return (await this.lake.list(this.prefix)).filter(({ key }) =>
      VERSION_NAME.test(key.slice(this.prefix.length + 1)),
    );
  }
}
