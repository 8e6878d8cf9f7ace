import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import koffi, { type LibraryHandle } from 'koffi';
import { fetchPinned, messageOf, type PinnedPackage, TarmacError } from '@tarmac/core';

export const XGBOOST_VERSION = '3.2.0';

/** The library finds OpenMP in the folder beside it, so both keep their places. The Python is of no use here. */
const NATIVE_FILE = /^(?:xgboost\/lib|xgboost_cpu\.libs)\/[^/]+$/;

async function unpack(wheel: string, folder: string): Promise<void> {
  const { unzipSync } = await import('fflate');
  const files = unzipSync(await readFile(wheel), { filter: ({ name }) => NATIVE_FILE.test(name) });
  for (const [name, body] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), body);
  }
}

const WHEEL: PinnedPackage = {
  name: process.platform === 'darwin' ? 'xgboost' : 'xgboost-cpu',
  version: XGBOOST_VERSION,
  hashes: [
    '9c10b1653e1a689bf4094a328144cf3633c9be0e5217a76fbdc2fde6abcb2950', // Linux x86-64
    '896b9e2bc52ec0921edf92ddd1cebedf47032e94992b7aca0293524d380ce6e9', // Linux ARM
    '2f661966d3e322536d9c448090a870fcba1e32ee5760c10b7c46bac7a342079a', // macOS x86-64
    'eabbd40d474b8dbf6cb3536325f9150b9e6f0db32d18de9914fb3227d0bef5b7', // macOS ARM
    'bfe72e42f73d2c6870a1a8b75324d56ae86ddad9abd4dccefeb36f2c3196dd48', // Windows x86-64
  ],
  setting: 'TARMAC_XGBOOST_WHEEL',
  unpack,
};

const FILE_NAMES: Partial<Record<NodeJS.Platform, string>> = { darwin: 'libxgboost.dylib', win32: 'xgboost.dll' };

export type FetchOptions = Parameters<typeof fetchPinned>[1];

/** Loads XGBoost's shared library, which is fetched on first use. */
export async function openLibrary(options: FetchOptions): Promise<LibraryHandle> {
  const folder = await fetchPinned(WHEEL, options);
  const file = join(folder, 'xgboost', 'lib', FILE_NAMES[process.platform] ?? 'libxgboost.so');
  try {
    return koffi.load(file);
  } catch (error) {
    const need = process.platform === 'darwin' ? 'Run `brew install libomp`' : 'On Linux it needs glibc 2.28 or later';
    throw new TarmacError('unavailable', `XGBoost does not load (${messageOf(error)}).`, {
      file,
      fix: `${need}. If the file is damaged or for another platform, remove ${folder} and it is fetched again.`,
    });
  }
}
