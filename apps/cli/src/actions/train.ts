import type { StageContext } from '@tarmac/engine';
import { reportKey } from '@tarmac/models';
import { DEFAULT_RECIPE, loadRecipe, type Recipe } from '@tarmac/models/recipes';
import { recordRun } from '@tarmac/runs';
import { withEngine } from '@tarmac/spark';
import { train, type TrainResult } from '@tarmac/training';
import type { GlobalOptions } from '../shell/options';
import { type Outcome, performOnLake } from '../shell/perform';
import { deliverReport } from './report-file';
import { describeTraining } from './train-text';

export interface TrainFlags {
  readonly recipe?: string;
  readonly set?: readonly string[];
  readonly engine: 'duckdb' | 'spark';
  readonly audit?: boolean;
  readonly promote?: boolean;
  readonly report?: string;
}

/** Reads and checks the recipe. A command that has other work to do first calls this before it, to fail early. */
export function recipeOf({ recipe = DEFAULT_RECIPE, set }: TrainFlags): Promise<Recipe> {
  return loadRecipe(recipe, set);
}

/** Trains on the context's engine. The caller chooses that engine, and records the run. */
export async function trainOutcome(
  context: StageContext,
  flags: TrainFlags,
  recipe: Recipe,
): Promise<Outcome & { readonly json: TrainResult }> {
  const promote = flags.promote === undefined ? 'auto' : flags.promote ? 'always' : 'never';
  const trained = await train(context, recipe, { audit: flags.audit, promote });
  const result = { ...trained, report: await deliverReport(context.lake, reportKey(trained.model_id), flags.report) };
  return { json: result, text: describeTraining(result) };
}

export async function trainCommand(options: GlobalOptions & TrainFlags): Promise<void> {
  const recipe = await recipeOf(options);
  const { engine, set = [], audit = false } = options;
  const settings = { recipe: recipe.name, set, engine, audit };
  return performOnLake(options, (opened) =>
    recordRun<Awaited<ReturnType<typeof trainOutcome>>>(
      opened,
      { kind: 'train', settings, summarize: ({ json: { model_id, rows, metrics } }) => ({ model_id, rows, metrics }) },
      (recorded, runId) => withEngine(recorded, engine, (context) => trainOutcome(context, options, recipe), { runId }),
    ),
  );
}
