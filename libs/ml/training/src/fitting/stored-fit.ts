import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { compileEncoder, type Dataset, type Predictor, storeRows } from '@tarmac/learning';
import type { Lesson } from '../learn';
import { readBatches } from '../rows/batches';
import type { PartPlan } from '../rows/plan';
import type { Fitting } from './fitting';
import { blankShare } from './knowledge';
import { fitLocally, type LearnerJob, type LocalOptions } from './local-fit';
import { sample } from './sampling';

/** What XGBoost keeps of each value: its bin, by row and by column. One missing value makes the first four times as wide. */
const VALUE_BYTES = { dense: 2, sparse: 5 };
/** Labels, gradients, predictions and each row's place in the tree. */
const ROW_BYTES = 48;
/** The rest of the memory is for Node, DuckDB and the rows that are held. */
const BINS_SHARE = 0.6;

async function* encodedBatches(
  lesson: Lesson,
  fitting: Fitting,
  part: PartPlan,
  { encoder, mix }: LearnerJob,
): AsyncGenerator<Dataset> {
  const { recipe, inputs } = fitting;
  const encode = compileEncoder(encoder);
  let seed = recipe.seed;
  for await (const rows of readBatches(lesson, { inputs, part })) {
    blankShare(rows, inputs.features, recipe.features.blank_share, seed++);
    const mixed = await sample(fitting, rows, mix);
    yield { inputs: encode(mixed.inputs, { inPlace: true }), labels: mixed.labels, weights: mixed.weights };
  }
}

function bytesOf(rows: number, { encoder }: LearnerJob): number {
  const dense = encoder.every(({ missing }) => missing !== null);
  return rows * (encoder.length * VALUE_BYTES[dense ? 'dense' : 'sparse'] + ROW_BYTES);
}

/**
 * Fits trees on all the rows of a part, of which `job` has only a sample. The rows pass through a file, so only their
 * bins are ever in memory, and those stay on disk too where they would not fit.
 */
export async function fitFromDisk(
  lesson: Lesson,
  fitting: Fitting,
  part: PartPlan,
  job: LearnerJob,
  options: LocalOptions,
): Promise<Predictor> {
  const { duckdb, report } = lesson.context;
  const path = join(lesson.source.session.scratch, randomUUID());
  report({ kind: 'progress', message: 'Storing all the rows for the fit' });
  try {
    const rows = await storeRows(path, encodedBatches(lesson, fitting, part, job));
    const paged = bytesOf(rows.labels.length, job) > BINS_SHARE * duckdb.memoryBytes;
    if (paged) report({ kind: 'note', message: 'The trees are fitted from disk. More --memory would be faster.' });
    return await fitLocally(fitting, job, {
      ...options,
      stored: { ...rows, pages: paged ? `${path}-bins` : undefined },
    });
  } finally {
    await rm(path, { force: true });
  }
}
