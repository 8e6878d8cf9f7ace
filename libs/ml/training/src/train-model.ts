import { packageVersion } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import type { Catalog } from '@tarmac/engine/tables';
import { type FeatureSelection, joinFeatures } from '@tarmac/features';
import { hashOf } from '@tarmac/lake';
import { XGBOOST_VERSION } from '@tarmac/learning/xgboost';
import { type Bundle, findModel, type ModelManifest, PARTS, saveModel, Scorer } from '@tarmac/models';
import { questionOf, type Recipe, taskOf } from '@tarmac/models/recipes';
import { bundleOf } from './bundle';
import { caveatsOf } from './caveats';
import { learnForecast } from './forecast/learn-forecast';
import { learn, type Learnt, type Lesson } from './learn';
import { Notes } from './notes';
import { prepare } from './prepare';
import { summarizeData } from './results/data-summary';
import { type Examination, examine } from './results/examine';
import { renderReport } from './results/report';
import { drawsOf } from './rows/draw';
import { examplesStep } from './rows/examples';
import { planRows } from './rows/plan';

export interface Trained {
  readonly manifest: ModelManifest;
  /** The lake had this very model already. */
  readonly reused: boolean;
}

type Identity = Pick<ModelManifest, 'model_id' | 'lineage'>;

const FEW_TEST_ROWS = 1000;
const count = (rows: number): string => rows.toLocaleString('en-US');

function remarkOnRows({ plan, notes }: Lesson): void {
  if (plan.withinDay)
    notes.warn('There are too few days to split by whole days, so a day is cut at a time of departure.');
  if (plan.test.rows < FEW_TEST_ROWS) notes.warn(`With ${count(plan.test.rows)} test rows, the metrics are rough.`);
}

function remarkOnFit({ source, notes }: Lesson, { inputs, mix }: Learnt, bundle: Bundle): void {
  const unused = inputs.features.filter((feature) => !bundle.features.includes(feature));
  const selects = source.recipe.features.select !== null;
  notes.leftOut(unused, `they are ${selects ? 'not among the best' : 'empty or constant on the training rows'}`);
  const [before, after] = [mix.counts, mix.wanted].map((counts) => counts.map(count).join(' + '));
  if (before !== after) notes.note(`Sampling makes the training rows count as ${after}, from ${before}.`);
}

function manifestOf(
  { source, plan, notes }: Lesson,
  identity: Identity,
  learnt: Learnt,
  bundle: Bundle,
  test: Examination,
): ModelManifest {
  const { recipe } = source;
  const days = PARTS.flatMap((part) => (plan[part] ? [[part, [plan[part].from, plan[part].to]] as const] : []));
  return {
    model_id: identity.model_id,
    created_utc: new Date().toISOString(),
    question: questionOf(recipe),
    task: taskOf(recipe.target),
    hindsight: recipe.allow_hindsight,
    caveats: caveatsOf(recipe, bundle.features),
    notes: notes.all,
    rows: { train: plan.train.rows, validation: plan.validation?.rows ?? 0, test: plan.test.rows },
    days: Object.fromEntries(days),
    metrics: { test: test.metrics, validation: learnt.metrics },
    baselines: test.baselines,
    threshold: learnt.threshold,
    mean_label: plan.train.meanLabel,
    by_knowledge: test.byKnowledge,
    tuning: learnt.tuning,
    importance: test.importance.map(({ name, value }) => ({ feature: name, share: value })),
    lineage: identity.lineage,
    recipe,
  };
}

async function build(
  lesson: Lesson,
  identity: Identity,
  selection: FeatureSelection,
  catalog: Catalog,
): Promise<ModelManifest> {
  const { context } = lesson;
  remarkOnRows(lesson);
  const learnt = await learn(lesson, selection.features);
  const bundle = bundleOf(learnt, selection.spec.settings);
  const scorer = new Scorer(bundle, learnt.scorer.predictor);
  try {
    remarkOnFit(lesson, learnt, bundle);
    const examination = await examine(lesson, { bundle, scorer, threshold: learnt.threshold });
    const forecast = await learnForecast(lesson, selection, catalog, { bundle, scorer });
    const manifest = { ...manifestOf(lesson, identity, learnt, bundle, examination), by_lead: forecast?.scores };
    const [weights, data] = [scorer.predictor.save(), await summarizeData(lesson, catalog)];
    const report = await renderReport(manifest, { bundle, weights, data, examination });
    context.signal.throwIfAborted();
    await saveModel(context.lake, manifest, {
      bundle: forecast?.bundle ?? bundle,
      weights,
      heads: forecast?.weights,
      report,
    });
    return manifest;
  } finally {
    scorer.close();
  }
}

/** Joins, fits, tests and saves the model of a recipe that has no sweep. It promotes nothing. */
export async function trainModel(context: StageContext, recipe: Recipe, catalog: Catalog): Promise<Trained> {
  const { lake, engine, duckdb, signal, report } = context;
  const selection = await prepare(context, recipe, catalog);
  const notes = new Notes(report);
  selection.omitted.forEach(notes.note);
  const table = await joinFeatures(context, selection.spec, catalog);
  const lineage = { features: table.hash, engine: engine.name, tarmac: packageVersion(), xgboost: XGBOOST_VERSION };
  const identity = { model_id: hashOf([lineage, recipe]).slice(0, 12), lineage };
  const known = await findModel(lake, identity.model_id);
  if (known) return { manifest: known, reused: true };
  const manifest = await duckdb.session(signal, async (session) => {
    await session.attach('features', await Promise.all(table.files.map((key) => lake.localPath(key))));
    await session.define(examplesStep(recipe.target, duckDbDialect));
    const source = { session, recipe, draw: drawsOf(recipe.seed) };
    const plan = await planRows(source, selection.features);
    return build({ context, source, table, plan, notes }, identity, selection, catalog);
  });
  return { manifest, reused: false };
}
