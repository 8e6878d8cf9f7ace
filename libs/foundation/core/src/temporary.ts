import { createHash, randomBytes } from 'node:crypto';
import { readlinkSync, rmSync } from 'node:fs';
import { lstat, mkdir, readdir, rm, utimes } from 'node:fs/promises';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { systemCodeOf } from './errors';

const NAME = /^\.?tarmac-(\d+)-([0-9a-f]{8})-[0-9a-f]{12}$/;
const HOUR_MS = 3_600_000;
const WHOLE = { recursive: true, force: true, maxRetries: 3 };

export interface Temporary {
  readonly path: string;
  readonly remove: () => Promise<void>;
}

const held = new Set<string>();

/** Names the set of processes that this one can see. Containers that share a folder each have their own. */
function hostId(): string {
  const host = createHash('sha256').update(hostname());
  try {
    host.update(readlinkSync('/proc/self/ns/pid'));
  } catch {
    // Only Linux has namespaces.
  }
  return host.digest('hex').slice(0, 8);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCodeOf(error) === 'EPERM';
  }
}

/** Of another host's process we know only that it touches its paths every hour while it lives. */
async function isAbandoned(path: string, pid: number, host: string): Promise<boolean> {
  const { uid, mtimeMs } = await lstat(path);
  const ageMs = Date.now() - mtimeMs;
  // A restarted container gives its process the id of the one before.
  const ended = pid === process.pid ? !held.has(path) && ageMs > process.uptime() * 1000 : !isRunning(pid);
  return ended && uid === (process.getuid?.() ?? uid) && (host === hostId() || ageMs > 24 * HOUR_MS);
}

async function removeAbandoned(parent: string): Promise<void> {
  for (const name of await readdir(parent).catch(() => [])) {
    const [path, [, pid, host] = []] = [join(parent, name), NAME.exec(name) ?? undefined];
    if (host && (await isAbandoned(path, Number(pid), host).catch(() => false)))
      await rm(path, WHOLE).catch(() => undefined);
  }
}

function removeHeld(): void {
  for (const path of held) {
    try {
      rmSync(path, WHOLE);
    } catch {
      // The next process removes it.
    }
  }
}

/**
 * A free name for a file or a folder, which is removed when the process exits at the latest. The name says which process
 * has it, so what a killed one left in `parent` is removed here.
 */
async function reserve(parent: string | undefined): Promise<Temporary> {
  await removeAbandoned(parent ?? tmpdir());
  const name = `tarmac-${process.pid}-${hostId()}-${randomBytes(6).toString('hex')}`;
  const path = parent === undefined ? join(tmpdir(), name) : join(parent, `.${name}`);
  const touching = setInterval(() => void utimes(path, new Date(), new Date()).catch(() => undefined), HOUR_MS).unref();
  if (held.add(path).size === 1) process.on('exit', removeHeld);
  const remove = async (): Promise<void> => {
    clearInterval(touching);
    await rm(path, WHOLE);
    if (held.delete(path) && held.size === 0) process.off('exit', removeHeld);
  };
  return { path, remove };
}

/** A private folder: in the system's temporary folder, or hidden in `parent`. */
export async function temporaryFolder(parent?: string): Promise<Temporary> {
  const folder = await reserve(parent);
  await mkdir(folder.path, { mode: 0o700 });
  return folder;
}

export async function withTemporaryFolder<T>(work: (folder: string) => Promise<T>, parent?: string): Promise<T> {
  const folder = await temporaryFolder(parent);
  return work(folder.path).finally(folder.remove);
}

/** Gives `work` a hidden path in `parent`, for a file or a folder that it renames when it is whole. */
export async function withDraft<T>(parent: string, work: (draft: string) => Promise<T>): Promise<T> {
  const draft = await reserve(parent);
  return work(draft.path).finally(draft.remove);
}
