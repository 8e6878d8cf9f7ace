import type { Audit, TrainResult } from '@tarmac/training';
import type { PipelineResult } from '../backend/backend';
import { formatCount, paragraphs } from './format';
import { formatIngestSummary } from './ingest';
import { formatMetric, metricTable } from './metrics';
import { describeComparison, describeScores, describeAliases } from './models';

function describeAudit({ metric, as_written: written, audited, changes, report }: Audit): string {
  if (changes.length === 0) {
    return `Audit: the recipe uses only known facts, a split in time and untouched test days, so its score stands.\nAudit: ${report}`;
  }
  const steps = [
    { ...written, title: 'As written' },
    ...changes.map((change) => ({ ...change, title: `+ ${change.title}` })),
  ];
  const rows = steps.map(({ title, model_id, test_rows, metrics }) => ({
    cells: [title, model_id, formatCount(test_rows)],
    metrics,
  }));
  const [before, after] = [written, audited].map(({ metrics }) => formatMetric(metrics[metric]));
  return [
    `The price of hindsight: ${metric} is ${before} as written, and ${after} audited.`,
    metricTable(['', 'model', 'test rows'], rows, [metric]),
    `Audit: ${report}`,
  ].join('\n');
}

export function describeTraining(result: TrainResult): string {
  const { model_id: id, standing, experiment, audit } = result;
  const others = `Give \`predict\` --model ${id} for this one${result.hindsight ? '' : `, or run \`tarmac models promote ${id}\``}.`;
  const footer = [
    result.reused && 'The lake had this model already, so it was not trained again.',
    `Report: ${result.report}`,
    describeAliases(standing),
    standing.default !== id && others,
  ];
  return paragraphs(
    experiment && describeComparison(experiment),
    describeScores(result),
    audit && describeAudit(audit),
    footer.filter(Boolean).join('\n'),
  );
}

export function describePipeline(result: PipelineResult): string {
  return paragraphs(formatIngestSummary(result.ingest), describeTraining(result));
}
