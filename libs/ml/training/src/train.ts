import type { StageContext } from '@tarmac/engine';
import { readCatalog } from '@tarmac/engine/tables';
import {
  type ModelManifest,
  offerModel,
  type Promotion,
  refuseHindsight,
  reportKey,
  type ModelAliases,
} from '@tarmac/models';
import { type Recipe, variantsOf } from '@tarmac/models/recipes';
import { type Audit, audit } from './experiments/audit';
import { runExperiment } from './experiments/sweep';
import { withoutRepeats } from './notes';
import type { SavedComparison } from './pages';

export interface TrainOptions {
  /** Also trains with only known facts, a split in time and untouched test days. */
  readonly audit?: boolean;
  readonly promote?: Promotion;
}

/** The model that stands for the recipe, and what else was done. It is plain JSON. */
export interface TrainResult extends ModelManifest {
  /** Where a person finds the model's report. */
  readonly report: string;
  /** The lake had this very model already. */
  readonly reused: boolean;
  readonly standing: ModelAliases;
  readonly experiment?: SavedComparison;
  readonly audit?: Audit;
}

/** Joins, fits, tests and saves what a recipe asks for, and offers the model for use. */
export async function train(stage: StageContext, recipe: Recipe, options: TrainOptions = {}): Promise<TrainResult> {
  const { promote = 'auto' } = options;
  if (promote === 'always' && variantsOf(recipe).some((variant) => variant.recipe.allow_hindsight)) {
    throw refuseHindsight(`The recipe ${recipe.name}`);
  }
  const context = withoutRepeats(stage);
  const { lake } = context;
  const catalog = await readCatalog(lake);
  const { chosen, comparison } = await runExperiment(context, recipe, catalog);
  const { manifest, reused } = chosen;
  const audited = options.audit ? await audit(context, manifest, catalog) : undefined;
  const standing = await offerModel(lake, manifest, promote);
  const report = lake.address(reportKey(manifest.model_id));
  return { ...manifest, report, reused, standing, experiment: comparison, audit: audited };
}
