import type { Bin, Interval, Intervals, Metrics, Task } from '@tarmac/learning';

type Dates = readonly [first: string, last: string];

/** Answers of one kind, set against what happened. */
export interface Scores {
  readonly rows: number;
  /** The mean answer and the mean outcome. */
  readonly predicted: number;
  readonly observed: number;
  readonly metrics: Metrics;
  /** The metrics of guesses that need no model, on the same rows. */
  readonly baselines: Readonly<Record<string, Metrics>>;
}

export interface PooledScores extends Scores {
  readonly intervals: Intervals;
  /** The share of each baseline's squared error that the model saves. */
  readonly skill: Readonly<Record<string, { readonly value: number | null; readonly interval?: Interval | undefined }>>;
  readonly calibration: readonly Bin[];
}

export interface QuantileScores {
  /** The share of flights that should be no later than the answer, and the share that were. */
  readonly quantile: number;
  readonly covers: number;
  readonly interval?: Interval | undefined;
  /** The mean pinball loss in minutes, and that of the history's own quantile. */
  readonly pinball: number;
  readonly historical_pinball: number;
}

/** What only a forecast answers. A part is absent where the model or the data has none. */
export interface ForecastScores {
  readonly odds?: Readonly<Record<string, PooledScores>>;
  readonly quantiles?: Readonly<Record<'median_min' | 'p90_min', QuantileScores>>;
  readonly cancel_probability?: PooledScores | undefined;
  readonly connections?: PooledScores | undefined;
  readonly tight_connections?: PooledScores | undefined;
}

export interface Pooled extends PooledScores, ForecastScores {
  readonly days: number;
  /** The flights whose status the feed has, and the others. Absent unless there are both. */
  readonly covered?: PooledScores;
  readonly uncovered?: PooledScores;
}

export interface FoldScores extends Scores {
  readonly days: { readonly train: Dates; readonly test: Dates };
  readonly train_rows: number;
}

export interface FeedScores {
  readonly feed: string;
  readonly folds: readonly FoldScores[];
  readonly pooled: Pooled;
  readonly by?: readonly (Scores & { readonly key: string })[] | undefined;
}

/** The scores with the first feed, and those with any others. It is plain JSON. */
export interface Backtest extends FeedScores {
  readonly recipe: string;
  readonly question: string;
  readonly task: Task;
  /** Null for a recipe that predicts at the gate or at take-off. */
  readonly lead_min: number | null;
  readonly lag_days: number;
  readonly by_key?: string | undefined;
  readonly other_feeds: readonly FeedScores[];
  /** What limits the scores, in sentences. */
  readonly cautions: readonly string[];
  /** What training left out or could not do in the first fold, which has the least history. */
  readonly notes: readonly string[];
}
