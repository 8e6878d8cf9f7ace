import { packageVersion } from '@tarmac/core';
import { readCatalog } from '@tarmac/engine/tables';
import { createManifest, hashOf, readManifest } from '@tarmac/lake';
import type { Exploration, Scope } from './exploration';
import { type Context, explore } from './explore';
import { renderExploration } from './page/page';

export interface PublishedExploration {
  readonly exploration: Exploration;
  /** The lake keys of the HTML report and of its JSON. */
  readonly reportKey: string;
  readonly jsonKey: string;
}

/** Explores the lake and keeps the result in it, so that asking again about the same data is free. */
export async function publishExploration(context: Context, scope: Scope): Promise<PublishedExploration> {
  const { lake } = context;
  const catalog = await readCatalog(lake);
  const data = Object.values(catalog.tables).map((partitions) => partitions.map(({ hash }) => hash));
  const prefix = `explorations/${hashOf({ data, scope, version: packageVersion() })}`;
  const keys = { reportKey: `${prefix}/report.html`, jsonKey: `${prefix}/exploration.json` };
  const earlier = await readManifest<Exploration>(lake, keys.jsonKey);
  if (earlier) return { exploration: earlier, ...keys };
  const exploration = await explore(context, catalog, scope);
  await lake.write(keys.reportKey, renderExploration(exploration));
  await createManifest(lake, keys.jsonKey, exploration);
  return { exploration, ...keys };
}
