import type { Metrics } from '@tarmac/learning';
import {
  chartCard,
  type Content,
  figures,
  folded,
  grid,
  notice,
  renderPage,
  type Section,
  tableCard,
} from '@tarmac/reports';
import { type Axis, measure, metricInfo, percent } from '@tarmac/reports/display';
import type { Backtest, FeedScores, PooledScores, Scores } from './result';
import {
  describeScope,
  feedTable,
  foldTable,
  groupTable,
  oddsTable,
  pooledTable,
  quantileTable,
  shownMetrics,
  type TextTable,
} from './summary';

/** A bin with fewer rows would only add noise to a plot. */
const FEWEST_BIN_ROWS = 30;
const MOST_BARS = 30;

function tableOf({ title, hint, header, rows }: TextTable): Content {
  const columns = header.map((name, at) => ({
    title: name.replace(/^./, (first) => first.toUpperCase()),
    cell: (row: readonly string[]) => row[at],
  }));
  return rows.length > 0 && tableCard(title, hint, columns, rows);
}

function calibrationChart(title: string, curves: Readonly<Record<string, PooledScores | undefined>>): Content {
  const series = Object.entries(curves).flatMap(([name, scores]) => {
    const bins = scores?.calibration.filter(({ rows }) => rows >= FEWEST_BIN_ROWS) ?? [];
    return bins.length > 1
      ? { name, points: bins.map(({ predicted, observed }) => [predicted, observed] as const) }
      : [];
  });
  const axis = (label: string): Axis => ({ label, format: 'percent', domain: [0, 1] });
  const perfect = { name: 'Perfect', reference: true, points: [0, 1].map((end) => [end, end] as const) };
  const hint = `On the diagonal, a stated 30% comes true 30% of the time. Each point has ${FEWEST_BIN_ROWS} rows or more.`;
  return (
    series.length > 0 &&
    chartCard(title, hint, { kind: 'lines', x: axis('Said'), y: axis('Were'), series: [...series, perfect] })
  );
}

function skillChart(title: string, named: readonly (readonly [string, Scores])[]): Content {
  const squared = (metrics: Metrics = {}): number => metrics.brier ?? (metrics.rmse ?? NaN) ** 2;
  const bars = named
    .map(([label, { metrics, baselines }]) => ({
      label,
      value: 1 - squared(metrics) / squared(baselines['lookup_table']),
    }))
    .filter(({ value }) => Number.isFinite(value));
  const chart = { kind: 'bars', value: { label: 'Skill', format: 'percent' }, bars } as const;
  const hint = "The share of the lookup table's squared error that the model saves. Below zero, the table is better.";
  return bars.length > 1 && bars.length <= MOST_BARS && chartCard(`Skill ${title}`, hint, chart);
}

function headline(result: Backtest): Content {
  const { metrics, intervals, skill } = result.pooled;
  const table = skill['lookup_table'];
  return figures([
    ...shownMetrics(result).map((name) => ({
      label: metricInfo(name).label,
      value: measure(metrics[name]),
      note: intervals[name]?.map(measure).join(' to '),
    })),
    {
      label: 'Skill over the lookup table',
      value: percent(table?.value),
      note: table?.interval?.map((end) => percent(end)).join(' to '),
    },
  ]);
}

function overview(result: Backtest, scores: FeedScores): Content {
  const { pooled, folds } = scores;
  const curves = { 'All flights': pooled, Covered: pooled.covered, Others: pooled.uncovered };
  return [
    tableOf(pooledTable(result, pooled)),
    grid(
      calibrationChart('Calibration', curves),
      skillChart(
        'in each fold',
        folds.map((fold) => [`from ${fold.days.test[0]}`, fold]),
      ),
    ),
    tableOf(foldTable(result, scores)),
  ];
}

function forecast(result: Backtest, { pooled }: FeedScores): Content {
  const odds = Object.fromEntries(Object.entries(pooled.odds ?? {}).map(([minutes, own]) => [`${minutes} min`, own]));
  const others = {
    Connections: pooled.connections,
    'Tight connections': pooled.tight_connections,
    Cancellation: pooled.cancel_probability,
  };
  return (
    pooled.odds && [
      tableOf(oddsTable(result, pooled)),
      grid(
        calibrationChart('Calibration of the odds of delay', odds),
        calibrationChart('Calibration of the other odds', others),
      ),
      tableOf(quantileTable(pooled)),
    ]
  );
}

function groups(result: Backtest, scores: FeedScores): Content {
  const named = scores.by?.map((group) => [group.key, group] as const);
  return named && [skillChart(`by ${result.by_key}`, named), tableOf(groupTable(result, scores))];
}

function feeds(result: Backtest): Content {
  const table = tableOf(feedTable(result));
  const named = [result, ...result.other_feeds].map(({ feed, pooled }) => [feed, pooled] as const);
  const details = result.other_feeds.map((scores) =>
    folded(`All scores with ${scores.feed}`, [
      overview(result, scores),
      forecast(result, scores),
      groups(result, scores),
    ]),
  );
  return table && [table, skillChart('by feed', named), details];
}

export function renderBacktest(result: Backtest): string {
  const sections: Section[] = [
    { title: 'Scores', body: [headline(result), overview(result, result)] },
    { title: 'The rest of the forecast', body: forecast(result, result) },
    { title: 'Feeds', body: feeds(result) },
    { title: 'Groups', body: groups(result, result) },
    { title: 'Training', body: notice('note', "Notes on the first fold's model.", result.notes) },
  ];
  return renderPage({
    kind: 'Back-test',
    title: `Back-test of the recipe ${result.recipe}`,
    summary: `${result.question} ${describeScope(result)}`,
    warnings: notice('note', 'Read with care.', result.cautions),
    sections: sections.filter(({ body }) => body),
  });
}
