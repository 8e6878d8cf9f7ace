import { setImmediate as breathe } from 'node:timers/promises';
import { type Matrix, sliceRows } from '@tarmac/learning';
import type { Scorer } from '@tarmac/models';

const BATCH_ROWS = 10_000;

/** The margins of many rows. Between batches the event loop runs, and only one batch is ever held encoded. */
export async function marginsOf(scorer: Scorer, raw: Matrix, signal: AbortSignal): Promise<Float32Array> {
  const margins = new Float32Array(raw.rows);
  for (let start = 0; start < raw.rows; start += BATCH_ROWS) {
    await breathe();
    signal.throwIfAborted();
    margins.set(scorer.margins(sliceRows(raw, start, start + BATCH_ROWS)), start);
  }
  return margins;
}

/** The mean size of what each raw column contributes to some rows. */
export async function meanContributions(scorer: Scorer, raw: Matrix): Promise<number[]> {
  const { rows, columns, values } = await scorer.contributions(raw);
  const sums = new Float64Array(columns);
  values.forEach((value, index) => (sums[index % columns]! += Math.abs(value)));
  return Array.from(sums.subarray(0, -1), (sum) => sum / rows);
}
