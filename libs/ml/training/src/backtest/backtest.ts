import { join } from 'node:path';
import { TarmacError } from '@tarmac/core';
import { DuckDbEngine, type Session, type StageContext } from '@tarmac/engine';
import { type Catalog, readCatalog } from '@tarmac/engine/tables';
import { type Feed, parseFeed } from '@tarmac/features';
import { loadModel, type Model, type ModelManifest } from '@tarmac/models';
import {
  changeRecipe,
  featureRequestOf,
  isForecast,
  momentOf,
  questionOf,
  type Recipe,
  taskOf,
  variantsOf,
} from '@tarmac/models/recipes';
import { adapt } from '../experiments/adapt';
import { labelled } from '../experiments/sweep';
import { select } from '../steps/select';
import { trainModel } from '../train-model';
import { type Answered, askFold } from './ask';
import { defineSubjects } from './baselines';
import { stack } from './columns';
import { defineConnectionHistory } from './connections';
import { datesOf, type Fold, planFolds } from './folds';
import { type Groups, readGroups } from './groups';
import { mainSample, pool, scoresByGroup } from './pool';
import type { Backtest, FeedScores, FoldScores } from './result';
import { scoresOf } from './scores';
import { ScratchLake } from './scratch-lake';
import { checkFeedCodes, checkFeedFits, defineTruth, readDays } from './tables';

export interface BacktestOptions {
  readonly folds?: number | undefined;
  readonly lagDays?: number | undefined;
  /** Names that `parseFeed` reads. Each fold's model is asked with each of them. */
  readonly feeds?: readonly string[] | undefined;
  /** In minutes. A forecast is asked at this lead, and any other recipe is trained for it. */
  readonly lead?: number | undefined;
  readonly by?: string | undefined;
}

/** One feed's answers, as the folds give them. */
interface FeedRun extends Answered {
  readonly name: string;
  readonly feed: Feed;
  readonly folds: FoldScores[];
}

/** A back-test under way. Its lake keeps nothing. */
interface Run extends StageContext {
  readonly session: Session;
  readonly catalog: Catalog;
  readonly recipe: Recipe;
  /** Absent for the model's own moment. */
  readonly lead: number | undefined;
  readonly groups: Groups;
}

const FEW_DAYS = 14;

function checkRecipe(recipe: Recipe): void {
  if (variantsOf(recipe).length > 1) {
    throw new TarmacError('invalid_usage', `The recipe ${recipe.name} has a sweep, and a back-test is of one model.`, {
      fix: 'Add --set sweep=null, and set the values to test with further --set flags.',
    });
  }
  if (variantsOf(recipe)[0]!.recipe.allow_hindsight) {
    throw new TarmacError('invalid_usage', `The recipe ${recipe.name} allows hindsight, which no caller has.`, {
      fix: 'Add --set allow_hindsight=false, or see what hindsight is worth with `tarmac train --audit`.',
    });
  }
}

/** The recipe as every fold trains it, but for its dates. */
async function recipeFor(
  context: StageContext,
  written: Recipe,
  catalog: Catalog,
  lead: number | undefined,
): Promise<Recipe> {
  checkRecipe(written);
  const timed = changeRecipe(variantsOf(written)[0]!.recipe, { 'split.method': 'time', 'split.validation_from': null });
  // This also checks the lead of a forecast, which keeps its own.
  const atLead = lead === undefined ? timed : changeRecipe(timed, { lead: `${lead}m` });
  const recipe = await adapt(context, isForecast(timed) ? timed : atLead, catalog);
  await select(context, recipe, catalog);
  return recipe;
}

/** Features see only what was known, so every fold can train on one join of the whole lake, up to its own cut. */
async function trainFold(run: Run, { cut, days }: Fold): Promise<Model> {
  const recipe = changeRecipe(run.recipe, { 'split.test_from': cut, 'rows.to': datesOf(days)[1] });
  const report: StageContext['report'] = (event) => event.kind === 'progress' && run.report(event);
  const { manifest } = await trainModel({ ...run, report }, recipe, run.catalog);
  return loadModel(run.lake, manifest.model_id);
}

function scoreFold({ task, days, rows }: ModelManifest, fold: Fold, { flights }: Answered, feed: string): FoldScores {
  const sample = mainSample(task, stack(flights));
  if (!sample) {
    throw new TarmacError('invalid_usage', `With the feed ${feed}, the model can answer for no flight.`, {
      fix: 'It predicts once a flight has left, so give it a feed that has departures.',
    });
  }
  const train = [days.train![0], (days.validation ?? days.train!)[1]] as const;
  return { days: { train, test: datesOf(fold.days) }, train_rows: rows.train + rows.validation, ...scoresOf(sample) };
}

