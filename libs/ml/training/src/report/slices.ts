import { mean, rank, regressionMetrics, rocAuc, take, type Task } from '@tarmac/learning';
import type { Slice } from '@tarmac/reports';

/** Labels, and a model's answers for them. */
export interface Answers {
  readonly task: Task;
  readonly labels: Float32Array;
  readonly predictions: Float32Array;
}

/** Results for each value of a column. `codes` holds each row's index into `keys`, or NaN. */
export function slicesBy(answers: Answers, codes: Float32Array, keys: readonly string[]): Slice[] {
  const members = keys.map((): number[] => []);
  codes.forEach((code, row) => members[code]?.push(row));
  return members.flatMap((rows, code): Slice[] => {
    if (rows.length === 0) return [];
    const [labels, predictions] = [take(answers.labels, rows), take(answers.predictions, rows)];
    const metrics: Slice['metrics'] =
      answers.task === 'classification'
        ? { roc_auc: rocAuc(rank(labels, predictions)) }
        : { mae: regressionMetrics(labels, predictions).mae ?? null };
    return [{ key: keys[code]!, rows: rows.length, predicted: mean(predictions), observed: mean(labels), metrics }];
  });
}
