import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import type { Catalog } from '@tarmac/engine/tables';
import { meritOf } from '@tarmac/learning';
import { compareManifests, type ModelManifest, testSetOf } from '@tarmac/models';
import { mainMetricOf, type Recipe, type Settings, type Variant, variantsOf } from '@tarmac/models/recipes';
import { adapt } from './adapt';
import { saveComparison, type SavedComparison } from '../pages';
import { type Trained, trainModel } from '../train-model';

export interface Experiment {
  /** The model that stands for the recipe. */
  readonly chosen: Trained;
  /** Only of a recipe that has a sweep. */
  readonly comparison?: SavedComparison;
}

/** Puts a label before the progress of one model among several. */
export function labelled(context: StageContext, label: string): StageContext {
  const report: StageContext['report'] = (event) =>
    context.report(event.kind === 'progress' ? { ...event, message: `${label}: ${event.message}` } : event);
  return { ...context, report };
}

function validationMerit({ metrics, tuning, recipe }: ModelManifest): number {
  const metric = mainMetricOf(recipe);
  return meritOf(metric, metrics.validation?.[metric] ?? tuning?.trials.find(({ chosen }) => chosen)?.score);
}

/** The best of those that have the same test set as the first, by validation and never by the test. */
function choose(models: readonly Trained[]): Trained {
  const peers = models.filter(({ manifest }) => testSetOf(manifest) === testSetOf(models[0]!.manifest));
  return peers.sort((a, b) => Math.sign(validationMerit(b.manifest) - validationMerit(a.manifest)))[0]!;
}

const spelled = (settings: Settings): string =>
  Object.entries(settings)
    .map(([key, value]) => `${key}=${typeof value === 'string' ? value : JSON.stringify(value)}`)
    .join(', ');

/** One variant that this lake cannot feed is no reason to lose the others. */
async function attempt(
  context: StageContext,
  { recipe, settings }: Variant,
  catalog: Catalog,
): Promise<Trained | string> {
  try {
    return await trainModel(context, recipe, catalog);
  } catch (error) {
    if (!(error instanceof TarmacError) || error.code !== 'invalid_input') throw error;
    const message = `No model for ${spelled(settings)}. ${error.reason}`;
    context.report({ kind: 'warning', message });
    return message;
  }
}

/** Trains a recipe's model, or one for each variant of its sweep. The first must succeed. */
export async function runExperiment(context: StageContext, recipe: Recipe, catalog: Catalog): Promise<Experiment> {
  const variants: Variant[] = [];
  for (const variant of variantsOf(recipe))
    variants.push({ ...variant, recipe: await adapt(context, variant.recipe, catalog) });
  if (variants.length === 1) return { chosen: await trainModel(context, variants[0]!.recipe, catalog) };
  const outcomes: (Trained | string)[] = [];
  for (const [index, variant] of variants.entries()) {
    const watched = labelled(context, `Model ${index + 1} of ${variants.length}`);
    outcomes.push(await (index ? attempt(watched, variant, catalog) : trainModel(watched, variant.recipe, catalog)));
  }
  const models = outcomes.filter((outcome) => typeof outcome !== 'string');
  const failures = outcomes.filter((outcome) => typeof outcome === 'string');
  const keys = [...new Set(variants.flatMap(({ settings }) => Object.keys(settings)))];
  const manifests = models.map(({ manifest }) => manifest);
  const compared = compareManifests(manifests, keys);
  const comparison = { ...compared, cautions: [...compared.cautions, ...failures] };
  return { chosen: choose(models), comparison: await saveComparison(context.lake, comparison, recipe.name) };
}
