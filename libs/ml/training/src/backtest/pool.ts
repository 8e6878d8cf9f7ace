import type { Task } from '@tarmac/learning';
import type { FlightRows } from './ask';
import { ODDS_MINUTES, QUANTILES } from './baselines';
import { filter, pick, stack } from './columns';
import type { PairRows } from './connections';
import type { FeedScores, ForecastScores, Pooled, PooledScores, QuantileScores } from './result';
import { pooledScoresOf, quantileScoresOf, type Sample, sampleOf, scoresOf } from './scores';

/** A connection is tight with no more minutes than these to spare. */
export const TIGHT_SLACK = 15;

/** The answers to the recipe's own question. */
export function mainSample(
  task: Task,
  { day, target, answer, positive, usual, lookup }: FlightRows,
): Sample | undefined {
  const baselines = {
    [task === 'classification' ? 'historical_rate' : 'historical_mean']: usual,
    lookup_table: lookup,
  };
  return sampleOf(task, { days: day, labels: target, predictions: answer, positive }, baselines);
}

function oddsScores(
  days: Float32Array,
  labels: Float32Array,
  predictions: Float32Array,
  usual: Float32Array,
): PooledScores | undefined {
  const sample = sampleOf('classification', { days, labels, predictions }, { historical_rate: usual });
  return sample && pooledScoresOf(sample);
}

function connectionScores(parts: readonly PairRows[]): ForecastScores {
  if (parts.length === 0) return {};
  const all = stack(parts);
  const [connections, tight] = [all, filter(all, (row) => all.slack[row]! <= TIGHT_SLACK)].map(
    ({ day, made, answer, usual }) => oddsScores(day, made, answer, usual),
  );
  return { connections, tight_connections: tight };
}

function forecastScores(rows: FlightRows): ForecastScores {
  const { day: days, delay: delays } = rows;
  if (rows.median_min.every(Number.isNaN)) return {};
  const odds = ODDS_MINUTES.map((minutes) => {
    const reached = delays.map((delay, row) => (Number.isNaN(rows.target[row]) ? NaN : Number(delay >= minutes)));
    return [minutes, oddsScores(days, reached, rows[`odds_${minutes}`], rows[`usual_${minutes}`])!] as const;
  });
  const quantile = (name: keyof typeof QUANTILES): QuantileScores =>
    quantileScoresOf(QUANTILES[name], { days, delays, answers: rows[name], usual: rows[`usual_${name}`] });
  return {
    odds: Object.fromEntries(odds),
    quantiles: { median_min: quantile('median_min'), p90_min: quantile('p90_min') },
    cancel_probability: oddsScores(days, rows.was_cancelled, rows.cancel_probability, rows.usual_cancelled),
  };
}

function coverageScores(task: Task, rows: FlightRows): Pick<Pooled, 'covered' | 'uncovered'> {
  if (!rows.covered.includes(0) || !rows.covered.includes(1)) return {};
  const [covered, uncovered] = [1, 0].map((side) =>
    mainSample(
      task,
      filter(rows, (row) => rows.covered[row] === side),
    ),
  );
  return covered && uncovered ? { covered: pooledScoresOf(covered), uncovered: pooledScoresOf(uncovered) } : {};
}

/** Scores all the folds' answers as one. At least one flight has both an answer and an outcome. */
export function pool(task: Task, rows: FlightRows, pairs: readonly PairRows[]): Pooled {
  const sample = mainSample(task, rows)!;
  return {
    days: new Set(sample.rows.days).size,
    ...pooledScoresOf(sample),
    ...coverageScores(task, rows),
    ...forecastScores(rows),
    ...connectionScores(pairs),
  };
}

export function scoresByGroup(task: Task, rows: FlightRows, names: readonly string[]): FeedScores['by'] {
  const members = names.map((): number[] => []);
  rows.slice.forEach((group, row) => members[group]?.push(row));
  return names.flatMap((key, group) => {
    const sample = mainSample(task, pick(rows, members[group]!));
    return sample ? { key, ...scoresOf(sample) } : [];
  });
}
