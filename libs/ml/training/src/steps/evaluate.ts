import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import { metricsOf, sliceRows } from '@tarmac/learning';
import { assess, type Assessment, codeSql, learnerOf, type ModelManifest } from '@tarmac/models';
import { taskOf } from '@tarmac/models/recipes';
import type { FeatureImportance, ModelReport } from '@tarmac/reports';
import { curvesOf } from '../report/curves';
import { slicesBy } from '../report/slices';
import { readBatches } from '../rows/batches';
import { SAMPLE_ROWS, sampleAtLevel, unknownAt } from '../rows/knowledge';
import { marginsOf, meanContributions } from '../rows/margins';
import { capped, readCategories, readRows, type Rows } from '../rows/read';
import type { Training } from '../training';
import type { FittedModel } from './save';
import type { PartPlan, RowPlan } from './split';

const IMPORTANCE_ROWS = 256;

const HOURS = Array.from({ length: 24 }, (_, hour) => String(hour));

/** All that the test rows say of a model. */
export interface Evaluation extends Assessment, Pick<ModelReport, 'results' | 'slices'> {
  readonly importance: readonly FeatureImportance[];
  readonly byKnowledge: ModelManifest['by_knowledge'];
}

interface Scored {
  readonly labels: Float32Array;
  readonly predictions: Float32Array;
  readonly extras: readonly Float32Array[];
}

async function answersFor({ signal }: Training, { scorer, forecast }: FittedModel, rows: Rows): Promise<Float32Array> {
  if (forecast) return forecast.forecaster.probabilities({ raw: rows.inputs, knowledge: rows.knowledge });
  return scorer.calibrate(await marginsOf(scorer, rows.inputs, signal), rows.knowledge);
}

async function byKnowledge(training: Training, model: FittedModel, test: Rows): Promise<Evaluation['byKnowledge']> {
  const { bundle, threshold } = model;
  const { allow_hindsight: hindsight, target } = training.recipe;
  if (hindsight || unknownAt(bundle.features, 0).length === 0) return {};
  const results = [];
  for (const [level, name] of KNOWLEDGE_LEVELS.entries()) {
    const rows = sampleAtLevel(test, bundle.features, level);
    const answers = await answersFor(training, model, rows);
    results.push([name, metricsOf(taskOf(target), rows.labels, answers, threshold ?? NaN)] as const);
  }
  return Object.fromEntries(results);
}

async function importanceOf(
  { recipe }: Training,
  { bundle, scorer }: FittedModel,
  test: Rows,
): Promise<FeatureImportance[]> {
  const rows = learnerOf(recipe).importanceRows ?? IMPORTANCE_ROWS;
  const sizes = await meanContributions(scorer, sliceRows(test.inputs, 0, rows));
  const total = sizes.reduce((sum, size) => sum + size, 0) || 1;
  return bundle.features
    .map(({ name, label, group }, column) => ({ name, label, group, value: sizes[column]! / total }))
    .sort((a, b) => b.value - a.value);
}

/** Scores every test row, a batch at a time. */
async function scoreAll(
  training: Training,
  part: PartPlan,
  model: FittedModel,
  extras: readonly string[],
): Promise<Scored> {
  const vector = (): Float32Array => new Float32Array(part.rows);
  const all = { labels: vector(), predictions: vector(), extras: extras.map(vector) };
  let start = 0;
  for await (const rows of readBatches(training, { inputs: model.bundle, part, extras })) {
    all.labels.set(rows.labels, start);
    all.predictions.set(await answersFor(training, model, rows), start);
    all.extras.forEach((values, index) => values.set(rows.extras[index]!, start));
    start += rows.labels.length;
  }
  return all;
}

/** Reads the test rows, for the first time, and scores them as a prediction would. */
export async function evaluate(training: Training, plan: RowPlan, model: FittedModel): Promise<Evaluation> {
  const { recipe, report } = training;
  const { bundle, threshold } = model;
  report({ kind: 'progress', message: 'Scoring the test rows' });
  const { carrier = [], origin = [] } = await readCategories(training, ['carrier', 'origin'], plan.test);
  const keys = [codeSql('carrier', carrier), codeSql('origin', origin), 'floor(sched_dep_local / 100)'];
  const { extras, ...scored } = await scoreAll(training, plan.test, model, keys);
  const answers = { task: taskOf(recipe.target), ...scored };
  const [carriers, airports, hours] = [carrier, origin, HOURS].map((names, index) =>
    slicesBy(answers, extras[index]!, names),
  );
  const sample = await readRows(training, { inputs: bundle, part: await capped(training, plan.test, SAMPLE_ROWS) });
  return {
    ...assess({ recipe, threshold, mean_label: plan.train.meanLabel }, answers.labels, answers.predictions),
    results: curvesOf(answers, recipe.target, threshold),
    slices: { carrier: carriers!, airport: airports!, hour: hours! },
    importance: await importanceOf(training, model, sample),
    byKnowledge: await byKnowledge(training, model, sample),
  };
}
