import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { packagePath, withTemporaryFolder, writeWhole } from '@tarmac/core';
import { scratchFolders } from './scratch';

const newFolder = scratchFolders();
const holder = join(newFolder(), 'holder.mjs');
const contents = `
  import { temporaryFolder } from './temporary';
  console.log((await temporaryFolder(process.argv[2])).path);
  process.stdin.on('data', () => process.exit(1));`;
const stdin = { contents, resolveDir: packagePath('libs/foundation/core/src') };
buildSync({ stdin, bundle: true, platform: 'node', format: 'esm', outfile: holder });

/** A process that holds a temporary folder, and exits abruptly on any input. */
async function hold(parent: string) {
  const child = spawn(process.execPath, [holder, parent]);
  const [path] = await once(child.stdout, 'data');
  return { child, name: basename(String(path).trim()), ended: once(child, 'exit') };
}

const leftBy = (parent: string) => withTemporaryFolder(async () => {}, parent).then(() => readdirSync(parent).sort());

it("removes a killed process's folder, and not a living one's or a stranger's", async () => {
  const parent = newFolder();
  mkdirSync(join(parent, 'tarmac-lake'));
  const [living, killed] = [await hold(parent), await hold(parent)];
  utimesSync(join(parent, living.name), 0, 0);
  killed.child.kill('SIGKILL');
  await killed.ended;
  expect(readdirSync(parent)).toContain(killed.name);
  expect(await leftBy(parent)).toEqual([living.name, 'tarmac-lake']);
  living.child.stdin.write('exit');
  await living.ended;
  expect(readdirSync(parent)).toEqual(['tarmac-lake']);
});

it("removes another machine's folder only after a day", async () => {
  const parent = newFolder();
  const [fresh, old] = ['a', 'b'].map((digit) => `.tarmac-99999999-00000000-${digit.repeat(12)}`);
  for (const name of [fresh, old]) mkdirSync(join(parent, name));
  utimesSync(join(parent, old), 0, 0);
  expect(await leftBy(parent)).toEqual([fresh]);
});

it("names the user's file when its disk is full, and keeps what the file held", async () => {
  const folder = newFolder();
  const path = join(folder, 'out.csv');
  writeFileSync(path, 'before');
  const fill = async (draft: string) => {
    writeFileSync(draft, 'half');
    throw Object.assign(new Error('write failed'), { code: 'ENOSPC' });
  };
  await expect(writeWhole(path, fill)).rejects.toThrow(`${path}: it cannot be written, since its disk is full.`);
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['out.csv'], 'before']);
});
