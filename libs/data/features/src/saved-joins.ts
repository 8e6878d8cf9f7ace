import type { StageContext } from '@tarmac/engine';
import { createManifest, markUsed, readManifest } from '@tarmac/lake';
import type { JoinMonth } from './join-plan';

export interface SavedMonth {
  readonly month: string;
  readonly files: readonly string[];
  readonly rows: number;
}

/** Each engine keeps its own result, so that asking for an engine always runs it. */
function manifestKey({ engine }: StageContext, { hash }: JoinMonth): string {
  return `features/${hash}-${engine.name}.json`;
}

export async function saveMonth(context: StageContext, month: JoinMonth, saved: SavedMonth): Promise<void> {
  await createManifest(context.lake, manifestKey(context, month), saved);
}

/** The saved join of each month, marked as in use. One whose files are gone is forgotten, so that it is made again. */
export async function useSavedMonths(
  context: StageContext,
  months: readonly JoinMonth[],
): Promise<(SavedMonth | undefined)[]> {
  const { lake } = context;
  const use = async (month: JoinMonth): Promise<SavedMonth | undefined> => {
    const key = manifestKey(context, month);
    await markUsed(lake, key);
    const saved = await readManifest<SavedMonth>(lake, key);
    const folders = new Set(saved?.files.map((file) => file.slice(0, file.lastIndexOf('/'))));
    const present = (await Promise.all([...folders].map((folder) => lake.list(folder)))).flat().map(({ key }) => key);
    if (!saved || saved.files.every((file) => present.includes(file))) return saved;
    await lake.remove(key);
    return undefined;
  };
  return Promise.all(months.map(use));
}
