import { hashOf, type Lake } from '@tarmac/lake';
import { type Catalog, catalogOf, withAllTables } from './catalog';
import type { Source } from './sources';

function ingestedFiles({ sources = [] }: Catalog): Source[] {
  return sources.filter(({ pushed }) => !pushed);
}

/** All that an ingest can change of a source, in ways that bear on the tables. */
function stateOf({ id, batch, replaces, partial }: Source): string {
  return hashOf([id, batch, replaces, partial]);
}

/** The ingested files that a catalog has, and an earlier one has not or has otherwise. */
export function ingestedSince(earlier: Catalog, catalog: Catalog): Source[] {
  const had = new Set(ingestedFiles(earlier).map(stateOf));
  return ingestedFiles(catalog).filter((source) => !had.has(stateOf(source)));
}

/** The version before the ingest that led to a catalog. One that does not say is compared with those before it. */
async function versionBefore(lake: Lake, catalog: Catalog, version: number): Promise<number> {
  if (catalog.previous !== undefined) return catalog.previous;
  for (let earlier = version - 1; earlier > 0; earlier--) {
    const content = await catalogOf(lake).readVersion(earlier);
    if (!content || ingestedSince(content, catalog).length) return earlier;
  }
  return 0;
}

export interface LastIngest {
  /** Names the ingested files as they now stand. */
  readonly id: string;
  readonly files: readonly string[];
  /** The catalog that `tarmac undo` would bring back. Its files must be kept. */
  readonly before: Catalog;
}

/** The last ingest that led to a version of the catalog. Undefined if there was none, or the version before is gone. */
export async function lastIngestOf(lake: Lake, catalog: Catalog, version: number): Promise<LastIngest | undefined> {
  if (ingestedFiles(catalog).length === 0) return undefined;
  const previous = await versionBefore(lake, catalog, version);
  const stored = await catalogOf(lake).readVersion(previous);
  if (previous > 0 && !stored) return undefined;
  const earlier = withAllTables(stored);
  return {
    id: hashOf(ingestedFiles(catalog).map(stateOf)),
    files: ingestedSince(earlier, catalog).map(({ name }) => name),
    before: { ...earlier, previous: await versionBefore(lake, earlier, previous) },
  };
}

export async function readLastIngest(lake: Lake): Promise<LastIngest | undefined> {
  const { content, version } = await catalogOf(lake).latest();
  return content && lastIngestOf(lake, content, version);
}
