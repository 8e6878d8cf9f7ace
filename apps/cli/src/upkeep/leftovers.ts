import { type Catalog, readCatalog } from '@tarmac/engine/tables';
import { type Lake, type LakeEntry, readManifest } from '@tarmac/lake';

/** A command that is still running may have written, or be reading, anything younger. */
const SETTLED_MS = 24 * 60 * 60 * 1000;
const DATA_PREFIXES = ['raw', 'tables', 'tmp'];

export interface Leftovers {
  /** Manifests come before their files. */
  readonly keys: readonly string[];
  readonly bytes: number;
}

export function filesInUse({ tables, sources = [] }: Catalog): Set<string> {
  return new Set([
    ...Object.values(tables).flatMap((partitions) => partitions.flatMap(({ files }) => files)),
    ...sources.flatMap(({ parts, rejectFiles, manifest }) =>
      [...parts.flatMap(({ files }) => files), ...rejectFiles, manifest ?? []].flat(),
    ),
  ]);
}

/** The files of the joins that are young enough to keep. */
async function freshJoins(lake: Lake, manifests: readonly LakeEntry[]): Promise<string[]> {
  const read = await Promise.all(manifests.map(({ key }) => readManifest<{ files: string[] }>(lake, key)));
  return read.flatMap((manifest) => manifest?.files ?? []);
}

/**
 * What nothing needs: the files of interrupted commands and of months that were replaced, and saved joins, which the
 * next training makes again. Only what is over a day old counts.
 */
export async function findLeftovers(lake: Lake, now = Date.now()): Promise<Leftovers> {
  const settled = ({ modified }: LakeEntry): boolean => now - modified.getTime() > SETTLED_MS;
  const joins = await lake.list('features');
  const isManifest = ({ key }: LakeEntry): boolean => key.endsWith('.json');
  const kept = new Set([
    ...filesInUse(await readCatalog(lake)),
    ...(await freshJoins(
      lake,
      joins.filter((entry) => isManifest(entry) && !settled(entry)),
    )),
  ]);
  const data = (await Promise.all(DATA_PREFIXES.map((prefix) => lake.list(prefix)))).flat();
  const unused = [...joins, ...data].filter((entry) => settled(entry) && !kept.has(entry.key));
  return {
    keys: unused.sort((a, b) => Number(isManifest(b)) - Number(isManifest(a))).map(({ key }) => key),
    bytes: unused.reduce((sum, { bytes }) => sum + bytes, 0),
  };
}

export async function removeLeftovers(lake: Lake, { keys }: Leftovers): Promise<void> {
  for (const key of keys) await lake.remove(key);
}
