import { duckDbDialect } from '@tarmac/engine/sql';
import type { Catalog } from '@tarmac/engine/tables';
import { type FeatureSpec, joinFeatures, listFeatures } from '@tarmac/features';
import type { Predictor } from '@tarmac/learning';
import { type Bundle, Forecaster, type ForecastScores, type Heads, type Scorer } from '@tarmac/models';
import { examplesStep } from '../rows/examples';
import { isMixed } from '../rows/read';
import type { FittedModel } from '../steps/save';
import type { RowPlan } from '../steps/split';
import { type Training, withExamples } from '../training';
import { learnCancellation } from './cancellation';
import { evaluateForecast } from './evaluate';
import { mixKnowledge, readPart } from './examples';
import { growLateness, growSide, linesByLevel } from './heads';
import { atEveryLead, LEAD_FEATURE, whyNoForecast } from './leads';

/** A forecast is learnt in this process on any engine, from samples of about so many rows. */
const MOST_ROWS = { train: 1_000_000, validation: 100_000, test: 90_000 };

export interface LearntForecast {
  /** The model's, with the lead among its features and the forecast's stages. */
  readonly bundle: Bundle;
  readonly weights: Heads<Uint8Array>;
  readonly scores: ForecastScores[];
}

function withLead(bundle: Bundle): Bundle {
  if (bundle.spec.names.includes(LEAD_FEATURE)) return bundle;
  const { usual, ...lead } = listFeatures(bundle.spec.settings).find(({ name }) => name === LEAD_FEATURE)!;
  return {
    ...bundle,
    features: [...bundle.features, lead],
    spec: { ...bundle.spec, names: [...bundle.spec.names, lead.name] },
  };
}

async function learnFrom(
  training: Training,
  plan: RowPlan,
  bundle: Bundle,
  scorer: Scorer,
  grown: Predictor[],
): Promise<LearntForecast> {
  const { recipe } = training;
  const kept = <T extends Predictor | undefined>(predictor: T): T => (predictor && grown.push(predictor), predictor);
  const train = await readPart(training, bundle, plan.train, MOST_ROWS.train);
  const judges = plan.validation && (await readPart(training, bundle, plan.validation, MOST_ROWS.validation));
  const parts = { schema: bundle, train, validation: judges && isMixed(recipe, judges.labels) ? judges : undefined };
  mixKnowledge(train, bundle.features, recipe.seed);
  const any_lead = kept(await growLateness(training, parts));
  const late = linesByLevel(training, any_lead, parts);
  if (parts.validation) mixKnowledge(parts.validation, bundle.features, recipe.seed);
  const [earliness, below] = await growSide(training, 'earliness', parts);
  kept(earliness);
  const [severity, above] = await growSide(training, 'severity', parts);
  kept(severity);
  const [cancellation, cancelled = null] = await learnCancellation(training, plan, bundle);
  kept(cancellation);

  const { moment } = bundle.spec.settings;
  const leads = {
    ownLead: moment.kind === 'lead' ? moment.minutes : NaN,
    leadColumn: bundle.spec.names.indexOf(LEAD_FEATURE),
  };
  const forecast = { ...leads, late, cancelled, steps: [...below, ...above] };
  const forecaster = new Forecaster(scorer, forecast, { any_lead, severity, earliness, cancellation });
  await training.session.define(examplesStep(recipe.target, duckDbDialect));
  return {
    bundle: { ...bundle, forecast },
    weights: {
      any_lead: any_lead.save(),
      severity: severity.save(),
      earliness: earliness.save(),
      cancellation: cancellation?.save(),
    },
    scores: await evaluateForecast(forecaster, bundle, await readPart(training, bundle, plan.test, MOST_ROWS.test)),
  };
}

/** Adds to a model of one lead all that a forecast says: other leads, how late, and cancellation. The parts stay as they were. */
export async function learnForecast(
  training: Training,
  plan: RowPlan,
  spec: FeatureSpec,
  catalog: Catalog,
  { bundle, scorer }: FittedModel,
): Promise<LearntForecast | undefined> {
  const { recipe, notes } = training;
  if (!recipe.forecast) return undefined;
  const reason = whyNoForecast(recipe);
  if (reason) return void notes.note(`This model answers its one question and is no forecast, because ${reason}.`);
  const table = await joinFeatures(training, atEveryLead(spec), catalog);
  training.report({ kind: 'progress', message: 'Fitting the forecast for every lead' });
  const grown: Predictor[] = [];
  try {
    return await withExamples({ ...training, table }, (own) => learnFrom(own, plan, withLead(bundle), scorer, grown));
  } finally {
    for (const predictor of grown) predictor.close();
  }
}
