import { existsSync, readdirSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { finished, scratchFolders, startTarmac, tarmac, tarmacJson } from '../support/cli';
import { writeSmallAirline } from '../../libs/data/ingest/test/small-airline';

const newFolder = scratchFolders();
const [march, april] = ['2024-03', '2024-04'].map((month) => writeSmallAirline(newFolder(), month)) as [string, string];
const run = (lake: string, file = march) => ['run', file, '--lake', lake, '--recipe', 'late-arrival'];
const flightsIn = async (lake: string) =>
  (await tarmacJson(['query', 'SELECT count(*) AS n FROM flights', '--lake', lake]))[0].n;

const whole = newFolder();
let clean: { model_id: string; report: string; metrics: object; ingest: object };
beforeAll(async () => void (clean = await tarmacJson(run(whole))));

/** Signals a run some milliseconds after it has said something. Its scratch files stay in the test's own folder. */
function interrupt(lake: string, signal: NodeJS.Signals, words: string, delay: number) {
  const child = startTarmac(run(lake), { env: { TMPDIR: newFolder() } });
  const ended = finished(child);
  child.stderr.on('data', function watch(text) {
    if (!String(text).includes(words)) return;
    child.stderr.off('data', watch);
    setTimeout(() => child.kill(signal), delay);
  });
  return ended;
}

test('run goes from a raw file to a model and its report', () => {
  expect(clean.ingest).toMatchObject({ rows_in: 2800, kept: 2800, duplicates: 0, rejects: 0 });
  expect(existsSync(clean.report)).toBe(true);
});

test('after kill -9 in each stage the lake opens, and the next run ends with the same model', async () => {
  const lake = newFolder();
  const points = [
    ['Reading', 0],
    ['Reading', 80],
    ['Joining', 0],
    ['Joining', 150],
    ['Fitting', 0],
    ['Scoring', 20],
  ] as const;
  const statuses = [];
  for (const [words, delay] of points) {
    statuses.push((await interrupt(lake, 'SIGKILL', words, delay)).status);
    expect([0, 2800]).toContain(await flightsIn(lake));
  }
  expect(statuses.filter((status) => status === null).length).toBeGreaterThanOrEqual(4);
  expect(await tarmacJson(run(lake))).toMatchObject({ model_id: clean.model_id, metrics: clean.metrics });
  expect(await tarmacJson(['doctor', '--lake', lake])).toMatchObject({ ok: true });
});

test('Ctrl-C stops a run with a plain message, and leaves the lake whole', async () => {
  const lake = newFolder();
  const { status, stderr } = await interrupt(lake, 'SIGINT', 'Joining', 0);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/error: Interrupted\. The lake is whole[^\n]*\n$/)]);
  expect(await flightsIn(lake)).toBe(2800);
  expect(await tarmacJson(['runs', '--lake', lake])).toMatchObject([{ state: 'cancelled' }]);
});

test('two runs at once on one lake both land', async () => {
  const lake = newFolder();
  await Promise.all([tarmacJson(run(lake, march)), tarmacJson(run(lake, april))]);
  expect(await flightsIn(lake)).toBe(5600);
  expect(await tarmacJson(['doctor', '--lake', lake])).toMatchObject({ ok: true });
});

test('the demo does not mix its sample into a lake of other flights', async () => {
  expect(await tarmac(['demo', '--lake', whole])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--lake demo-lake'),
  });
});

test('without pip, the first use says how to get by', async () => {
  const { status, stderr } = await tarmac(['demo', '--lake', newFolder()], {
    env: { PATH: newFolder(), TARMAC_CACHE: newFolder() },
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/found no pip.*TARMAC_SAMPLE_ARCHIVE/)]);
});

test('doctor cleans up only what nothing needs, and names a damaged file', async () => {
  const filesOf = () => (readdirSync(whole, { recursive: true }) as string[]).filter((name) => /\.\w+$/.test(name));
  writeFileSync(join(whole, 'raw', 'half-written.parquet'), 'PAR');
  expect((await tarmacJson(['doctor', '--clean', '--lake', whole])).leftovers.files).toBe(0);
  for (const name of filesOf()) utimesSync(join(whole, name), 0, 0);
  await tarmacJson(['doctor', '--clean', '--lake', whole]);
  expect(filesOf().filter((name) => /^features|half-written/.test(name))).toEqual([]);
  expect(await flightsIn(whole)).toBe(2800);

  const table = filesOf().find((name) => name.endsWith('.parquet'))!;
  truncateSync(join(whole, table), 10);
  const { status, stdout } = await tarmac(['doctor', '--lake', whole]);
  expect([status, stdout]).toEqual([1, expect.stringContaining(table)]);
});
