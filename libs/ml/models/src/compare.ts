import { TarmacError } from '@tarmac/core';
import type { Lake } from '@tarmac/lake';
import type { MetricName, Metrics } from '@tarmac/learning';
import type { ModelManifest } from './manifest';
import { mainMetricOf, type Settings, settingsOf } from './recipes';
import { listModels, readModel } from './store';

export interface ComparedModel {
  readonly model_id: string;
  /** What tells it from the others. */
  readonly settings: Settings;
  readonly hindsight: boolean;
  readonly test_rows: number;
  /** On the test rows. */
  readonly metrics: Metrics;
}

export interface Comparison {
  readonly metric: MetricName;
  readonly models: readonly ComparedModel[];
  readonly cautions: readonly string[];
}

const distinct = (values: readonly unknown[]): number => new Set(values.map((value) => JSON.stringify(value))).size;

/** The same for two models exactly when their scores can be set against each other. */
export function testSetOf({ question, days, rows, baselines }: ModelManifest): string {
  // The guess that nothing happens scores alike only on the same labels.
  return JSON.stringify([question.split('?')[0], days.test, rows.test, Object.values(baselines)[0]]);
}

function cautionsOf(manifests: readonly ModelManifest[]): string[] {
  const flattered = manifests.filter(({ caveats }) => caveats.length).length;
  const cautions: [boolean, string][] = [
    [
      distinct(manifests.map(testSetOf)) > 1,
      'The models differ in their target or their test rows, so a better score need not mean a better model.',
    ],
    [
      flattered > 0,
      `${flattered === manifests.length ? 'All' : 'Some'} of the scores come from hindsight, a random split or chosen test rows. \`tarmac train --audit\` shows how much.`,
    ],
  ];
  return cautions.flatMap(([applies, sentence]) => (applies ? sentence : []));
}

/** Sets models side by side, each with its values of some settings. */
export function compareManifests(manifests: readonly ModelManifest[], keys: readonly string[]): Comparison {
  const models = manifests.map(({ model_id, recipe, hindsight, rows, metrics }): ComparedModel => {
    const own = settingsOf(recipe);
    const settings = Object.fromEntries(keys.map((key) => [key, own[key] ?? null]));
    return { model_id, settings, hindsight, test_rows: rows.test, metrics: metrics.test };
  });
  return { metric: mainMetricOf(manifests[0]!.recipe), models, cautions: cautionsOf(manifests) };
}

const MOST_KEYS = 5;
const TELLING_KEYS = ['name', 'model.algorithm', 'target.kind', 'target.threshold_min', 'lead'];

/** The settings in which models differ. Of many, only those that say most. */
function differingKeys(manifests: readonly ModelManifest[]): string[] {
  const settings = manifests.map(({ recipe }) => settingsOf(recipe));
  const shared = Object.keys(settings[0]!).filter(
    (key) => key !== 'description' && settings.every((each) => key in each),
  );
  const differing = shared.filter((key) => distinct(settings.map((each) => each[key])) > 1);
  const telling = TELLING_KEYS.filter((key) => differing.includes(key));
  if (differing.length > MOST_KEYS && telling.length) return telling;
  return differing.length ? differing.slice(0, MOST_KEYS) : ['name'];
}

/** Compares saved models by their test metrics. With no ids, it compares them all. It writes nothing. */
export async function compareModels(lake: Lake, ids: readonly string[]): Promise<Comparison> {
  const manifests = ids.length ? await Promise.all(ids.map((id) => readModel(lake, id))) : await listModels(lake);
  if (manifests.length === 0) {
    throw new TarmacError('not_found', 'The lake has no models to compare.', { fix: 'Run `tarmac train`.' });
  }
  return compareManifests(manifests, differingKeys(manifests));
}
