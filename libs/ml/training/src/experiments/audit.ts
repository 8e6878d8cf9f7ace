import type { StageContext } from '@tarmac/engine';
import type { Catalog } from '@tarmac/engine/tables';
import { listFeatures, selectFeatures } from '@tarmac/features';
import type { MetricName, Metrics } from '@tarmac/learning';
import type { ModelManifest } from '@tarmac/models';
import { changeRecipe, featureRequestOf, mainMetricOf, type Recipe, type Settings } from '@tarmac/models/recipes';
import { type AuditedRun, renderAudit } from '@tarmac/reports';
import { leaksOf, type Leak } from '../caveats';
import { labelled } from './sweep';
import { type SavedPage, savePage } from '../pages';
import { trainModel } from '../train-model';

export interface AuditScore {
  readonly model_id: string;
  readonly test_rows: number;
  readonly metrics: Metrics;
}

/** The price of hindsight: a recipe's score as written, and after each step toward an honest one. */
export interface Audit extends SavedPage {
  readonly metric: MetricName;
  readonly as_written: AuditScore;
  readonly audited: AuditScore;
  /** Each has the score with that change and those before it. None means that the recipe was honest. */
  readonly changes: readonly (AuditScore & { readonly title: string; readonly explanation: string })[];
}

/** Hourly readings stay, counted back from the prediction. Any other input that is not known yet goes. */
function knownInputs(recipe: Recipe): Settings {
  const { readings, exclude } = recipe.features;
  const settings = {
    'features.readings.anchor': 'prediction',
    'features.readings.missing': readings.missing === 'fill' ? 'keep' : readings.missing,
  };
  const unknown = listFeatures(featureRequestOf(changeRecipe(recipe, settings)).settings).filter(
    ({ hindsight }) => hindsight,
  );
  return { ...settings, 'features.exclude': [...exclude, ...unknown.map(({ name }) => name)], allow_hindsight: false };
}

const REMEDIES: readonly { remedy: Leak['remedy']; title: string; settings: (recipe: Recipe) => Settings }[] = [
  { remedy: 'inputs', title: 'Only known facts', settings: knownInputs },
  { remedy: 'split', title: 'Split in time', settings: () => ({ 'split.method': 'time' }) },
  {
    remedy: 'test_rows',
    title: 'Untouched test days',
    settings: () => ({ 'sampling.scope': 'training', 'rows.scope': 'training' }),
  },
];

const scoreOf = ({ model_id, rows, metrics }: ModelManifest): AuditScore => ({
  model_id,
  test_rows: rows.test,
  metrics: metrics.test,
});
const shown = ({ model_id: modelId, test_rows: testRows, metrics }: AuditScore): AuditedRun => ({
  modelId,
  testRows,
  metrics,
});

async function changesFor(context: StageContext, written: Recipe, catalog: Catalog): Promise<Audit['changes']> {
  const leaks = leaksOf(written, selectFeatures(featureRequestOf(written), catalog).features);
  const changes: Audit['changes'][number][] = [];
  // Where hindsight is allowed but this lake has none to give, the inputs stay as they are and no step is needed.
  const idle = written.allow_hindsight && !leaks.some(({ remedy }) => remedy === 'inputs');
  let recipe = idle ? changeRecipe(written, knownInputs(written)) : written;
  for (const { remedy, title, settings } of REMEDIES) {
    const sentences = leaks.filter((leak) => leak.remedy === remedy).map(({ sentence }) => sentence);
    if (sentences.length === 0) continue;
    recipe = changeRecipe(recipe, settings(recipe));
    const { manifest } = await trainModel(labelled(context, `Audit, ${title.toLowerCase()}`), recipe, catalog);
    changes.push({ title, explanation: `As written: ${sentences.join(' ')}`, ...scoreOf(manifest) });
  }
  return changes;
}

/** Trains a model again after each change that its recipe needs, tuning included, and writes a page of the scores. */
export async function audit(context: StageContext, written: ModelManifest, catalog: Catalog): Promise<Audit> {
  const { recipe, question } = written;
  const changes = await changesFor(context, recipe, catalog);
  const { model_id, test_rows, metrics } = changes.at(-1) ?? scoreOf(written);
  const [metric, asWritten, audited] = [mainMetricOf(recipe), scoreOf(written), { model_id, test_rows, metrics }];
  const html = renderAudit({
    recipe: recipe.name,
    question,
    metric,
    asWritten: shown(asWritten),
    audited: shown(audited),
    changes,
  });
  return {
    metric,
    as_written: asWritten,
    audited,
    changes,
    ...(await savePage(context.lake, 'audit', written.model_id, html)),
  };
}
