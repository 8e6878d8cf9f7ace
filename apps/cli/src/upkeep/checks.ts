import { existsSync } from 'node:fs';
import { statfs } from 'node:fs/promises';
import { availableParallelism, tmpdir, totalmem } from 'node:os';
import { cachePath, TarmacError, toTarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { type Partition, readCatalog } from '@tarmac/engine/tables';
import { uniqueName } from '@tarmac/lake';
import { loadXgboost, XGBOOST_VERSION } from '@tarmac/learning/xgboost';
import { listModels, loadModel, readModelAliases } from '@tarmac/models';
import { filesInUse } from './leftovers';

export interface Check {
  readonly name: string;
  readonly ok: boolean;
  /** What was found, or what is wrong and how to mend it. */
  readonly detail: string;
}

const LEAST_SCRATCH_BYTES = 1e9;
const gigabytes = (bytes: number): string => `${(bytes / 1e9).toFixed(1)} GB`;
const absent = ({ lake }: StageContext): boolean => !lake.location.includes('://') && !existsSync(lake.location);

async function machine(): Promise<string> {
  const { bavail, bsize } = await statfs(tmpdir());
  const free = `${gigabytes(bavail * bsize)} free in ${tmpdir()}`;
  if (bavail * bsize < LEAST_SCRATCH_BYTES) {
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

async function writable(context: StageContext): Promise<string> {
  const { lake } = context;
  if (absent(context)) return `${lake.location} does not exist yet; the first ingest makes it`;
  const key = `tmp/${uniqueName()}`;
  await lake.write(key, '');
  await lake.remove(key);
  return `${lake.location} can be written`;
}

function describe(partitions: readonly Partition[], what: string): string {
  const rows = partitions.reduce((sum, partition) => sum + partition.rows, 0);
  return `${rows.toLocaleString('en-US')} ${what}${rows ? ` (${partitions[0]!.name} to ${partitions.at(-1)!.name})` : ''}`;
}

async function tables({ lake, duckdb, signal }: StageContext): Promise<string> {
  const catalog = await readCatalog(lake);
  const damaged: string[] = [];
  await duckdb.session(signal, async (session) => {
    for (const key of filesInUse(catalog)) {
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
