import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolders } from '../../../../foundation/core/test/scratch';
import { openLibrary, XGBOOST_VERSION } from '../../src/xgboost/library';

// A cache with empty packages, whose libraries do not load.
const cache = (process.env['TARMAC_CACHE'] = scratchFolders()());
for (const name of ['xgboost', 'xgboost-cpu']) mkdirSync(join(cache, `${name}-${XGBOOST_VERSION}`));

it.each([
  ['linux', 'x64', ['glibc']],
  ['darwin', 'arm64', ['libomp']],
  ['win32', 'x64', ['VCOMP140.DLL']],
  ['win32', 'arm64', ['no build']],
])('says what %s on %s lacks', async (platform, arch, needs) => {
  const { message } = await openLibrary({}, { platform, arch }).catch((error) => error);
  expect(message.match(/glibc|libomp|VCOMP140.DLL|no build/g)).toEqual(needs);
});
