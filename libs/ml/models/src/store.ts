import { TarmacError } from '@tarmac/core';
import { type Lake, publishOnce, readManifest } from '@tarmac/lake';
import { type Head, type Heads, mapHeads } from './forecast/forecaster';
import type { Bundle, ModelManifest } from './manifest';

const ID = /^[0-9a-f]{12}$/;
const SHORTEST_PREFIX = 4;

const folderOf = (id: string): string => `models/${id}`;
const [MANIFEST, BUNDLE, WEIGHTS, REPORT] = ['model.json', 'bundle.json', 'weights.bin', 'report.html'];
const headFile = (head: string): string => `${head}.bin`;
const keyOf = (id: string, name: string): string => `${folderOf(id)}/${name}`;

export function reportKey(id: string): string {
  return keyOf(id, REPORT);
}

export interface ModelFiles {
  readonly bundle: Bundle;
  readonly weights: Uint8Array;
  /** A forecast's further trees. */
  readonly heads?: Heads<Uint8Array> | undefined;
}

/** Publishes a model. Two fits of one id may differ, as on Spark. The first is kept whole, and this gives its manifest. */
export async function saveModel(
  lake: Lake,
  manifest: ModelManifest,
  { bundle, weights, heads, report }: ModelFiles & { readonly report: string },
): Promise<ModelManifest> {
  const headFiles = Object.entries({ ...heads }).flatMap(([head, trees]) =>
    trees ? [[headFile(head), trees] as const] : [],
  );
  const files = {
    [BUNDLE]: JSON.stringify(bundle),
    [WEIGHTS]: weights,
    [REPORT]: report,
    ...Object.fromEntries(headFiles),
  };
  await publishOnce(lake, { folder: folderOf(manifest.model_id), files, manifestName: MANIFEST, manifest });
  return readModel(lake, manifest.model_id);
}

/** The model with exactly this id, if the lake has it. */
export async function findModel(lake: Lake, id: string): Promise<ModelManifest | undefined> {
  return ID.test(id) ? readManifest<ModelManifest>(lake, keyOf(id, MANIFEST)) : undefined;
}

export async function modelIds(lake: Lake): Promise<string[]> {
  return (await lake.list('models')).flatMap(({ key }) => /^models\/(\w+)\/model\.json$/.exec(key)?.[1] ?? []);
}

/** The newest first. */
export async function listModels(lake: Lake): Promise<ModelManifest[]> {
  const manifests = await Promise.all((await modelIds(lake)).map((id) => findModel(lake, id)));
  return manifests.flatMap((manifest) => manifest ?? []).sort((a, b) => b.created_utc.localeCompare(a.created_utc));
}

/** The model with this id, or the only one whose id starts so. */
export async function readModel(lake: Lake, id: string): Promise<ModelManifest> {
  const exact = await findModel(lake, id);
  if (exact) return exact;
  const matches = id.length < SHORTEST_PREFIX ? [] : (await modelIds(lake)).filter((each) => each.startsWith(id));
  const only = matches.length === 1 && (await findModel(lake, matches[0]!));
  if (only) return only;
  const reason = matches.length > 1 ? 'Several models have an id that starts with' : 'The lake has no model';
  throw new TarmacError('not_found', `${reason} ${JSON.stringify(id.slice(0, 100))}.`, {
    fix: '`tarmac models list` shows them all.',
  });
}

export function damagedModel(lake: Lake, id: string, cause: unknown): TarmacError {
  return new TarmacError('invalid_input', "the model's files are missing or damaged.", {
    file: lake.address(folderOf(id)),
    fix: `Run \`tarmac models delete ${id}\`, and train it again.`,
    cause,
  });
}

async function readHead(lake: Lake, id: string, head: Head): Promise<Uint8Array> {
  const trees = await lake.read(keyOf(id, headFile(head)));
  if (!trees?.length) throw damagedModel(lake, id, new Error(`${head} is gone.`));
  return trees;
}

export async function readModelFiles(lake: Lake, id: string): Promise<ModelFiles> {
  const files = await readOwnFiles(lake, id);
  const { forecast } = files.bundle;
  return { ...files, heads: forecast && (await mapHeads(forecast, (head) => readHead(lake, id, head))) };
}

async function readOwnFiles(lake: Lake, id: string): Promise<ModelFiles> {
  const [bundle, weights] = await Promise.all([lake.read(keyOf(id, BUNDLE)), lake.read(keyOf(id, WEIGHTS))]);
  try {
    if (!bundle || !weights?.length) throw new Error('A file is gone.');
    return { bundle: JSON.parse(bundle.toString('utf8')) as Bundle, weights };
  } catch (error) {
    throw damagedModel(lake, id, error);
  }
}

/** The manifest goes first, so that a crash leaves no model that lacks its files. */
export async function removeModelFiles(lake: Lake, id: string): Promise<void> {
  await lake.remove(keyOf(id, MANIFEST));
  await lake.remove(folderOf(id));
}