/** Trains a fold's model, and adds its answers to those of each feed. */
async function runFold(run: Run, fold: Fold, feeds: readonly FeedRun[]): Promise<ModelManifest> {
  const model = await trainFold(run, fold);
  try {
    await defineSubjects(run.session, fold, model.manifest.task);
    if (model.forecaster) await defineConnectionHistory(run.session, fold.cut);
    for (const { name, feed, flights, pairs, folds } of feeds) {
      run.report({ kind: 'progress', message: `Asking with the feed ${name}` });
      const answered = await askFold({ ...run, model, feed }, fold);
      folds.push(scoreFold(model.manifest, fold, answered, name));
      flights.push(stack(answered.flights));
      pairs.push(...answered.pairs);
    }
    return model.manifest;
  } finally {
    model.close();
  }
}

function scoreFeed({ recipe, groups }: Run, { name, folds, flights, pairs }: FeedRun): FeedScores {
  const [task, rows] = [taskOf(recipe.target), stack(flights.splice(0))];
  const by = groups.names.length ? scoresByGroup(task, rows, groups.names) : undefined;
  return { feed: name, folds, pooled: pool(task, rows, pairs), by };
}

function cautionsOf(recipe: Recipe, { pooled }: FeedScores): string[] {
  const [forecast, { lead }] = [isForecast(recipe), recipe];
  const cautions: [boolean, string][] = [
    [
      lead === 'gate' || lead === 'takeoff',
      'The model predicts once a flight has left, so only flights whose departure the feed shows are scored.',
    ],
    [pooled.days === 1, 'One test day gives no intervals.'],
    [
      pooled.days > 1 && pooled.days < FEW_DAYS,
      `With only ${pooled.days} test days to resample, the intervals are too narrow.`,
    ],
    [
      forecast && !pooled.cancel_probability,
      'No fold had enough cancelled flights to learn from, so cancellation is not scored.',
    ],
    [
      forecast && recipe.target.event === 'arrival' && !pooled.connections,
      'No two test flights make a connection, so none is scored.',
    ],
  ];
  return cautions.flatMap(([applies, sentence]) => (applies ? sentence : []));
}

async function runFolds(
  run: Run,
  feeds: readonly FeedRun[],
  { folds: count, lagDays = 0, by }: BacktestOptions,
): Promise<Backtest> {
  const { recipe, session } = run;
  const asked = run.lead === undefined ? recipe : { ...recipe, lead: `${run.lead}m` };
  const moment = momentOf(asked.lead);
  const lead = moment.kind === 'lead' ? moment.minutes : null;
  const settings = { folds: count, lagDays, leadMinutes: lead ?? 0, testFrom: recipe.split.test_from };
  const folds = planFolds(await readDays(session), settings);
  const models: ModelManifest[] = [];
  for (const [index, fold] of folds.entries()) {
    models.push(await runFold({ ...run, ...labelled(run, `Fold ${index + 1} of ${folds.length}`) }, fold, feeds));
  }
  run.report({ kind: 'progress', message: 'Resampling the test days' });
  const [first, ...others] = feeds.map((feed) => scoreFeed(run, feed));
  return {
    ...{ recipe: recipe.name, question: questionOf(asked), task: taskOf(recipe.target) },
    ...{ lead_min: lead, lag_days: lagDays, by_key: by, ...first!, other_feeds: others },
    ...{ cautions: cautionsOf(recipe, first!), notes: models[0]!.notes },
  };
}

/** Tests a recipe on rolling folds in time, as a caller with some feed would have met it. It writes nothing to the lake. */
export async function backtest(
  context: StageContext,
  written: Recipe,
  options: BacktestOptions = {},
): Promise<Backtest> {
  const names = options.feeds?.length ? [...new Set(options.feeds)] : ['complete'];
  const feeds = names.map((name): FeedRun => ({ name, feed: parseFeed(name), folds: [], flights: [], pairs: [] }));
  const catalog = await readCatalog(context.lake);
  const recipe = await recipeFor(context, written, catalog, options.lead);
  for (const { name, feed } of feeds) checkFeedFits(featureRequestOf(recipe).settings, name, feed);
  return context.duckdb.session(context.signal, async (session) => {
    const lake = new ScratchLake(context.lake, join(session.scratch, 'lake'));
    await defineTruth(session, lake, catalog, recipe);
    for (const { name, feed } of feeds) await checkFeedCodes(session, name, feed);
    const groups = await readGroups(session, options.by);
    const [engine, lead] = [new DuckDbEngine(context.duckdb, lake), isForecast(recipe) ? options.lead : undefined];
    return runFolds({ ...context, lake, engine, session, catalog, recipe, lead, groups }, feeds, options);
  });
}
