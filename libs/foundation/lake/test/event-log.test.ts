import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EventLog, FolderLake } from '@tarmac/lake';

const HOUR = 3_600_000;
const root = mkdtempSync(join(tmpdir(), 'tarmac-events-'));
afterAll(() => rmSync(root, { recursive: true }));

let lake: FolderLake;
let later: number;
beforeEach(() => {
  lake = new FolderLake(mkdtempSync(join(root, 'lake-')));
  later = 0;
});

function replica() {
  const seen: number[] = [];
  const options = { prefix: 'log', keepDays: 1, bundleSize: 4, now: () => Date.now() + later };
  return Object.assign(new EventLog<number>(lake, options, (item) => seen.push(item)), { seen });
}

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index);

async function appendEach(log: EventLog<number>, items: number[]) {
  for (const item of items) await log.append(item);
}

async function replayed() {
  const log = replica();
  await log.catchUp();
  return log.seen;
}

it('gives racing writers and a newcomer every item once, in one order', async () => {
  const writers = [replica(), replica(), replica()];
  await Promise.all(writers.map((log, index) => appendEach(log, range(index * 10, index * 10 + 10))));
  await Promise.all(writers.map((log) => log.catchUp()));
  const order = await replayed();
  expect(order.toSorted((a, b) => a - b)).toEqual(range(0, 30));
  for (const { seen } of writers) expect(seen).toEqual(order);
});

it('writes items that come together as one entry', async () => {
  const log = replica();
  await Promise.all(range(0, 50).map((item) => log.append(item)));
  expect(await lake.list('log')).toHaveLength(1);
  expect(await replayed()).toEqual(range(0, 50));
});

it('loses nothing to tidying, even of a writer that slept through it', async () => {
  const [busy, sleeper] = [replica(), replica()];
  await appendEach(sleeper, [0]);
  await appendEach(busy, range(1, 10));
  await busy.tidy();
  later = 2 * HOUR;
  await busy.tidy();
  expect(await lake.list('log')).toHaveLength(4);
  await sleeper.append(10);
  expect(sleeper.seen).toEqual(range(0, 11));
  expect(await replayed()).toEqual(range(0, 11));
});

it('forgets old bundles, and goes on counting', async () => {
  const log = replica();
  await appendEach(log, range(0, 12));
  await log.tidy();
  later = 25 * HOUR;
  await log.tidy();
  await replica().append(12);
  expect(await replayed()).toEqual(range(8, 13));
});

it('keeps old bundles that are still needed, and lets a reader skip to the middle of one and stop early', async () => {
  const log = replica();
  await appendEach(log, range(0, 14));
  await log.tidy();
  later = 25 * HOUR;
  await log.tidy(6);
  expect(await replayed()).toEqual(range(4, 14));
  const reader = replica();
  await reader.skipTo(6, () => undefined);
  expect(await reader.catchUp(() => reader.position === 9)).toBe(false);
  expect(reader.seen).toEqual([6, 7, 8]);
  expect(await reader.catchUp()).toBe(true);
  expect(reader.seen).toEqual(range(6, 14));
});
