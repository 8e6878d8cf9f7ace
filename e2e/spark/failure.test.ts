import { execFileSync } from 'node:child_process';
import { TarmacError } from '@tarmac/core';
import type { EmbeddedOptions } from '@tarmac/engine';
import { FolderLake } from '@tarmac/lake';
import { scratchFolders } from '../support/cli';
import { until } from '../support/waiting';
import { onEngine } from './engines';

const newFolder = scratchFolders();

function run(lake: FolderLake, queries: string[], options?: EmbeddedOptions) {
  const job = { inputs: {}, steps: [], outputs: queries.map((sql, index) => ({ sql, prefix: `out/${index}` })) };
  return onEngine(lake, 'spark', ({ engine, signal }) => engine.run(job, signal), options);
}

async function leftIn(lake: FolderLake) {
  return [...(await lake.list('out')), ...(await lake.list('spark'))];
}

it("gives Spark's reason for a failure without its stack trace, and keeps no output", async () => {
  const lake = new FolderLake(newFolder());
  await expect(run(lake, ['SELECT 1 AS one', 'SELECT nothing FROM range(1)'])).rejects.toThrow(
    /^Spark failed: \[UNRESOLVED_COLUMN[^\n]*`nothing`[^\n]*$/,
  );
  expect(await leftIn(lake)).toEqual([]);
}, 900_000);

it('leaves no process and no file when it is cancelled', async () => {
  const [lake, controller] = [new FolderLake(newFolder()), new AbortController()];
  const processes = () => execFileSync('ps', ['axww', '-o', 'args']).toString().includes(lake.location);
  let wasRunning = false;
  const report = ({ message }) => {
    if (message !== 'Running SQL on Spark') return;
    wasRunning = processes();
    controller.abort(new TarmacError('cancelled', 'Enough.'));
  };
  const endless = 'SELECT max(hash(id)) AS most FROM range(1000000000000000)';
  await expect(run(lake, [endless], { signal: controller.signal, report })).rejects.toThrow('Enough.');
  expect(wasRunning).toBe(true);
  await until('Spark to have gone', () => !processes());
  expect(await leftIn(lake)).toEqual([]);
}, 900_000);
