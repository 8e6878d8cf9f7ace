import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { finished, scratchFolders, startTarmac, tarmac, tarmacJson } from '../support/cli';
import { Service } from '../support/service';
import { writeSmallAirline } from '../../libs/data/ingest/test/small-airline';
import { freePort, until } from '../support/waiting';

const folder = scratchFolders();
const [lake, cwd, data] = [folder(), folder(), folder()];
const KEY = 'remote-key-0123456789';
const FLIGHT = '--carrier aa --origin JFK --dest BOS --date 2024-03-27 --time 06:00'.split(' ');

let server: Service;
let env: NodeJS.ProcessEnv;
beforeAll(async () => {
  server = await Service.start({ TARMAC_LAKE: lake, TARMAC_WRITE_KEYS: KEY, TARMAC_LOCK_S: '1' });
  env = { TARMAC_GATEWAY: server.url, TARMAC_API_KEY: KEY };
  writeSmallAirline(data, '2024-03');
  writeFileSync(join(data, 'README.md'), '# Our flights\n');
});
afterAll(() => server?.stop());

const remote = (...args: string[]) => tarmacJson(args, { env, cwd });
const local = (...args: string[]) => tarmacJson([...args, '--lake', lake], { env, cwd });

it('runs a folder with a recipe file of its own, and gives the model of a local run', async () => {
  writeFileSync(join(cwd, 'mine.yaml'), 'extends: late-arrival\nlead: 3h\n');
  const args = ['run', data, '--recipe', 'mine.yaml', '--set', 'seed=7'];
  const there = await remote(...args, '--report', 'report.html');
  const here = await tarmacJson([...args, '--lake', folder()], { cwd });
  expect(there).toMatchObject({
    model_id: here.model_id,
    rows: here.rows,
    metrics: here.metrics,
    ingest: { kept: 2800 },
  });
  expect(Object.keys(there).sort()).toEqual(Object.keys(here).sort());
  expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toContain(here.model_id);
  expect(existsSync(join(cwd, 'tarmac-lake'))).toBe(false);
});

it.each([[['models']], [['models', 'unpin']], [['runs']], [['runs', 'show']], [['predict', ...FLIGHT]]])(
  'answers %j as the lake itself does',
  async (args) => {
    expect(await remote(...args)).toEqual(await local(...args));
  },
);

it('promotes, compares, rolls back and deletes', async () => {
  const [{ model_id: first }] = await remote('models');
  const { model_id: second, standing } = await remote('train', '--recipe', 'late-arrival', '--no-promote');
  expect(standing.promoted).toBe(first);
  expect((await tarmac(['models', 'compare'], { env })).stdout).toMatch(new RegExp(`${second}.*${first}`, 's'));
  expect(await remote('models', 'promote', second.slice(0, 8))).toMatchObject({ promoted: second, pinned: true });
  expect(await remote('models', 'show')).toMatchObject({ model_id: second, promoted: true });
  expect(await remote('models', 'rollback')).toMatchObject({ promoted: first });
  expect(await remote('models', 'delete', second)).toMatchObject({ deleted: second });
});

it("passes on the flags of ingest, and a failed run's cause and exit status", async () => {
  const file = join(folder(), 'ops.csv');
  writeFileSync(file, 'Day,From,To,STD\n2024-05-01,JFK,BOS,06:00\n');
  expect(await tarmac(['ingest', file], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('error: ops.csv'),
  });
  const mapping = ['flight_date=Day', 'origin=From', 'dest=To', 'sched_dep_time=STD'].flatMap((pair) => [
    '--map',
    pair,
  ]);
  expect(await remote('ingest', file, ...mapping)).toMatchObject({ kept: 1 });
});

it('replaces a month, and undoes that', async () => {
  const [whole, part] = ['whole.csv', 'part.csv'].map((name) => join(folder(), name));
  const rows = [
    'flight_date,flight_number,origin,dest,sched_dep_time',
    ...[1, 2, 3].map((n) => `2024-06-01,${n},JFK,BOS,600`),
  ];
  writeFileSync(whole, rows.join('\n'));
  writeFileSync(part, rows.slice(0, -1).join('\n'));
  await local('ingest', whole);
  expect(await remote('ingest', part, '--replace')).toMatchObject({ rows_removed: 1 });
  expect(await remote('undo')).toMatchObject({
    files: ['part.csv'],
    rows_added: 1,
    tables: { flights: { rows_removed: 0 } },
  });
  expect(await local('undo')).toMatchObject({ rows_removed: 3 });
});

it('follows a run through a restart of the gateway, and cancels it on Ctrl-C', async () => {
  const endless = ['trees=10000', 'patience=0', 'learning_rate=0.001'].flatMap((set) => [
    '--set',
    `model.boosted_trees.${set}`,
  ]);
  const command = startTarmac(['train', '--recipe', 'late-arrival', ...endless], { env });
  const ended = finished(command);
  await once(command.stderr, 'data');
  await server.end('SIGKILL');
  await server.start();
  let progress = '';
  command.stderr.on('data', (text) => (progress += text));
  await until('progress from the new gateway', () => progress.includes('Fitting'));
  command.kill('SIGINT');
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/reconnecting.*Interrupted/s) });
  const [run] = await remote('runs');
  expect((await server.rest.finish(run)).state).toBe('cancelled');
});

it.each([
  [['query', 'SELECT 1'], {}, 2, '`tarmac query` cannot work through a gateway'],
  [['predict', 'flights.csv', '--model', 'abc'], {}, 2, '--model` cannot work through a gateway'],
  [['ingest', 'missing.csv'], {}, 2, 'missing.csv: there is no such file'],
  [['runs', '--lake', 'a', '--gateway', 'b'], {}, 2, 'not both'],
  [['runs'], { TARMAC_GATEWAY: 'localhost:8080' }, 2, 'http://localhost:8080'],
  [['runs'], { TARMAC_API_KEY: '' }, 1, 'TARMAC_API_KEY'],
])('explains %j with %j', async (args, more, status, message) => {
  expect(await tarmac(args, { env: { ...env, ...more }, cwd })).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});

it('says so when no gateway answers', async () => {
  const url = `http://127.0.0.1:${await freePort()}`;
  expect(await tarmac(['runs', '--gateway', url])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${url} did not answer`),
  });
});
