import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { TarmacError } from './errors';
import { cachePath } from './paths';
import { pythonFailure } from './python-failure';
import { withTemporaryFolder } from './temporary';
import { makeFolderOnce } from './whole-files';

const run = promisify(execFile);
const PIP_COMMANDS = [
  ['python3', '-m', 'pip'],
  ['python', '-m', 'pip'],
  ['py', '-m', 'pip'],
  ['pip3'],
  ['pip'],
] as const;

export interface PinnedPackage {
  readonly name: string;
  readonly version: string;
  /** The tag of the wheel to fetch, such as `win_amd64`. Without one, pip chooses the file. */
  readonly platform?: string;
  /** The SHA-256 of each file that may serve. */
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

/** No Python runs the wheel, so neither the version nor the processor of pip's own Python may choose it. */
function wheelFlags({ platform }: PinnedPackage): string[] {
  return platform ? ['--only-binary=:all:', `--platform=${platform}`, '--python-version=3.11'] : [];
}

async function download(pinned: PinnedPackage, folder: string, signal?: AbortSignal): Promise<string> {
  const [program, ...flags] = await findPip(pinned);
  const [requirements, target] = [join(folder, 'requirements.txt'), join(folder, 'download')];
  // pip runs a source package's setup.py, so it has to check the hash itself, first.
  const hashes = pinned.hashes.map((hash) => `--hash=sha256:${hash}`).join(' ');
  await writeFile(requirements, `${pinned.name}==${pinned.version} ${hashes}\n`);
  try {
    const options = ['--quiet', '--disable-pip-version-check', '--no-deps', ...wheelFlags(pinned)];
    await run(program, [...flags, 'download', ...options, '-r', requirements, '-d', target], {
      signal,
      env: process.env,
    });
  } catch (error) {
    signal?.throwIfAborted();
    const { cause, fix } = pythonFailure(error);
    throw new TarmacError('unavailable', `pip could not fetch ${pinned.name} ${pinned.version} (${cause}).`, {
      fix: `${fix}, or ${manualFix(pinned)}`,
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
export function fetchPinned(pinned: PinnedPackage, { signal, onFetch }: FetchOptions = {}): Promise<string> {
  return makeFolderOnce(cachePath(`${pinned.name}-${pinned.version}`), (unpacked) =>
    withTemporaryFolder(async (downloads) => {
      onFetch?.();
      const archive = process.env[pinned.setting] || (await download(pinned, downloads, signal));
      await checkHash(pinned, archive);
      await pinned.unpack(archive, unpacked);
    }),
  );
}
