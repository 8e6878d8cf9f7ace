import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { TarmacError } from '@tarmac/core';
import { withEmbeddedContext } from '@tarmac/engine';
import { FolderLake } from '@tarmac/lake';
import { LogReader, moveTo, newRun, recordRun, RunStore, stopWith } from '@tarmac/runs';

const root = mkdtempSync(join(tmpdir(), 'tarmac-runs-'));
afterAll(() => rmSync(root, { recursive: true }));

let lake: FolderLake;
let runs: RunStore;
beforeEach(() => {
  lake = new FolderLake(mkdtempSync(join(root, 'lake-')));
  runs = new RunStore(lake);
});

const description = { kind: 'train', settings: { seed: 1 }, summarize: (model_id) => ({ model_id }) } as const;
const record = (work) => withEmbeddedContext(lake, {}, (context) => recordRun(context, description, work));
const newest = async () => (await runs.list({ limit: 1 }))[0];
const started = (changes) => ({ ...moveTo(newRun({ kind: 'train', settings: {} }), 'running'), ...changes });

test('a list of recent runs looks at no old one, and a longer one reaches them all in order', async () => {
  const idOf = (daysAgo) =>
    `${new Date(Date.now() - daysAgo * 86_400_000).toISOString().slice(0, 10).replaceAll('-', '')}-000000-aaaaaa`;
  const ids = [0, 1, 20, 400, 900].map(idOf);
  for (const id of ids) await runs.add({ ...newRun({ kind: 'train', settings: {} }), id });
  const listed = async (filter) => (await runs.list(filter)).map(({ id }) => id);
  const [list, names] = [jest.spyOn(lake, 'list'), jest.spyOn(lake, 'names')];
  expect(await listed({ limit: 2 })).toEqual(ids.slice(0, 2));
  expect(list).not.toHaveBeenCalled();
  const seen = (await Promise.all(names.mock.results.map(({ value }) => value))).flat();
  expect(ids.filter((id) => seen.includes(id))).toEqual(ids.slice(0, 2));
  expect(await listed({ limit: 9 })).toEqual(ids);
  expect(await listed({ limit: 9, before: ids[2] })).toEqual(ids.slice(3));
});

describe('the state machine', () => {
  it('refuses to leave a final state', () => {
    expect(() => moveTo(moveTo(started({}), 'succeeded'), 'running')).toThrow(/from succeeded to running/);
  });

  it('keeps the first cause of failure', () => {
    const failed = stopWith(started({}), new TarmacError('invalid_input', 'First.'));
    expect(stopWith(failed, new Error('Second.')).failure).toEqual({ code: 'invalid_input', message: 'First.' });
  });

  it('cancels a queued run at once, and refuses to cancel one that has ended', async () => {
    const queued = await runs.add(newRun({ kind: 'train', settings: {} }));
    expect((await runs.cancel(queued.id)).state).toBe('cancelled');
    const ended = await runs.add(moveTo(started({}), 'succeeded'));
    await expect(runs.cancel(ended.id)).rejects.toMatchObject({ code: 'conflict' });
  });
});

describe('recordRun', () => {
  it('records the settings, the log and the result', async () => {
    await record(async ({ report }) => {
      for (const done of [1, 2, 3]) report({ kind: 'progress', message: 'Fitting', done, total: 3 });
      report({ kind: 'note', message: 'Stopped early.' });
      return 'm1';
    });
    const run = await newest();
    expect(run).toMatchObject({ state: 'succeeded', settings: { seed: 1 }, result: { model_id: 'm1' } });
    expect(await new LogReader(lake, run.id).readNew()).toMatchObject([{ done: 3 }, { message: 'Stopped early.' }]);
  });

  it('records the cause of a failure, and throws it on', async () => {
    const error = new TarmacError('invalid_input', 'No flights.');
    await expect(record(() => Promise.reject(error))).rejects.toBe(error);
    expect(await newest()).toMatchObject({ state: 'failed', failure: { message: 'No flights.' } });
  });

  it('stops when the run is cancelled through the lake', async () => {
    const work = async ({ signal }, id) => {
      await Promise.all([once(signal, 'abort'), runs.cancel(id)]);
      signal.throwIfAborted();
    };
    await expect(record(work)).rejects.toMatchObject({ code: 'cancelled' });
    expect((await newest()).state).toBe('cancelled');
  });
});

describe('a run whose command was killed', () => {
  it('has failed as soon as its process is gone from this machine', async () => {
    const { pid } = spawnSync(process.execPath, ['--version']);
    await runs.add(started({ process: { host: hostname(), pid } }));
    expect(await newest()).toMatchObject({ state: 'failed', failure: { message: expect.stringMatching(/ended/) } });
  });

  it('has failed after a long silence on another machine, and not before', async () => {
    const process = { host: 'another-machine', pid: 1 };
    const fresh = await runs.add(started({ process }));
    const silent = await runs.add(started({ process, created_utc: new Date(Date.now() - 3_600_000).toISOString() }));
    expect((await runs.get(fresh.id)).state).toBe('running');
    expect((await runs.get(silent.id)).state).toBe('failed');
  });
});

it('lists runs newest first, by state and in pages', async () => {
  const ids = [1, 2, 3].map((day) => `2024090${day}-000000-000000`);
  for (const id of ids) await runs.add(started({ id, state: id === ids[1] ? 'failed' : 'succeeded' }));
  const listed = async (filter) => (await runs.list(filter)).map(({ id }) => id);
  expect(await listed({ limit: 2 })).toEqual([ids[2], ids[1]]);
  expect(await listed({ limit: 2, before: ids[1] })).toEqual([ids[0]]);
  expect(await listed({ limit: 2, state: 'succeeded' })).toEqual([ids[2], ids[0]]);
});

it('takes no path for an id', async () => {
  await expect(runs.get('../../catalog')).rejects.toMatchObject({ code: 'not_found' });
});
