import type { Lake } from './lake';
import { manifestText } from './manifest';

export type Files = Readonly<Record<string, Uint8Array | string>>;

export interface Publication {
  readonly folder: string;
  /** By their names in the folder. */
  readonly files: Files;
  readonly manifestName: string;
  readonly manifest: object;
}

const CLAIM = 'unfinished.bin';

/** One line of JSON with the files' names and sizes, and then their bytes. */
function pack(files: Files): Buffer {
  const bodies = Object.values(files).map((body) => Buffer.from(body));
  const sizes = Object.keys(files).map((name, index) => [name, bodies[index]!.length]);
  return Buffer.concat([Buffer.from(`${JSON.stringify(sizes)}\n`), ...bodies]);
}

function unpack(packed: Buffer): Map<string, Buffer> {
  let end = packed.indexOf('\n') + 1;
  const sizes = JSON.parse(packed.toString('utf8', 0, end)) as [string, number][];
  return new Map(sizes.map(([name, size]) => [name, packed.subarray(end, (end += size))]));
}

/**
 * Publishes files under fixed names, where racing writers may have different bytes. The first to store all of its own as
 * one object wins, and every writer then writes those. So the files and the manifest are all one writer's, and the next
 * finishes what a killed one began. A folder that has its manifest is left as it is.
 */
export async function publishOnce(lake: Lake, { folder, files, manifestName, manifest }: Publication): Promise<void> {
  const [claimKey, manifestKey] = [`${folder}/${CLAIM}`, `${folder}/${manifestName}`];
  const own = pack({ ...files, [manifestName]: manifestText(manifest) });
  const claim = (await lake.create(claimKey, own)) ? own : await lake.read(claimKey);
  // A claim goes only after its manifest has come, so the manifest is looked for last.
  if (!(await lake.read(manifestKey))) {
    if (!claim) return publishOnce(lake, { folder, files, manifestName, manifest });
    const winner = unpack(claim);
    const others = [...winner].filter(([name]) => name !== manifestName);
    await Promise.all(others.map(([name, body]) => lake.write(`${folder}/${name}`, body)));
    await lake.create(manifestKey, winner.get(manifestName)!);
  }
  await lake.remove(claimKey);
}
