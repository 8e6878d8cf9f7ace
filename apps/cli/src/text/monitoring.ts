import type { ModelMonitoring, Monitoring, Tally } from '@tarmac/contracts';
import { count, counted, inUnit, measure, scoresIn } from '@tarmac/reports/display';
import { formatTable, paragraphs, printable } from './format';

const DAYS_SHOWN = 14;

function tallyTable(title: string, tallies: readonly Tally[], unit: string): string {
  const scores = scoresIn(unit);
  const rows = tallies.map((tally) => [
    tally.key,
    count(tally.answers),
    count(tally.with_outcome),
    inUnit(tally.predicted, unit),
    inUnit(tally.observed, unit),
    ...scores.map(([score]) => measure(tally[score])),
  ]);
  return formatTable(
    [title, 'Answers', 'With outcome', 'Predicted', 'Observed', ...scores.map(([, name]) => name)],
    rows,
  );
}

function describeModel(model: ModelMonitoring): string {
  const { overall, connections, unit, by_day: days, in_training_days: learnt } = model;
  const drifted = days.findLast(({ drift }) => drift !== undefined);
  return paragraphs(
    printable(`Model ${model.model_id} (${model.recipe}): ${model.outcome}`),
    overall && tallyTable('Knowledge', [overall, ...model.by_knowledge], unit),
    overall && tallyTable('Flight date', days.slice(-DAYS_SHOWN), unit),
    days.length > DAYS_SHOWN && `--json has all ${days.length} dates.`,
    drifted && `Drift on ${drifted.key}: ${measure(drifted.drift)}.`,
    connections && tallyTable('Made in time', [connections], 'probability'),
    learnt > 0 && `Left out: ${counted(learnt, 'answer')} about days that the model learnt from.`,
  );
}

export function describeMonitoring({ models, damaged_files: damaged }: Monitoring): string {
  return paragraphs(
    ...models.map(describeModel),
    models.length === 0 &&
      'Nothing has been served in the last 120 days. `tarmac serve` logs the answers that it gives.',
    damaged.map((file) => `Skipped ${printable(file)}: it is damaged. Restore or remove it.`).join('\n'),
  );
}
