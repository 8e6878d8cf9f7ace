import type { Interval, MetricName } from '@tarmac/learning';
import { count, counted, decimal, percent } from '@tarmac/reports/display';
import { TIGHT_SLACK } from './pool';
import type { Backtest, FeedScores, Pooled, PooledScores, Scores } from './result';

/** A table of text, which the terminal and the page both show. */
export interface TextTable {
  readonly title: string;
  readonly hint: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

type Named<T> = readonly [name: string, scores: T | undefined];
type Format = (value: number | null | undefined) => string;

const LABELS = { roc_auc: 'AUC', brier: 'Brier', ece: 'calibration error', rmse: 'RMSE', mae: 'MAE', r2: 'R²' };
type Shown = keyof typeof LABELS & MetricName;

export const shownMetrics = ({ task }: Backtest): [Shown, Shown, Shown] =>
  task === 'classification' ? ['roc_auc', 'brier', 'ece'] : ['r2', 'rmse', 'mae'];

const formatOf =
  (name: Shown): Format =>
  (value) =>
    decimal(value, name === 'brier' ? 4 : 3);
const meanFormat = ({ task }: Backtest): Format => (task === 'classification' ? percent : (value) => decimal(value, 2));
const spaced = (name: string): string => name.replaceAll('_', ' ');

function withInterval(format: Format, value: number | null | undefined, interval: Interval | undefined): string {
  return format(value) + (interval ? ` (${interval.map((end) => format(end)).join(' to ')})` : '');
}

function rowsOf<T>(named: readonly Named<T>[], cells: (scores: T) => string[]): string[][] {
  return named.flatMap(([name, scores]) => (scores ? [[name, ...cells(scores)]] : []));
}

/** The model's scores, and the loss of one baseline. */
function scoreTable(
  result: Backtest,
  corner: string,
  named: readonly Named<Scores>[],
  baseline = 'lookup_table',
): Pick<TextTable, 'header' | 'rows'> {
  const [names, mean] = [shownMetrics(result), meanFormat(result)];
  const loss = names[1];
  const rival = baseline === 'lookup_table' ? "table's" : "history's";
  return {
    header: [corner, 'rows', 'said', 'were', ...names.map((name) => LABELS[name]), `${rival} ${LABELS[loss]}`],
    rows: rowsOf(named, ({ rows, predicted, observed, metrics, baselines }) => [
      ...[count(rows), mean(predicted), mean(observed)],
      ...names.map((name) => formatOf(name)(metrics[name])),
      formatOf(loss)(baselines[baseline]?.[loss]),
    ]),
  };
}

export function pooledTable(result: Backtest, { metrics, intervals, baselines, skill }: PooledScores): TextTable {
  const names = shownMetrics(result);
  const model = names.map((name) => withInterval(formatOf(name), metrics[name], intervals[name]));
  const others = Object.entries(baselines).map(([baseline, own]) => [
    spaced(baseline),
    ...names.map((name) => formatOf(name)(own[name])),
    withInterval(percent, skill[baseline]?.value, skill[baseline]?.interval),
  ]);
  return {
    title: 'All folds together',
    hint: "In brackets are 95% intervals, from resampling whole days. Skill is the share of a baseline's squared error that the model saves.",
    header: ['', ...names.map((name) => LABELS[name]), "model's skill"],
    rows: [['model', ...model, ''], ...others],
  };
}

export function foldTable(result: Backtest, { folds }: FeedScores): TextTable {
  const { header, rows } = scoreTable(
    result,
    'test days',
    folds.map((fold) => [[...new Set(fold.days.test)].join(' to '), fold]),
  );
  return {
    title: 'Each fold',
    hint: '“Said” is the mean answer, and “were” is the mean outcome.',
    header: header.toSpliced(1, 0, 'trained to'),
    rows: rows.map((row, at) => row.toSpliced(1, 0, folds[at]!.days.train[1])),
  };
}

/** No rows for one feed that covers all flights or none. */
export function feedTable(result: Backtest): TextTable {
  const named = [result, ...result.other_feeds].flatMap(({ feed, pooled }): Named<Scores>[] => [
    [feed, pooled],
    [`${feed}, covered`, pooled.covered],
    [`${feed}, others`, pooled.uncovered],
  ]);
  const { header, rows } = scoreTable(result, 'feed', named);
  const hint = 'The same models answer with every feed. A flight is covered if the feed has its status.';
  return { title: 'By feed', hint, header, rows: rows.length > 1 ? rows : [] };
}

export function oddsTable(result: Backtest, pooled: Pooled): TextTable {
  const named: Named<Scores>[] = [
    ...Object.entries(pooled.odds ?? {}).map(([minutes, scores]) => [`${minutes} min late`, scores] as const),
    ['cancelled', pooled.cancel_probability],
    ['connection made', pooled.connections],
    ['tight connection made', pooled.tight_connections],
  ];
  const hint = `A connection is a pair of one carrier's flights that could have been booked. A tight one has at most ${TIGHT_SLACK} minutes to spare.`;
  return { title: 'Odds', hint, ...scoreTable(result, 'odds of', named, 'historical_rate') };
}

export function quantileTable({ quantiles }: Pooled): TextTable {
  return {
    title: 'Quantiles',
    hint: 'A quantile covers a flight that is no later than it. The pinball loss is in minutes, and lower is better.',
    header: ['quantile', 'should cover', 'covers', 'pinball loss', "history's pinball loss"],
    rows: rowsOf(
      [
        ['median', quantiles?.median_min],
        ['90th percentile', quantiles?.p90_min],
      ],
      (scores) => [
        percent(scores.quantile, 0),
        withInterval(percent, scores.covers, scores.interval),
        decimal(scores.pinball, 2),
        decimal(scores.historical_pinball, 2),
      ],
    ),
  };
}

export function groupTable(result: Backtest, { by = [] }: FeedScores): TextTable {
  const key = result.by_key ?? '';
  return {
    title: `By ${key}`,
    hint: '',
    ...scoreTable(
      result,
      key,
      by.map((group) => [group.key, group]),
    ),
  };
}

/** What was tested, in two sentences. */
export function describeScope({ folds, pooled, feed, lag_days: lag }: Backtest): string {
  const [first, last] = [folds[0]!.days.test[0], folds.at(-1)!.days.test[1]];
  const history = lag ? `The history ends ${counted(lag, 'day')} before each fold` : 'The history runs up to each fold';
  const size = `${counted(pooled.rows, 'flight')} of ${counted(pooled.days, 'day')}`;
  return `${size}, from ${first} to ${last}, in ${counted(folds.length, 'fold')}. ${history}, and the feed is “${feed}”.`;
}

/** The tables that have rows, for the first feed. */
export function backtestTables(result: Backtest): TextTable[] {
  const { pooled } = result;
  const tables = [
    pooledTable(result, pooled),
    foldTable(result, result),
    feedTable(result),
    oddsTable(result, pooled),
    quantileTable(pooled),
    groupTable(result, result),
  ];
  return tables.filter(({ rows }) => rows.length);
}
