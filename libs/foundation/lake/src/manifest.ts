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
  if (!body) return undefined;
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
  async latest(): Promise<{ version: number; content: T | undefined }> {
    const version = parseInt((await this.versions()).at(-1)?.key.slice(this.prefix.length + 1) ?? '0', 10);
    return { version, content: await this.readVersion(version) };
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
      const { version, content } = await this.latest();
      const next = await change(content, version);
      if (next === content || (await createManifest(this.lake, this.keyOf(version + 1), next))) return next;
    }
  }

  private keyOf(version: number): string {
    return `${this.prefix}/${String(version).padStart(8, '0')}.json`;
  }

  private async versions(): Promise<LakeEntry[]> {
    return (await this.lake.list(this.prefix)).filter(({ key }) =>
      /^\d{8}\.json$/.test(key.slice(this.prefix.length + 1)),
    );
  }
}
