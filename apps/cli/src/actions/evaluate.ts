import { evaluateFiles } from '@tarmac/predict';
import { withModel } from '../backend/local/with-model';
import type { GlobalOptions } from '../shell/options';
import { performOnLake } from '../shell/perform';
import { formatCount } from '../text/format';
import { describeAssessment } from '../text/metrics';
import { type IngestFlags, ingestOptionsOf } from './ingest-flags';

interface EvaluateFlags extends GlobalOptions, IngestFlags {
  readonly model?: string;
  readonly lead?: number;
}

export function evaluate(files: string[], flags: EvaluateFlags): Promise<void> {
  return performOnLake(flags, (context) =>
    withModel(context, flags.model, async (model) => {
      const evaluation = await evaluateFiles(context, model, {
        files,
        lead_min: flags.lead,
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
    }),
  );
}
