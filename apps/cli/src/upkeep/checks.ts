import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { availableParallelism, tmpdir, totalmem } from 'node:os';
import { dirname } from 'node:path';
import { cachePath, TarmacError, toTarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { filesOf, type Partition, readCatalog } from '@tarmac/engine/tables';
import { uniqueName } from '@tarmac/lake';
import { loadXgboost, XGBOOST_VERSION } from '@tarmac/learning/xgboost';
import { listModels, loadModel, readModelAliases } from '@tarmac/models';

export interface Check {
  readonly name: string;
  readonly ok: boolean;
  /** What was found, or what is wrong and how to mend it. */
  readonly detail: string;
}

const LEAST_SCRATCH_BYTES = 1e9;
/** Room for a few months of flights and a model. */
const LEAST_LAKE_BYTES = 1e8;
/** An empty file fits on a full disk, and within a quota that is used up. */
const PROBE_BYTES = 2 ** 20;
const gigabytes = (bytes: number): string => `${(bytes / 1e9).toFixed(1)} GB`;
const nearestFolder = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestFolder(dirname(path));

async function freeBytes(path: string): Promise<number> {
  const { bavail, bsize } = await statfs(path);
  return bavail * bsize;
}

async function machine(): Promise<string> {
  const bytes = await freeBytes(tmpdir());
  const free = `${gigabytes(bytes)} free in ${tmpdir()}`;
  if (bytes < LEAST_SCRATCH_BYTES) {
    throw new TarmacError('unavailable', `Only ${free}, where large jobs spill.`, { fix: 'Free some, or set TMPDIR.' });
  }
  return `Node ${process.versions.node}, ${availableParallelism()} cores, ${gigabytes(totalmem())} of memory, ${free}`;
}

function duckDb({ duckdb, signal }: StageContext): Promise<string> {
  return duckdb.session(signal, async (session) => (await session.one<{ v: string }>('SELECT version() AS v')).v);
}

async function xgboost({ signal, report }: StageContext): Promise<string> {
  await loadXgboost({ signal, onFetch: () => report({ kind: 'progress', message: 'Fetching XGBoost' }) });
  return `${XGBOOST_VERSION}, in ${cachePath()}`;
}

async function roomFor(folder: string): Promise<string> {
  const bytes = await freeBytes(nearestFolder(folder));
  if (bytes >= LEAST_LAKE_BYTES) return `${gigabytes(bytes)} free`;
  throw new TarmacError('unavailable', `its disk is full or nearly so, with ${Math.floor(bytes / 1e6)} MB free.`, {
    file: folder,
    fix: 'Free some space, as `tarmac doctor --clean` may, or move the lake to another disk.',
  });
}

async function writable({ lake }: StageContext): Promise<string> {
  const room = lake.location.includes('://') ? '' : ` (${await roomFor(lake.location)})`;
  if (room && !existsSync(lake.location))
    return `${lake.location} does not exist yet; the first ingest makes it${room}`;
  const key = `tmp/${uniqueName()}`;
  await lake.write(key, randomBytes(PROBE_BYTES));
  await lake.remove(key);
  return `${lake.location} can be written${room}`;
}

function describe(partitions: readonly Partition[], what: string): string {
  const rows = partitions.reduce((sum, partition) => sum + partition.rows, 0);
  return `${rows.toLocaleString('en-US')} ${what}${rows ? ` (${partitions[0]!.name} to ${partitions.at(-1)!.name})` : ''}`;
}

async function tables({ lake, duckdb, signal }: StageContext): Promise<string> {
  const catalog = await readCatalog(lake);
  const damaged: string[] = [];
  await duckdb.session(signal, async (session) => {
    for (const key of filesOf(catalog)) {
      const open = (path: string): Promise<void> | undefined =>
        key.endsWith('.parquet') ? session.attach('probe', [path]) : undefined;
      await lake
        .localPath(key)
        .then(open)
        .catch(() => damaged.push(lake.address(key)));
    }
  });
  if (damaged.length === 0)
    return `${describe(catalog.tables.flights, 'flights')}, ${describe(catalog.tables.weather, 'weather reports')}`;
  throw new TarmacError('not_found', `Missing or damaged: ${damaged.join(', ')}.`, {
    fix: 'Restore them, or ingest the data into a new lake.',
  });
}

async function models({ lake }: StageContext): Promise<string> {
  const manifests = await listModels(lake);
  for (const { model_id: id } of manifests) (await loadModel(lake, id)).close();
  const { default: used } = await readModelAliases(lake);
  return manifests.length ? `all ${manifests.length} load; \`predict\` uses ${used ?? 'none of them'}` : 'none yet';
}

const CHECKS = { machine, DuckDB: duckDb, XGBoost: xgboost, lake: writable, tables, models };
export const CONTENT_CHECKS: readonly string[] = ['tables', 'models'] satisfies (keyof typeof CHECKS)[];

/** Tries everything that the main job needs, and opens every file that the lake lists. */
export async function runChecks(context: StageContext): Promise<Check[]> {
  const checks: Check[] = [];
  for (const [name, check] of Object.entries(CHECKS)) {
    try {
      checks.push({ name, ok: true, detail: await check(context) });
    } catch (error) {
      context.signal.throwIfAborted();
      checks.push({ name, ok: false, detail: toTarmacError(error).message });
    }
  }
  return checks;
}
