import type { Lake } from '@tarmac/lake';
import { compareModels as compare } from '@tarmac/models';
import { saveComparison, type SavedComparison } from './pages';

export type Comparison = SavedComparison;

/** Use `compareModels` of @tarmac/models, and then `saveComparison`. */
export async function compareModels(lake: Lake, ids: readonly string[]): Promise<SavedComparison> {
  return saveComparison(lake, await compare(lake, ids));
}
