import { catalogOf, filesOf, readLastIngest } from '@tarmac/engine/tables';
import { type Lake, type LakeEntry, readManifest, useKey } from '@tarmac/lake';

/** A command that is still running may be using anything that was written, used or replaced more recently. */
const SETTLED_MS = 24 * 60 * 60 * 1000;
const JOINS = 'features';
const DATA_PREFIXES = [JOINS, 'raw', 'tables', 'tmp'];

export interface Leftovers {
  readonly keys: readonly string[];
  readonly bytes: number;
}

const isJoinManifest = (key: string): boolean => key.startsWith(`${JOINS}/`) && key.endsWith('.json');

function recentKeys(entries: readonly LakeEntry[], since: number): Set<string> {
  return new Set(entries.filter(({ modified }) => modified.getTime() >= since).map(({ key }) => key));
}

async function filesOfJoin(lake: Lake, key: string): Promise<readonly string[]> {
  return (await readManifest<{ files: string[] }>(lake, key))?.files ?? [];
}

/**
 * What nothing needs: the files of interrupted commands and of months that were replaced, and saved joins, which the
 * next training makes again. Only what has not been written, used or listed by the catalog for a day counts,
 * and never what `undo` needs to take back the last ingest.
 */
export async function findLeftovers(lake: Lake): Promise<Leftovers> {
  const since = Date.now() - SETTLED_MS;
  const entries = (await Promise.all(DATA_PREFIXES.map((prefix) => lake.list(prefix)))).flat();
  const kept = recentKeys(entries, since);
  for (const { key } of entries) {
    if (!isJoinManifest(key) || !(kept.has(key) || kept.has(useKey(key)))) continue;
    for (const file of [key, ...(await filesOfJoin(lake, key))]) kept.add(file);
  }
  for await (const catalog of catalogOf(lake).versionsSince(since)) for (const file of filesOf(catalog)) kept.add(file);
  const last = await readLastIngest(lake);
  for (const file of last ? filesOf(last.before) : []) kept.add(file);
  const unused = entries.filter(({ key }) => !kept.has(key));
  return { keys: unused.map(({ key }) => key), bytes: unused.reduce((sum, { bytes }) => sum + bytes, 0) };
}

/**
 * A reader marks a join and then reads its manifest, and this removes the manifest and then looks for the mark. So one
 * of the two always notices the other. Gives the keys of the joins that have just been taken up.
 */
async function withdrawJoins(lake: Lake, manifestKeys: readonly string[]): Promise<Set<string>> {
  const withdrawn = new Map<string, Buffer>();
  for (const key of manifestKeys) {
    const manifest = await lake.read(key);
    if (manifest) withdrawn.set(key, manifest);
    await lake.remove(key);
  }
  const recent = recentKeys(await lake.list(JOINS), Date.now() - SETTLED_MS);
  for (const [key, manifest] of withdrawn) {
    if (!recent.has(useKey(key))) continue;
    await lake.create(key, manifest);
    for (const file of [key, ...(JSON.parse(manifest.toString()) as { files: string[] }).files]) recent.add(file);
  }
  return recent;
}

export async function removeLeftovers(lake: Lake, { keys }: Leftovers): Promise<void> {
  const spared = await withdrawJoins(lake, keys.filter(isJoinManifest));
  for (const key of keys) if (!spared.has(key) && !isJoinManifest(key)) await lake.remove(key);
}
