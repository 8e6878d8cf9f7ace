import { evaluateFiles } from '@tarmac/predict';
import { formatCount } from '../shell/text';
import { type IngestFlags, ingestOptionsOf } from './ingest';
import { describeAssessment } from './metric-text';
import { type ModelFlags, performWithModel } from './with-model';

export function evaluate(files: string[], flags: ModelFlags & IngestFlags & { readonly lead?: number }): Promise<void> {
  return performWithModel(flags, async (context, model) => {
    const evaluation = await evaluateFiles(context, model, {
      files,
      lead: flags.lead,
      options: await ingestOptionsOf(flags),
    });
    const { flights, scored } = evaluation.rows;
    const text = [
      `Model ${model.id}: ${model.manifest.question}`,
      `${formatCount(scored)} of ${formatCount(flights)} flights have an outcome to judge it by.\n`,
      describeAssessment(evaluation),
    ];
    // The metrics stand under `test` too, where `train` has them.
    return {
      json: { ...evaluation, metrics: { ...evaluation.metrics, test: evaluation.metrics } },
      text: text.join('\n'),
    };
  });
}
