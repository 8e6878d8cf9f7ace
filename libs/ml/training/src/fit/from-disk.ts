import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { compileEncoder, type Dataset, type Encoder, type Predictor, storeRows } from '@tarmac/learning';
import { readBatches } from '../rows/batches';
import { blankShare } from '../rows/knowledge';
import type { TrainingRows } from '../rows/read';
import { mixOf, sample } from '../rows/sampling';
import type { PartPlan } from '../steps/split';
import type { Training } from '../training';
import { fitInMemory, type FitOptions } from './in-memory';

/** What XGBoost keeps of each value: its bin, by row and by column. One missing value makes the first four times as wide. */
const VALUE_BYTES = { dense: 2, sparse: 5 };
/** Labels, gradients, predictions and each row's place in the tree. */
const ROW_BYTES = 48;
/** The rest of the memory is for Node, DuckDB and the rows that are held. */
const BINS_SHARE = 0.6;

async function* encodedBatches(
  training: Training,
  part: PartPlan,
  held: TrainingRows,
  encoder: Encoder,
): AsyncGenerator<Dataset> {
  const [{ recipe }, inputs] = [training, held.schema];
  const mix = mixOf(recipe, held);
  const encode = compileEncoder(encoder);
  let seed = recipe.seed;
  for await (const rows of readBatches(training, { inputs, part })) {
    blankShare(rows, inputs.features, recipe.features.blank_share, seed++);
    const mixed = await sample(training, inputs, rows, mix);
    yield { inputs: encode(mixed.inputs, { inPlace: true }), labels: mixed.labels, weights: mixed.weights };
  }
}

function bytesOf(rows: number, encoder: Encoder): number {
  const dense = encoder.every(({ missing }) => missing !== null);
  return rows * (encoder.length * VALUE_BYTES[dense ? 'dense' : 'sparse'] + ROW_BYTES);
}

/**
 * Fits on all the rows of a part, of which only a sample is held. The rows pass through a file, so only their
 * bins are ever in memory, and those stay on disk too where they would not fit.
 */
export async function fitFromDisk(
  training: Training,
  part: PartPlan,
  held: TrainingRows,
  encoder: Encoder,
  options: FitOptions,
): Promise<Predictor> {
  const { duckdb, session, report } = training;
  const path = join(session.scratch, randomUUID());
  report({ kind: 'progress', message: 'Storing all the rows for the fit' });
  try {
    const rows = await storeRows(path, encodedBatches(training, part, held, encoder));
    const paged = bytesOf(rows.labels.length, encoder) > BINS_SHARE * duckdb.memoryBytes;
    if (paged) report({ kind: 'note', message: 'The trees are fitted from disk. More --memory would be faster.' });
    return await fitInMemory(training, held, encoder, {
      ...options,
      stored: { ...rows, pages: paged ? `${path}-bins` : undefined },
    });
  } finally {
    await rm(path, { force: true });
  }
}
