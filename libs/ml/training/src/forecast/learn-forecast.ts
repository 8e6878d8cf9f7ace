import type { Catalog } from '@tarmac/engine/tables';
import { type FeatureSelection, joinFeatures } from '@tarmac/features';
import type { Predictor } from '@tarmac/learning';
import { Forecaster } from '@tarmac/models';
import type { FittedModel } from '../steps/save';
import { type RowPlan, trainingAndValidation } from '../steps/split';
import type { Training } from '../training';
import { learnCancellation } from './cancellation';
import { evaluateByLead } from './evaluate';
import { type ForecastTables, readExamples, readMixed } from './examples';
import { learnGain } from './gain';
import { departureLines, growSide } from './heads';
import { learnKnockOn } from './knock-on';
import { fitLateness } from './lateness';
import { atEveryLead } from './leads';
import { columnOf } from './mixing';
import { learnOutlook } from './outlook';

const MOST_ROWS = { curve: 300_000, test: 90_000 };

/** Adds all that a forecast says beyond the odds of being late. Each set of trees goes into `grown` as it is made. */
async function learnHeads(
  training: Training,
  plan: RowPlan,
  tables: ForecastTables,
  { bundle, scorer }: FittedModel,
  grown: Predictor[],
): Promise<Forecaster> {
  const kept = <T extends [Predictor, unknown] | []>(learnt: T): T => (
    grown.push(...(learnt.length ? [learnt[0]] : [])),
    learnt
  );
  const rows = await readMixed(training, tables, {
    inputs: bundle,
    part: trainingAndValidation(plan),
    most: MOST_ROWS.curve,
  });
  const [earliness, below] = kept(await growSide(training, 'earliness', bundle, rows));
  const [severity, above] = kept(await growSide(training, 'severity', bundle, rows));
  const [gain, gainStages] = kept(await learnGain(training, bundle, rows));
  const [cancellation, cancelled = null] = kept(await learnCancellation(training, plan, bundle, tables));
  const [outlook, outlookStages] = kept(await learnOutlook(training, plan, bundle, tables));
  const stages = {
    leadColumn: columnOf(bundle.features, 'lead_time'),
    outlook: outlookStages,
    cancelled,
    steps: [...below, ...above],
    departure: departureLines(scorer, severity, rows),
    gain: gainStages,
    knockOn: learnKnockOn(bundle, rows),
  };
  return new Forecaster(scorer, stages, { severity, earliness, cancellation, outlook, gain });
}

/** Fits a forecast: the odds of being late at any lead and with any feed, how late, and cancellation. */
export async function learnForecast(
  asked: Training,
  plan: RowPlan,
  selection: FeatureSelection,
  catalog: Catalog,
): Promise<FittedModel> {
  // To a constraint on a feature, a missing value that is put lowest would count as a low one.
  const training = {
    ...asked,
    recipe: { ...asked.recipe, features: { ...asked.recipe.features, missing: 'keep' as const } },
  };
  const [complete, gaps] = atEveryLead(selection.spec);
  const tables = {
    own: training.table,
    complete: await joinFeatures(training, complete, catalog),
    gaps: await joinFeatures(training, gaps, catalog),
  };
  const model = await fitLateness(training, plan, selection, tables);
  const grown = [model.scorer.predictor];
  try {
    training.report({ kind: 'progress', message: 'Fitting how late, and cancellation' });
    const forecaster = await learnHeads(training, plan, tables, model, grown);
    const test = await readExamples(training, tables.complete, {
      inputs: model.bundle,
      part: plan.test,
      most: MOST_ROWS.test,
    });
    const bundle = { ...model.bundle, forecast: forecaster.stages };
    return { ...model, bundle, forecast: { forecaster, scores: await evaluateByLead(forecaster, bundle, test) } };
  } catch (error) {
    for (const predictor of grown) predictor.close();
    throw error;
  }
}
