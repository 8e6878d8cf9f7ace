import { closeSync, openSync, readSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import type { Dataset, StoredRows } from './learner';
import { concatenate, emptyMatrix, sliceRows } from './matrix';

function readWhole(file: number, values: Float32Array): void {
  for (let done = 0; done < values.byteLength;) {
    const read = readSync(file, values, done, values.byteLength - done, null);
    if (read === 0) throw new Error('The file of training rows ends early.');
    done += read;
  }
}

/** Writes batches of rows to a new file, and keeps only their labels and weights in memory. The caller removes it. */
export async function storeRows(path: string, batches: AsyncIterable<Dataset>): Promise<StoredRows> {
  const [labelled, weighed]: [Float32Array[], Float32Array[]] = [[], []];
  let columns = 0;
  for await (const { inputs, labels, weights } of batches) {
    const { buffer, byteOffset, byteLength } = inputs.values;
    await appendFile(path, new Uint8Array(buffer, byteOffset, byteLength));
    columns = inputs.columns;
    labelled.push(labels);
    if (weights) weighed.push(weights);
  }
  const [labels, weights] = [concatenate(labelled), weighed.length ? concatenate(weighed) : undefined];
  return {
    labels,
    weights,
    *read(size) {
      const [file, matrix] = [openSync(path, 'r'), emptyMatrix(Math.min(size, labels.length), columns)];
      try {
        for (let start = 0; start < labels.length; start += size) {
          const inputs = sliceRows(matrix, 0, labels.length - start);
          readWhole(file, inputs.values);
          const end = start + size;
          yield { inputs, labels: labels.subarray(start, end), weights: weights?.subarray(start, end) };
        }
      } finally {
        closeSync(file);
      }
    },
  };
}
