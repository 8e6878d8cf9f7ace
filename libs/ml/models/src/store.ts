import { TarmacError } from '@tarmac/core';
import { createManifest, type Lake, readManifest } from '@tarmac/lake';
import type { Head, Heads } from './forecast/forecaster';
import type { Bundle, ModelManifest } from './manifest';

const ID = /^[0-9a-f]{12}$/;
const SHORTEST_PREFIX = 4;

const folderOf = (id: string): string => `models/${id}`;
const manifestKey = (id: string): string => `${folderOf(id)}/model.json`;
const bundleKey = (id: string): string => `${folderOf(id)}/bundle.json`;
const weightsKey = (id: string): string => `${folderOf(id)}/weights.bin`;
const headKey = (id: string, head: string): string => `${folderOf(id)}/${head}.bin`;

export function reportKey(id: string): string {
  return `${folderOf(id)}/report.html`;
}

export interface ModelFiles {
  readonly bundle: Bundle;
  readonly weights: Uint8Array;
  /** A forecast's further trees. */
  readonly heads?: Heads<Uint8Array> | undefined;
}

/** Publishes a model. Two processes that train the same one write the same files, and the first manifest stands. */
export async function saveModel(
  lake: Lake,
  manifest: ModelManifest,
  { bundle, weights, heads, report }: ModelFiles & { readonly report: string },
): Promise<void> {
  const id = manifest.model_id;
  await Promise.all([
    lake.write(bundleKey(id), JSON.stringify(bundle)),
    lake.write(weightsKey(id), weights),
    lake.write(reportKey(id), report),
    ...Object.entries({ ...heads }).map(([head, trees]) => trees && lake.write(headKey(id, head), trees)),
  ]);
  await createManifest(lake, manifestKey(id), manifest);
}

/** The model with exactly this id, if the lake has it. */
export async function findModel(lake: Lake, id: string): Promise<ModelManifest | undefined> {
  return ID.test(id) ? readManifest<ModelManifest>(lake, manifestKey(id)) : undefined;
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

async function readHeads(lake: Lake, id: string, cancels: boolean): Promise<Heads<Uint8Array>> {
  const read = async (head: Head): Promise<Uint8Array> => {
    const trees = await lake.read(headKey(id, head));
    if (!trees?.length) throw damagedModel(lake, id, new Error(`${head} is gone.`));
    return trees;
  };
  const [any_lead, severity, earliness] = await Promise.all([read('any_lead'), read('severity'), read('earliness')]);
  return { any_lead, severity, earliness, cancellation: cancels ? await read('cancellation') : undefined };
}

export async function readModelFiles(lake: Lake, id: string): Promise<ModelFiles> {
  const files = await readOwnFiles(lake, id);
  const { forecast } = files.bundle;
  return { ...files, heads: forecast && (await readHeads(lake, id, forecast.cancelled !== null)) };
}

async function readOwnFiles(lake: Lake, id: string): Promise<ModelFiles> {
  const [bundle, weights] = await Promise.all([lake.read(bundleKey(id)), lake.read(weightsKey(id))]);
  try {
    if (!bundle || !weights?.length) throw new Error('A file is gone.');
    return { bundle: JSON.parse(bundle.toString('utf8')) as Bundle, weights };
  } catch (error) {
    throw damagedModel(lake, id, error);
  }
}

/** The manifest goes first, so that a crash leaves no model that lacks its files. */
export async function removeModelFiles(lake: Lake, id: string): Promise<void> {
  await lake.remove(manifestKey(id));
  await lake.remove(folderOf(id));
}
