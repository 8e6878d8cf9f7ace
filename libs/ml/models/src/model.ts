import { TarmacError } from '@tarmac/core';
import type { FeatureInfo, FeatureSpec } from '@tarmac/features';
import type { Lake } from '@tarmac/lake';
import type { Predictor } from '@tarmac/learning';
import { treeLearner } from '@tarmac/learning/xgboost';
import { learnerOf } from './learner';
import { Forecaster, type Heads, mapHeads } from './forecast/forecaster';
import type { Bundle, Inputs, ModelManifest } from './manifest';
import { readModelAliases } from './promotion';
import { Scorer } from './scorer';
import { damagedModel, modelIds, readModel, readModelFiles } from './store';

/** A saved model, ready to score. A raw matrix has one column for each of `features`. */
export class Model extends Scorer implements Inputs {
  readonly id: string;
  readonly spec: FeatureSpec;
  readonly features: readonly FeatureInfo[];
  readonly categories: Inputs['categories'];
  /** Only a forecast has one. Its answers come from that, and not from `score` alone. */
  readonly forecaster: Forecaster | undefined;

  constructor(
    readonly manifest: ModelManifest,
    bundle: Bundle,
    predictor: Predictor,
    heads?: Heads<Predictor>,
  ) {
    super(bundle, predictor);
    this.id = manifest.model_id;
    this.spec = bundle.spec;
    this.features = bundle.features;
    this.categories = bundle.categories;
    this.forecaster = bundle.forecast && heads && new Forecaster(this, bundle.forecast, heads);
  }

  override close(): void {
    this.forecaster?.close();
    super.close();
  }
}

/** The model that `predict` uses when none is named. */
export async function readDefaultModel(lake: Lake): Promise<ModelManifest> {
  const aliases = await readModelAliases(lake);
  if (aliases.default) return readModel(lake, aliases.default);
  const some = (await modelIds(lake)).length > 0;
  throw new TarmacError('not_found', `The lake at ${lake.location} has no ${some ? 'promoted model' : 'model'} yet.`, {
    fix: some ? 'Choose one with `tarmac models promote ID`.' : 'Run `tarmac train`, or `tarmac demo` for a sample.',
  });
}

/** Loads a model by its id or the start of it. With none, it is the one that `predict` uses, which may have hindsight. */
export async function loadModel(lake: Lake, id?: string): Promise<Model> {
  const manifest = await (id === undefined ? readDefaultModel(lake) : readModel(lake, id));
  const { bundle, weights, heads } = await readModelFiles(lake, manifest.model_id);
  try {
    const predictor = await learnerOf(manifest.recipe).load(weights);
    const trees = bundle.forecast && (await mapHeads(bundle.forecast, (head) => treeLearner.load(heads![head]!)));
    return new Model(manifest, bundle, predictor, trees);
  } catch (error) {
    throw error instanceof TarmacError ? error : damagedModel(lake, manifest.model_id, error);
  }
}
