import { execFileSync, spawn } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '@tarmac/core';
import { finished, scratchFolders, USERS_NODE } from '../support/cli';

const newFolder = scratchFolders();
const LONG = 1_800_000;
const QUICK_DEMO = ['demo', '--json', '--recipe', 'late-arrival', '--set', 'model.boosted_trees.trees=20'];

/** A user's shell: nothing of this npm run, and none of this checkout's tools. */
function usersEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !/^npm_/.test(name));
  const path = process.env['PATH']!.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(kept), PATH: [dirname(USERS_NODE), ...path].join(delimiter) };
}

async function run(cwd: string, program: string, ...args: string[]) {
  // Each folder has an empty cache, so XGBoost and the sample are fetched as on first use.
  const env = { ...usersEnvironment(), TARMAC_CACHE: join(cwd, 'cache'), npm_config_prefer_offline: 'true' };
  const { status, stdout, stderr } = await finished(spawn(program, args, { cwd, env }));
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${stderr}`);
  return stdout;
}

function expectDemo(stdout: string) {
  const demo = JSON.parse(stdout.slice(stdout.indexOf('{"')));
  expect(demo.metrics.test.roc_auc).toBeGreaterThan(0.7);
  expect(existsSync(demo.report)).toBe(true);
}

const clone = newFolder();
beforeAll(() => void execFileSync('git', ['clone', '--quiet', packagePath(), clone]));

test(
  'on a fresh clone, npm start runs the demo',
  async () => {
    expectDemo(await run(clone, 'npm', 'start', '--', '--json'));
  },
  LONG,
);

test(
  "the demo runs from npm pack's tarball, installed globally",
  async () => {
    const home = newFolder();
    const tarball = (await run(clone, 'npm', 'pack', '--silent', '--pack-destination', home))
      .trim()
      .split('\n')
      .at(-1)!;
    await run(home, 'npm', 'install', '--global', '--prefix', home, `./${tarball}`);
    expectDemo(await run(home, join(home, 'bin', 'tarmac'), ...QUICK_DEMO));
  },
  LONG,
);

test(
  'the demo runs when installed from a git URL',
  async () => {
    const home = newFolder();
    writeFileSync(join(home, 'package.json'), '{}');
    await run(home, 'npm', 'install', `git+${pathToFileURL(clone)}`);
    expectDemo(await run(home, join(home, 'node_modules', '.bin', 'tarmac'), ...QUICK_DEMO));
  },
  LONG,
);
