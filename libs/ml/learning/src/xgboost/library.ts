import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import koffi, { type LibraryHandle } from 'koffi';
import { fetchPinned, messageOf, type PinnedPackage, TarmacError } from '@tarmac/core';

export const XGBOOST_VERSION = '3.2.0';

/** The library finds OpenMP in the folder beside it, so both keep their places. The Python is of no use here. */
const NATIVE_FILE = /^(?:xgboost\/lib|xgboost_cpu\.libs)\/[^/]+$/;

/** Each wheel's platform tag and SHA-256, by Node's names for the system and the processor. */
const WHEELS: Readonly<Record<string, readonly [string, string]>> = {
  'linux x64': ['manylinux_2_28_x86_64', '9c10b1653e1a689bf4094a328144cf3633c9be0e5217a76fbdc2fde6abcb2950'],
  'linux arm64': ['manylinux_2_28_aarch64', '896b9e2bc52ec0921edf92ddd1cebedf47032e94992b7aca0293524d380ce6e9'],
  'darwin x64': ['macosx_10_15_x86_64', '2f661966d3e322536d9c448090a870fcba1e32ee5760c10b7c46bac7a342079a'],
  'darwin arm64': ['macosx_12_0_arm64', 'eabbd40d474b8dbf6cb3536325f9150b9e6f0db32d18de9914fb3227d0bef5b7'],
  'win32 x64': ['win_amd64', 'bfe72e42f73d2c6870a1a8b75324d56ae86ddad9abd4dccefeb36f2c3196dd48'],
};

const LINUX = { file: 'libxgboost.so', need: "On Linux it needs glibc 2.28 or later, which Alpine's musl is not" };
const SYSTEMS: Partial<Record<NodeJS.Platform, typeof LINUX>> = {
  darwin: { file: 'libxgboost.dylib', need: 'Run `brew install libomp`' },
  win32: {
    file: 'xgboost.dll',
    need: "It needs VCOMP140.DLL: install Microsoft's Visual C++ Redistributable (`winget install Microsoft.VCRedist.2015+.x64`)",
  },
};

async function unpack(wheel: string, folder: string): Promise<void> {
  const zip = await (await import('yauzl')).default.openPromise(wheel);
  for await (const entry of zip.eachEntry()) {
    if (!NATIVE_FILE.test(entry.fileName)) continue;
    const path = join(folder, entry.fileName);
    await mkdir(dirname(path), { recursive: true });
    await pipeline(await zip.openReadStreamPromise(entry), createWriteStream(path));
  }
}

type Machine = Pick<NodeJS.Process, 'platform' | 'arch'>;

function wheelFor({ platform, arch }: Machine): PinnedPackage {
  const [tag, hash] = WHEELS[`${platform} ${arch}`] ?? [];
  if (!hash) {
    throw new TarmacError('unavailable', `XGBoost has no build for ${platform} ${arch}.`, {
      fix: `Use a Node for one of these: ${Object.keys(WHEELS).join(', ')}.`,
    });
  }
  const name = platform === 'darwin' ? 'xgboost' : 'xgboost-cpu';
  return { name, version: XGBOOST_VERSION, platform: tag, hashes: [hash], setting: 'TARMAC_XGBOOST_WHEEL', unpack };
}

export type FetchOptions = Parameters<typeof fetchPinned>[1];

/** Loads XGBoost's shared library, which is fetched on first use. */
export async function openLibrary(options: FetchOptions, machine: Machine = process): Promise<LibraryHandle> {
  const folder = await fetchPinned(wheelFor(machine), options);
  const { file: name, need } = SYSTEMS[machine.platform] ?? LINUX;
  const file = join(folder, 'xgboost', 'lib', name);
  try {
    return koffi.load(file);
  } catch (error) {
    throw new TarmacError('unavailable', `XGBoost does not load (${messageOf(error)}).`, {
      file,
      fix: `${need}. If the file is damaged or for another platform, remove ${folder} and it is fetched again.`,
    });
  }
}
