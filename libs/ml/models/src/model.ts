import { TarmacError } from '@tarmac/core';
import type { FeatureInfo, FeatureSpec } from '@tarmac/features';
import type { Lake } from '@tarmac/lake';
import type { Predictor } from '@tarmac/learning';
import { treeLearner } from '@tarmac/learning/xgboost';
import { learnerOf } from './learner';
import { Forecaster, type Heads } from './forecast/forecaster';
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
  /** Only a forecast has one. `score` and `contributions` are then of its recipe's own lead. */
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

async function loadHeads({
  any_lead,
  severity,
  earliness,
  cancellation,
}: Heads<Uint8Array>): Promise<Heads<Predictor>> {
  return {
    any_lead: await treeLearner.load(any_lead),
    severity: await treeLearner.load(severity),
    earliness: await treeLearner.load(earliness),
    cancellation: cancellation && (await treeLearner.load(cancellation)),
  };
}

/** Loads a model by its id or the start of it. With none, it is the one that `predict` uses, which may have hindsight. */
export async function loadModel(lake: Lake, id?: string): Promise<Model> {
  const manifest = await (id === undefined ? readDefaultModel(lake) : readModel(lake, id));
  const { bundle, weights, heads } = await readModelFiles(lake, manifest.model_id);
  try {
    const predictor = await learnerOf(manifest.recipe).load(weights);
    return new Model(manifest, bundle, predictor, heads && (await loadHeads(heads)));
  } catch (error) {
    throw error instanceof TarmacError ? error : damagedModel(lake, manifest.model_id, error);
  }
}
