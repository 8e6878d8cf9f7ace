import { duckDbDialect } from '@tarmac/engine/sql';
import type { Catalog } from '@tarmac/engine/tables';
import { type FeatureSelection, joinFeatures, listFeatures } from '@tarmac/features';
import type { Predictor } from '@tarmac/learning';
import { type Bundle, Forecaster, type ForecastScores, type Heads, type Scorer } from '@tarmac/models';
import { isMixed } from '../fitting/fit';
import type { Fitting } from '../fitting/fitting';
import type { Lesson } from '../learn';
import { examplesStep } from '../rows/examples';
import { learnCancellation } from './cancellation';
import { examineForecast } from './examine';
import { mixKnowledge, readPart } from './examples';
import { growLateness, growSide, linesByLevel } from './heads';
import { atEveryLead, LEAD_FEATURE, obstacleTo } from './leads';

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

async function learnFrom(lesson: Lesson, bundle: Bundle, scorer: Scorer, grown: Predictor[]): Promise<LearntForecast> {
  const { context, source, plan, notes } = lesson;
  const { recipe } = source;
  const fitting: Fitting = { recipe, inputs: bundle, signal: context.signal, warn: notes.warn };
  const kept = <T extends Predictor | undefined>(predictor: T): T => (predictor && grown.push(predictor), predictor);
  const train = await readPart(source, bundle, plan.train, MOST_ROWS.train);
  const judges = plan.validation && (await readPart(source, bundle, plan.validation, MOST_ROWS.validation));
  const parts = { train, validation: judges && isMixed(recipe, judges.labels) ? judges : undefined };
  mixKnowledge(train, bundle.features, recipe.seed);
  const any_lead = kept(await growLateness(fitting, parts));
  const late = linesByLevel(fitting, any_lead, parts);
  if (parts.validation) mixKnowledge(parts.validation, bundle.features, recipe.seed);
  const [earliness, below] = await growSide(fitting, 'earliness', parts);
  kept(earliness);
  const [severity, above] = await growSide(fitting, 'severity', parts);
  kept(severity);
  const [cancellation, cancelled = null] = await learnCancellation(lesson, fitting);
  kept(cancellation);

  const { moment } = bundle.spec.settings;
  const leads = {
    ownLead: moment.kind === 'lead' ? moment.minutes : NaN,
    leadColumn: bundle.spec.names.indexOf(LEAD_FEATURE),
  };
  const forecast = { ...leads, late, cancelled, steps: [...below, ...above] };
  const forecaster = new Forecaster(scorer, forecast, { any_lead, severity, earliness, cancellation });
  await source.session.define(examplesStep(recipe.target, duckDbDialect));
  return {
    bundle: { ...bundle, forecast },
    weights: {
      any_lead: any_lead.save(),
      severity: severity.save(),
      earliness: earliness.save(),
      cancellation: cancellation?.save(),
    },
    scores: await examineForecast(forecaster, bundle, await readPart(source, bundle, plan.test, MOST_ROWS.test)),
  };
}

/** Adds to a model of one lead all that a forecast says: other leads, how late, and cancellation. The parts stay as they were. */
export async function learnForecast(
  lesson: Lesson,
  { spec }: FeatureSelection,
  catalog: Catalog,
  { bundle, scorer }: { readonly bundle: Bundle; readonly scorer: Scorer },
): Promise<LearntForecast | undefined> {
  const { context, source, notes } = lesson;
  if (!source.recipe.forecast) return undefined;
  const obstacle = obstacleTo(source.recipe);
  if (obstacle) return void notes.note(`This model answers its one question and is no forecast, because ${obstacle}.`);
  const table = await joinFeatures(context, atEveryLead(spec), catalog);
  context.report({ kind: 'progress', message: 'Fitting the forecast for every lead' });
  const grown: Predictor[] = [];
  try {
    return await context.duckdb.session(context.signal, async (session) => {
      await session.attach('features', await Promise.all(table.files.map((key) => context.lake.localPath(key))));
      await session.define(examplesStep(source.recipe.target, duckDbDialect));
      return learnFrom({ ...lesson, table, source: { ...source, session } }, withLead(bundle), scorer, grown);
    });
  } finally {
    for (const predictor of grown) predictor.close();
  }
}
