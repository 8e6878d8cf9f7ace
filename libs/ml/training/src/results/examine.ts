import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import { metricsOf, sliceRows } from '@tarmac/learning';
import { assess, type Assessment, type Bundle, codeSql, type ModelManifest, type Scorer } from '@tarmac/models';
import { taskOf } from '@tarmac/models/recipes';
import type { FeatureImportance, ModelReport } from '@tarmac/reports';
import { marginsOf, meanContributions } from '../fitting/fitting';
import { SAMPLE_ROWS, sampleAtLevel, unknownAt } from '../fitting/knowledge';
import type { Lesson } from '../learn';
import { readBatches } from '../rows/batches';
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

interface Scored {
  readonly labels: Float32Array;
  readonly predictions: Float32Array;
  readonly extras: readonly Float32Array[];
}

async function answersFor({ context }: Lesson, scorer: Scorer, rows: Rows): Promise<Float32Array> {
  return scorer.calibrate(await marginsOf(scorer, rows.inputs, context.signal), rows.knowledge);
}

async function byKnowledge(
  lesson: Lesson,
  { bundle, scorer, threshold }: Examinee,
  test: Rows,
): Promise<Examination['byKnowledge']> {
  const { allow_hindsight: hindsight, target } = lesson.source.recipe;
  if (hindsight || unknownAt(bundle.features, 0).length === 0) return {};
  const results = [];
  for (const [level, name] of KNOWLEDGE_LEVELS.entries()) {
    const rows = sampleAtLevel(test, bundle.features, level);
    const answers = await answersFor(lesson, scorer, rows);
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

/** Scores every test row, a batch at a time. */
async function scoreAll(lesson: Lesson, { bundle, scorer }: Examinee, extras: readonly string[]): Promise<Scored> {
  const part = lesson.plan.test;
  const vector = (): Float32Array => new Float32Array(part.rows);
  const all = { labels: vector(), predictions: vector(), extras: extras.map(vector) };
  let start = 0;
  for await (const rows of readBatches(lesson, { inputs: bundle, part, extras })) {
    all.labels.set(rows.labels, start);
    all.predictions.set(await answersFor(lesson, scorer, rows), start);
    all.extras.forEach((values, index) => values.set(rows.extras[index]!, start));
    start += rows.labels.length;
  }
  return all;
}

/** Reads the test rows, for the first time, and scores them as a prediction would. */
export async function examine(lesson: Lesson, examinee: Examinee): Promise<Examination> {
  const { context, source, plan } = lesson;
  const { recipe } = source;
  const { bundle, threshold } = examinee;
  context.report({ kind: 'progress', message: 'Scoring the test rows' });
  const { carrier = [], origin = [] } = await readCategories(source, ['carrier', 'origin'], plan.test);
  const keys = [codeSql('carrier', carrier), codeSql('origin', origin), 'floor(sched_dep_local / 100)'];
  const { extras, ...scored } = await scoreAll(lesson, examinee, keys);
  const answers = { task: taskOf(recipe.target), ...scored };
  const [carriers, airports, hours] = [carrier, origin, HOURS].map((names, index) =>
    slicesBy(answers, extras[index]!, names),
  );
  const sample = await readRows(source, { inputs: bundle, part: await capped(source, plan.test, SAMPLE_ROWS) });
  return {
    ...assess({ recipe, threshold, mean_label: plan.train.meanLabel }, answers.labels, answers.predictions),
    results: curvesOf(answers, recipe.target, threshold),
    slices: { carrier: carriers!, airport: airports!, hour: hours! },
    importance: await importanceOf(lesson, examinee, sample),
    byKnowledge: await byKnowledge(lesson, examinee, sample),
  };
}
