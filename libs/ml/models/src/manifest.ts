import type { FeatureInfo, FeatureSpec, Knowledge } from '@tarmac/features';
import type { Calibration, Encoder, MetricName, Metrics, Task } from '@tarmac/learning';
import type { ForecastStages } from './forecast/forecaster';
import type { Settings } from './recipes/keys';
import type { Recipe } from './recipes/schema';

export const PARTS = ['train', 'validation', 'test'] as const;
export type Part = (typeof PARTS)[number];

/** A model's scores beside those of two guesses that need no model, on the same rows. */
export interface Assessment {
  readonly metrics: Metrics;
  /** `never_late` (or its like for the target) and `historical_rate` or `historical_mean`. */
  readonly baselines: Readonly<Record<string, Metrics>>;
}

export interface Trial {
  readonly settings: Settings;
  /** The mean over the folds. */
  readonly score: number | null;
  readonly rows: number;
  readonly chosen: boolean;
}

export interface Tuning {
  readonly search: string;
  readonly metric: MetricName;
  readonly trials: readonly Trial[];
  /** Those of the chosen trial. */
  readonly folds: readonly {
    readonly train_rows: number;
    readonly validation_rows: number;
    readonly metrics: Metrics;
  }[];
}

/** A forecast on the test flights that drew one lead, for a caller with one level of knowledge. */
export interface ForecastScores {
  readonly lead_min: number;
  readonly knowledge: Knowledge;
  readonly rows: number;
  readonly roc_auc: number | null;
  readonly ece: number | null;
  /** The shares of flights that were no later than their median and their 90th percentile. */
  readonly median_covers: number;
  readonly p90_covers: number;
}

/** What is known of a model without loading it. It is written last, so a model exists once this does. */
export interface ModelManifest {
  /** A hash of the data's lineage, the recipe, the engine and Tarmac's version. */
  readonly model_id: string;
  readonly created_utc: string;
  readonly question: string;
  readonly task: Task;
  /** Its recipe allows hindsight, so it is never served live. */
  readonly hindsight: boolean;
  /** Why its scores may flatter it, in sentences. */
  readonly caveats: readonly string[];
  /** What was left out or could not be done, in sentences. */
  readonly notes: readonly string[];
  readonly rows: Readonly<Record<Part, number>>;
  /** The first and last flight dates of each part that has rows. */
  readonly days: Readonly<Partial<Record<Part, readonly [string, string]>>>;
  readonly metrics: { readonly test: Metrics; readonly validation?: Metrics };
  /** On the test rows. */
  readonly baselines: Assessment['baselines'];
  /** The probability from which a flight counts as positive. Null for regression. */
  readonly threshold: number | null;
  /** The mean label of the training rows: the historical rate or mean. */
  readonly mean_label: number;
  /** On a sample of the test rows, blanked to each level of knowledge. Empty for a model with hindsight. */
  readonly by_knowledge: Readonly<Partial<Record<Knowledge, Metrics>>>;
  /** Only a forecast has these. */
  readonly by_lead?: readonly ForecastScores[] | undefined;
  readonly tuning: Tuning | null;
  /** Each feature's share of the mean absolute contribution, the greatest first. */
  readonly importance: readonly { readonly feature: string; readonly share: number }[];
  readonly lineage: {
    readonly features: string;
    readonly engine: string;
    readonly tarmac: string;
    readonly xgboost: string;
  };
  readonly recipe: Recipe;
}

/** The columns of a raw matrix. */
export interface Inputs {
  readonly features: readonly FeatureInfo[];
  /** The values of each category feature, by its name. A raw value is an index into these. */
  readonly categories: Readonly<Record<string, readonly string[]>>;
}

/** All that scoring needs besides the weights. */
export interface Bundle extends Inputs {
  readonly spec: FeatureSpec;
  readonly encoder: Encoder;
  /** One for each level of knowledge. Null for regression. */
  readonly calibrations: readonly Calibration[] | null;
  readonly forecast?: ForecastStages;
}
