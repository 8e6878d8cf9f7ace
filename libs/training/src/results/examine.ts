import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import { metricsOf, sliceRows } from '@tarmac/learning';
import { assess, type Assessment, type Bundle, codeSql, type ModelManifest, type Scorer } from '@tarmac/models';
import { taskOf } from '@tarmac/recipes';
import type { FeatureImportance, ModelReport } from '@tarmac/reports';
import { marginsOf, meanContributions } from '../fitting/fitting';
import { FULL_KNOWLEDGE, sampleAtLevel, unknownAt } from '../fitting/knowledge';
import { type Lesson, mostRowsHeld } from '../learn';
import { capped, readCategories, readRows, type Rows } from '../rows/read';
import { curvesOf } from './curves';
import { slicesBy } from './slices';

/** TreeSHAP's time grows with the leaves and the square of the depth, so a forest gets a smaller sample. */
const IMPORTANCE_ROWS = { random_forest: 64, other: 256 };

const HOURS = Array.from({ length: 24 }, (_, hour) => String(hour));

/** A finished model. */
export interface Examinee {
  readonly bundle: Bundle;
  readonly scorer: Scorer;
  readonly threshold: number | null;
}

/** All that the test rows say of a model. */
export interface Examination extends Assessment, Pick<ModelReport, 'results' | 'slices'> {
  readonly importance: readonly FeatureImportance[];
  readonly byKnowledge: ModelManifest['by_knowledge'];
}

async function answersFor({ context }: Lesson, scorer: Scorer, rows: Rows): Promise<Float32Array> {
  return scorer.calibrate(await marginsOf(scorer, rows.inputs, context.signal), rows.knowledge);
}

async function byKnowledge(
  lesson: Lesson,
  { bundle, scorer, threshold }: Examinee,
  test: Rows,
  predictions: Float32Array,
): Promise<Examination['byKnowledge']> {
  const { allow_hindsight: hindsight, target } = lesson.source.recipe;
  if (hindsight || unknownAt(bundle.features, 0).length === 0) return {};
  const results = [];
  for (const [level, name] of KNOWLEDGE_LEVELS.entries()) {
    const rows = sampleAtLevel(test, bundle.features, level);
    const answers =
      level === FULL_KNOWLEDGE ? predictions.subarray(0, rows.labels.length) : await answersFor(lesson, scorer, rows);
    results.push([name, metricsOf(taskOf(target), rows.labels, answers, threshold ?? NaN)] as const);
  }
  return Object.fromEntries(results);
}

async function importanceOf(
  { source }: Lesson,
  { bundle, scorer }: Examinee,
  test: Rows,
): Promise<FeatureImportance[]> {
  const rows = IMPORTANCE_ROWS[source.recipe.model.algorithm === 'random_forest' ? 'random_forest' : 'other'];
  const sizes = await meanContributions(scorer, sliceRows(test.inputs, 0, rows));
  const total = sizes.reduce((sum, size) => sum + size, 0) || 1;
  return bundle.features
    .map(({ name, label, group }, column) => ({ name, label, group, value: sizes[column]! / total }))
    .sort((a, b) => b.value - a.value);
}

/** Reads the test rows, for the first time, and scores them as a prediction would. */
export async function examine(lesson: Lesson, examinee: Examinee): Promise<Examination> {
  const { context, source, plan, notes } = lesson;
  const { recipe } = source;
  const { bundle, scorer, threshold } = examinee;
  context.report({ kind: 'progress', message: 'Scoring the test rows' });
  const part = await capped(source, plan.test, mostRowsHeld(context));
  if (part !== plan.test) notes.note(`The test metrics are of a sample of ${part.rows.toLocaleString('en-US')} rows.`);
  const { carrier = [], origin = [] } = await readCategories(source, ['carrier', 'origin'], part);
  const extras = [codeSql('carrier', carrier), codeSql('origin', origin), 'floor(sched_dep_local / 100)'];
  const test = await readRows(source, { inputs: bundle, part, extras });
  const answers = {
    task: taskOf(recipe.target),
    labels: test.labels,
    predictions: await answersFor(lesson, scorer, test),
  };
  const [carriers, airports, hours] = [carrier, origin, HOURS].map((keys, index) =>
    slicesBy(answers, test.extras[index]!, keys),
  );
  return {
    ...assess({ recipe, threshold, mean_label: plan.train.meanLabel }, answers.labels, answers.predictions),
    results: curvesOf(answers, recipe.target, threshold),
    slices: { carrier: carriers!, airport: airports!, hour: hours! },
    importance: await importanceOf(lesson, examinee, test),
    byKnowledge: await byKnowledge(lesson, examinee, test, answers.predictions),
  };
}
