import { type Backtest, backtestTables, describeScope } from '@tarmac/training';
import { formatTable, paragraphs } from './format';

export function describeBacktest(result: Backtest, report: string): string {
  const [pooled, ...others] = backtestTables(result).map(({ header, rows }) => formatTable(header, rows));
  return paragraphs(
    [`Back-test of ${result.recipe}. ${result.question}`, describeScope(result)].join('\n'),
    [
      pooled,
      "Brackets hold 95% intervals. Skill is the share of a baseline's squared error that the model saves.",
    ].join('\n'),
    ...others,
    [...result.cautions, `Report: ${report}`].join('\n'),
  );
}
