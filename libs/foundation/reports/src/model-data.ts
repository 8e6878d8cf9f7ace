/**
 * Values by their names in `train --json`, such as `roc_auc` or `rmse`, shown in the order given. Null is a metric
 * that these rows do not define.
 */
export type Metrics = Readonly<Record<string, number | null>>;

/** Settings by their recipe keys, such as `model.max_depth`. */
export type Settings = Readonly<Record<string, unknown>>;

export interface ReasonCount {
  readonly reason: string;
  readonly rows: number;
}

export interface SplitSummary {
  /** `train`, `validation` or `test`. */
  readonly name: string;
  readonly rows: number;
  /** The first and last flight dates. */
  readonly from: string;
  readonly to: string;
  /** The share of positive rows, or the mean of a regression target. */
  readonly meanLabel: number;
}

export interface DataSummary {
  /** The lake by month, such as `2024-09`. */
  readonly months: readonly { readonly month: string; readonly flights: number; readonly weatherReports: number }[];
  /** Input rows that ingestion left out. */
  readonly rejects: readonly ReasonCount[];
  /** Flights in the lake that the recipe did not use, such as cancelled ones. */
  readonly excluded: readonly ReasonCount[];
  readonly splits: readonly SplitSummary[];
}

/** A few hundred points are plenty. */
export type Curve = readonly { readonly x: number; readonly y: number }[];

/** Test rows with like predictions, or of one carrier, airport or hour: their mean prediction and mean label. */
export interface Agreement {
  readonly rows: number;
  readonly predicted: number;
  readonly observed: number;
}

export interface Slice extends Agreement {
  readonly key: string;
  /** One or two, such as `roc_auc` or `mae`. */
  readonly metrics: Metrics;
}

export interface ClassificationResults {
  readonly task: 'classification';
  /** The probability from which a flight counts as positive in `confusion`. */
  readonly threshold: number;
  readonly confusion: { readonly tp: number; readonly fp: number; readonly fn: number; readonly tn: number };
  /** x is the false-positive rate, and y the recall. */
  readonly roc: Curve;
  /** x is the recall, and y the precision. */
  readonly precisionRecall: Curve;
  readonly calibration: readonly Agreement[];
}

export interface RegressionResults {
  readonly task: 'regression';
  /** Such as `minutes`. Empty for a ratio. */
  readonly unit: string;
  /** Bins of the prediction. */
  readonly calibration: readonly Agreement[];
  /** A histogram of the prediction less the truth. */
  readonly errors: readonly { readonly from: number; readonly to: number; readonly rows: number }[];
}

export interface FeatureImportance {
  readonly name: string;
  readonly label: string;
  readonly group: string;
  /** The mean absolute contribution, in any unit: the report shows shares, and adds them up by group. */
  readonly value: number;
}

export interface Tuning {
  /** `grid`, `random` or `halving`. */
  readonly search: string;
  readonly metric: string;
  readonly trials: readonly {
    readonly settings: Settings;
    readonly score: number | null;
    readonly chosen: boolean;
    /** The training rows that it was given, which grow from round to round of halving. */
    readonly rows?: number;
  }[];
}

export interface Fold {
  readonly trainRows: number;
  readonly validationRows: number;
  readonly metrics: Metrics;
}

/** Give the whole tree: the report draws its upper levels, and says how much lies below. */
export type TreeNode =
  | {
      /** A probability, or the value of a regression target. */
      readonly value: number;
    }
  | {
      /** In plain words, such as `distance < 500`. */
      readonly question: string;
      readonly yes: TreeNode;
      readonly no: TreeNode;
    };

/** A further table of results, such as scores by lead. Whole numbers are shown as counts, and others to 3 places. */
export interface ResultTable {
  readonly title: string;
  readonly explanation: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly (string | number | null)[])[];
}

export interface ModelReport {
  readonly modelId: string;
  readonly recipe: { readonly name: string; /** As it ran, with `--set` applied. */ readonly yaml: string };
  /** What the model answers, such as `Will the flight arrive 15 minutes late or more? Asked 2 h before departure.` */
  readonly question: string;
  /** A sentence for each use of what was not yet known. Any at all puts a warning at the top. */
  readonly hindsight: readonly string[];
  /** A sentence for each feature group or feature that was left out. */
  readonly omitted: readonly string[];
  readonly data: DataSummary;
  /** On the test rows. */
  readonly metrics: Metrics;
  /** On the same rows, with names such as `never late` and `historical rate`. */
  readonly baselines: readonly { readonly name: string; readonly metrics: Metrics }[];
  readonly results: ClassificationResults | RegressionResults;
  /** In any order. */
  readonly importance: readonly FeatureImportance[];
  /** Test rows by carrier, by origin and by local hour of departure (`0` to `23`), in any order. */
  readonly slices: Readonly<Record<'carrier' | 'airport' | 'hour', readonly Slice[]>>;
  readonly tuning?: Tuning;
  readonly folds?: readonly Fold[];
  readonly tree?: TreeNode;
  readonly tables?: readonly ResultTable[];
  /** Plain labels and their values: when it was trained, the version, engine, algorithm, seed and hashes of the data. */
  readonly lineage: Readonly<Record<string, string>>;
}

export interface ComparedModel {
  readonly modelId: string;
  /** The swept settings, or what tells saved models apart, such as `recipe` and `model.algorithm`. */
  readonly settings: Settings;
  readonly testRows: number;
  readonly hindsight: boolean;
  readonly metrics: Metrics;
}

export interface Comparison {
  readonly title: string;
  /** The metric that is plotted, and by which the best is marked. */
  readonly metric: string;
  readonly models: readonly ComparedModel[];
  /** Sentences shown at the top, such as that the models were tested on different rows. */
  readonly cautions: readonly string[];
}

export interface AuditedRun {
  readonly modelId: string;
  readonly testRows: number;
  readonly metrics: Metrics;
}

export interface Audit {
  readonly recipe: string;
  readonly question: string;
  /** The metric in the headline. */
  readonly metric: string;
  readonly asWritten: AuditedRun;
  readonly audited: AuditedRun;
  /** What the audit changed, in order. None means that the recipe was already honest. */
  readonly changes: readonly {
    /** A few words, such as `Split by time`. */
    readonly title: string;
    readonly explanation: string;
    /** The scores with this change and those before it, where that step was run. */
    readonly metrics?: Metrics;
  }[];
}
