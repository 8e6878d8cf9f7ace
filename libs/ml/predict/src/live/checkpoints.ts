import { buffer } from 'node:stream/consumers';
import { Readable } from 'node:stream';
import { setImmediate as breathe } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createGzip, gunzip } from 'node:zlib';
import { messageOf, TarmacError } from '@tarmac/core';
import { createManifest, type Lake, readManifest } from '@tarmac/lake';
import type { StoredDay, TableDay } from './event-store';
import { inParts } from './event-tables';

const PREFIX = 'live/checkpoints';
/** A checkpoint stays this long after a newer one, for whoever is reading it. */
const KEEP_MS = 10 * 60_000;

/** The rows that the log's entries before `position` gave, less those that the lake's tables had by then. */
export interface Checkpoint {
  /** Names sort by position, and then by time. */
  readonly name: string;
  readonly position: number;
  readonly days: readonly TableDay[];
  /** When days were last folded into the tables. */
  readonly foldedMs: number;
}

export async function latestCheckpoint(lake: Lake): Promise<Checkpoint | undefined> {
  const last = (await lake.list(PREFIX)).findLast(({ key }) => key.endsWith('.json'));
  return last && readManifest<Checkpoint>(lake, last.key);
}

const rowsKey = (name: string): string => `${PREFIX}/${name}.jsonl.gz`;

function* linesOf(days: readonly StoredDay[]): Generator<string> {
  for (const { table, day, rows: all, news } of days) {
    for (const rows of inParts(all)) yield `${JSON.stringify({ table, day, rows, news: [] })}\n`;
    if (news.length) yield `${JSON.stringify({ table, day, rows: [], news })}\n`;
  }
}

/** Each checkpoint is right by itself, so replicas may write theirs in any order. */
export async function writeCheckpoint(
  lake: Lake,
  days: readonly StoredDay[],
  { position, foldedMs }: Pick<Checkpoint, 'position' | 'foldedMs'>,
): Promise<void> {
  const name = `${String(position).padStart(12, '0')}-${Date.now()}-${days.length}`;
  const lines = Readable.from(linesOf(days), { objectMode: false });
  await lake.write(rowsKey(name), await buffer(lines.pipe(createGzip({ level: 1 }))));
  const checkpoint: Checkpoint = { name, position, foldedMs, days: days.map(({ table, day }) => ({ table, day })) };
  await createManifest(lake, `${PREFIX}/${name}.json`, checkpoint);
  await removeReplaced(lake);
}

async function removeReplaced(lake: Lake): Promise<void> {
  const entries = await lake.list(PREFIX);
  const manifests = entries.filter(({ key }) => key.endsWith('.json'));
  const newest = manifests.at(-1)!.modified.getTime();
  const settled = manifests.findLast(({ modified }) => newest - modified.getTime() > KEEP_MS);
  for (const { key } of entries) if (settled && key < settled.key) await lake.remove(key);
}

/** A day may come in several parts. */
export async function rowsOfCheckpoint(lake: Lake, { name }: Checkpoint): Promise<StoredDay[]> {
  const text = await promisify(gunzip)((await lake.read(rowsKey(name))) ?? '', { chunkSize: 2 ** 20 }).catch(
    (error: unknown) => {
      throw new TarmacError(
        'invalid_input',
        `this checkpoint of pushed events is missing or damaged (${messageOf(error)}).`,
        {
          file: lake.address(rowsKey(name)),
          fix: `Restore it, or remove ${name}.json beside it to start from the checkpoint before.`,
        },
      );
    },
  );
  const days: StoredDay[] = [];
  for (let start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
    days.push(JSON.parse(text.toString('utf8', start, end)) as StoredDay);
    await breathe();
  }
  return days;
}
