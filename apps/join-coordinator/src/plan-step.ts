import { TarmacError } from '@tarmac/core';
import { type Catalog, readCatalog } from '@tarmac/engine/tables';
import { type FeatureSpec, planJoin, selectFeatures } from '@tarmac/features';
import { hashOf } from '@tarmac/lake';
import { featureRequestOf, isForecast, type Recipe, variantsOf } from '@tarmac/models/recipes';
import type { Step } from '@tarmac/runs';
import { atEveryLead } from '@tarmac/training';

/** Training says best what is wrong with a recipe that this lake cannot feed, so that is left to it. */
function specsOf(recipe: Recipe, catalog: Catalog): FeatureSpec[] {
  try {
    const { spec } = selectFeatures(featureRequestOf(recipe), catalog);
    return isForecast(recipe) ? [spec, ...atEveryLead(spec)] : [spec];
  } catch (error) {
    if (error instanceof TarmacError) return [];
    throw error;
  }
}

/** Fans the join out by month, each task with the margins that its windows need. Spark shares out the work itself. */
export const planStep: Step = async ({ lake, report }, { settings }) => {
  if (settings.engine === 'spark') return { next: [] };
  const catalog = await readCatalog(lake);
  const specs = variantsOf(settings.recipe!).flatMap(({ recipe }) => specsOf(recipe, catalog));
  const distinct = new Map(specs.map((spec) => [hashOf(spec), spec]));
  const tasks = [...distinct.values()].flatMap((spec) => planJoin(spec, catalog));
  if (tasks.length > 1) report({ kind: 'note', message: `The join is shared out as ${tasks.length} tasks.` });
  return { next: tasks };
};
