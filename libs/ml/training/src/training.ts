import type { Session, StageContext } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import type { FeatureTable } from '@tarmac/features';
import type { Recipe } from '@tarmac/models/recipes';
import type { Notes } from './notes';
import { examplesStep } from './rows/examples';

/** One recipe's work on one feature table. Every step takes it, and then what earlier steps gave. */
export interface Training extends StageContext {
  readonly recipe: Recipe;
  readonly notes: Notes;
  readonly table: FeatureTable;
  /** It has the feature table with its labels, as the view `examples`. */
  readonly session: Session;
}

/** Opens a session on a feature table for the time of some work. */
export function withExamples<T>(
  setting: Omit<Training, 'session'>,
  work: (training: Training) => Promise<T>,
): Promise<T> {
  const { duckdb, lake, signal, recipe, table } = setting;
  return duckdb.session(signal, async (session) => {
    await session.attach('features', await Promise.all(table.files.map((key) => lake.localPath(key))));
    await session.define(examplesStep(recipe.target, duckDbDialect));
    return work({ ...setting, session });
  });
}
