import { DEFAULT_RECIPE, loadRecipe } from '@tarmac/models/recipes';
import type { TrainRequest } from '../backend/backend';
import type { GlobalOptions } from '../shell/options';
import { performOnBackend } from '../shell/perform';
import { describeTraining } from '../text/training';

/** What `addTrainOptions` gives. */
export interface TrainFlags {
  readonly recipe?: string;
  readonly set?: readonly string[];
  readonly engine?: 'duckdb' | 'spark';
  readonly audit?: boolean;
  readonly promote?: boolean;
  readonly report?: string;
}

/** Reads and checks the recipe. A command that has other work to do first calls this before it, to fail early. */
export async function trainRequestOf(flags: TrainFlags): Promise<TrainRequest> {
  const { recipe = DEFAULT_RECIPE, set = [], engine, audit = false, report: reportFile } = flags;
  const promote = flags.promote === undefined ? 'auto' : flags.promote ? 'always' : 'never';
  return { recipe: await loadRecipe(recipe, set), set, engine, audit, promote, reportFile };
}

export function trainCommand(flags: GlobalOptions & TrainFlags): Promise<void> {
  return performOnBackend(flags, async (backend) => {
    const request = await trainRequestOf(flags);
    const result = await (await backend.pipeline()).train(request);
    return { json: result, text: describeTraining(result) };
  });
}
