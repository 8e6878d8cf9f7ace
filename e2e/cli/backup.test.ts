import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { packagePath } from '@tarmac/core';
import { scratchFolders, tarmacJson } from '../support/cli';

const newFolder = scratchFolders();
const TOTALS = ['query', 'SELECT count(*) AS flights, (SELECT count(*) FROM weather) AS reports FROM flights'];
const PREDICT = 'predict --carrier WN --origin DFW --dest CLT --time 20:05 --date 2019-01-29 --lead 1h'.split(' ');

it("restores a lake from the guide's backup, though an ingest ran in the middle of it", async () => {
  const cwd = newFolder();
  await extract({ file: packagePath('e2e/compatibility/releases/ceee416/lake.tar.br'), cwd });
  const [LAKE, BACKUP] = [join(cwd, 'lake'), join(cwd, 'backup')];
  const ask = (lake: string, args: string[]) => tarmacJson([...args, '--lake', lake], { cwd });
  const state = async (lake: string) => [
    await ask(lake, TOTALS),
    await ask(lake, PREDICT),
    readdirSync(join(lake, 'live'), { recursive: true }).sort(),
  ];
  const before = await state(LAKE);

  const [first, second] = /```sh\n(.*?)\n```/s
    .exec(readFileSync(packagePath('docs/guides/backup.md'), 'utf8'))![1]!
    .split('\n');
  const env = { ...process.env, LAKE, BACKUP };
  execSync(first!, { env });
  const { rows_added } = await ask(LAKE, ['ingest', 'next.csv']);
  execSync(second!, { env });
  rmSync(LAKE, { recursive: true });

  expect(await state(BACKUP)).toEqual(before);
  expect(rows_added).toBeGreaterThan(0);
  expect(await ask(BACKUP, ['ingest', 'next.csv'])).toMatchObject({ rows_added });
  expect(await ask(BACKUP, ['undo'])).toMatchObject({ files: ['next.csv'], rows_removed: rows_added });
});
