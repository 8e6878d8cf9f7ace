import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf, TarmacError } from './errors';
import { cachePath } from './paths';

const run = promisify(execFile);
const PIP_COMMANDS = [['python3', '-m', 'pip'], ['python', '-m', 'pip'], ['pip3'], ['pip']] as const;

export interface PinnedPackage {
  readonly name: string;
  readonly version: string;
  /** The SHA-256 of each file that may serve: one for each platform. */
  readonly hashes: readonly string[];
  /** The environment variable that names a local copy of the file, for machines without pip or a network. */
  readonly setting: string;
  /** Unpacks the checked file into an empty folder. */
  readonly unpack: (archive: string, folder: string) => Promise<void>;
}

export interface FetchOptions {
  readonly signal?: AbortSignal;
  /** Called only when the cache does not have the package. */
  readonly onFetch?: () => void;
}

function manualFix({ name, version, setting }: PinnedPackage): string {
  return `download ${name} ${version} from pypi.org and set ${setting} to that file.`;
}

async function findPip(pinned: PinnedPackage): Promise<readonly [string, ...string[]]> {
  for (const command of PIP_COMMANDS) {
    const [program, ...flags] = command;
    if (await run(program, [...flags, '--version']).catch(() => false)) return command;
  }
  throw new TarmacError('unavailable', `Tarmac fetches ${pinned.name} with pip, and found no pip on the PATH.`, {
    fix: `Install Python 3 with pip, or ${manualFix(pinned)}`,
  });
}

async function download(pinned: PinnedPackage, folder: string, signal?: AbortSignal): Promise<string> {
  const [program, ...flags] = await findPip(pinned);
  const [requirements, target] = [join(folder, 'requirements.txt'), join(folder, 'download')];
  // pip runs a source package's setup.py, so it has to check the hash itself, first.
  const hashes = pinned.hashes.map((hash) => `--hash=sha256:${hash}`).join(' ');
  await writeFile(requirements, `${pinned.name}==${pinned.version} ${hashes}\n`);
  try {
    await run(program, [...flags, 'download', '--quiet', '--no-deps', '-r', requirements, '-d', target], { signal });
  } catch (error) {
    signal?.throwIfAborted();
    const cause = messageOf(error).trim().split('\n').at(-1);
    throw new TarmacError('unavailable', `pip could not fetch ${pinned.name} ${pinned.version} (${cause}).`, {
      fix: `Check the network and pip's settings, or ${manualFix(pinned)}`,
    });
  }
  return join(target, ...(await readdir(target)));
}

async function checkHash(pinned: PinnedPackage, archive: string): Promise<void> {
  const body = await readFile(archive).catch(() => undefined);
  if (body && pinned.hashes.includes(createHash('sha256').update(body).digest('hex'))) return;
  const reason = body ? `this is not ${pinned.name} ${pinned.version}: its SHA-256 differs.` : 'it cannot be read.';
  throw new TarmacError('invalid_input', reason, {
    file: archive,
    fix: `Unset ${pinned.setting}, or ${manualFix(pinned)}`,
  });
}

/** The folder in the user's cache that holds the unpacked package, fetched on first use. It appears whole or not at all. */
export async function fetchPinned(pinned: PinnedPackage, { signal, onFetch }: FetchOptions = {}): Promise<string> {
  const folder = cachePath(`${pinned.name}-${pinned.version}`);
  if (existsSync(folder)) return folder;
  onFetch?.();
  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}.draft-`);
  try {
    const archive = process.env[pinned.setting] || (await download(pinned, draft, signal));
    await checkHash(pinned, archive);
    const unpacked = join(draft, 'unpacked');
    await mkdir(unpacked);
    await pinned.unpack(archive, unpacked);
    await rename(unpacked, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
    return folder;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
