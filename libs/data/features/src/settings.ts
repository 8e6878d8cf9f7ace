export const GROUP_NAMES = ['schedule', 'history', 'weather', 'congestion', 'aircraft', 'network'] as const;
export type GroupName = (typeof GROUP_NAMES)[number];

/** How much a prediction knows. The `knowledge` column of a feature table is an index into this. */
export const KNOWLEDGE_LEVELS = ['schedule', 'weather', 'live'] as const;
export type Knowledge = (typeof KNOWLEDGE_LEVELS)[number];

/** The instant T of a prediction: so long before the scheduled departure, or when the flight really leaves. */
export type Moment =
  | { readonly kind: 'lead'; readonly minutes: number }
  | { readonly kind: 'gate' | 'takeoff' }
  /** Each flight at one of these leads, in minutes, for a model that must answer at any. */
  | {
      readonly kind: 'spread';
      readonly leads: readonly number[];
      /** Another seed gives each flight another lead. */
      readonly seed?: number;
      /** Shows flights as callers have them: with status for only some others, and with a history that ends early. */
      readonly gaps?: boolean;
    };

/** All that the value of a feature depends on, besides the data. */
export interface FeatureSettings {
  /** The delay, and the minutes of it, that history counts as late. */
  readonly event: 'arrival' | 'departure';
  readonly thresholdMin: number;
  readonly moment: Moment;
  /** A flight with no status counts as overdue only where its status would have been heard. Otherwise it always does. */
  readonly coverage?: boolean;
  /** For a back-test of a model with `coverage`: status is heard this many minutes after the fact. */
  readonly statusLateBy?: number;
  /** Hourly readings at each end, on top of the weather group's summary. */
  readonly readings: {
    /** 0 to 12 each. */
    readonly origin: number;
    readonly dest: number;
    /** Back from T, or from the scheduled departure and arrival, which is hindsight where those lie after T. */
    readonly anchor: 'prediction' | 'schedule';
    /** Fills a missing reading with the airport's mean of that day, which is hindsight. */
    readonly fillWithDayMean: boolean;
  };
}

/** How a feature's value is put into words. `above` means above the figure of all flights. */
export type Unit =
  | 'min'
  | 'share'
  | 'min above'
  | 'share above'
  | 'flag'
  | 'clock'
  | 'weekday'
  | 'kt'
  | 'mi'
  | 'ft'
  | '°C'
  | 'hPa'
  | 'mm'
  | 'days'
  | '';

export interface FeatureInfo {
  /** Its column in a feature table: FLOAT for a number, text for a category. */
  readonly name: string;
  readonly group: GroupName;
  readonly kind: 'number' | 'category';
  /** In plain words, starting in lower case. */
  readonly label: string;
  readonly unit: Unit;
  /** Below this level of knowledge the feature is null. */
  readonly needs: Knowledge;
  /** Not known at T under these settings. */
  readonly hindsight: boolean;
  /** One of the hourly readings. */
  readonly reading: boolean;
  /** With a shorter span of training days it would only name those days, so training leaves it out. 0 for most. */
  readonly minTrainingDays: number;
}

/** Which features a recipe wants: the usual ones of `groups`, the hourly readings and `include`, less `exclude`. */
export interface FeatureRequest {
  readonly settings: FeatureSettings;
  readonly groups: readonly GroupName[];
  /** Names, in which `*` stands for any text. */
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  /** What becomes of a wanted feature that is not known at T. */
  readonly hindsight: 'refuse' | 'allow' | 'drop';
}

/** What a join computes. A model keeps it, so that prediction computes the same. */
export interface FeatureSpec {
  readonly settings: FeatureSettings;
  readonly names: readonly string[];
}

export interface FeatureSelection {
  readonly spec: FeatureSpec;
  /** In the order of `spec.names`. */
  readonly features: readonly FeatureInfo[];
  /** A sentence for each group or named feature that was left out, saying why. */
  readonly omitted: readonly string[];
}

/**
 * One row for every flight, in no set order: every column of `flights`, `predicted_utc` (T; null for a flight that
 * never reached the moment), `knowledge`, and the features. The features `carrier`, `origin` and `dest` are the
 * flights' own columns.
 */
export interface FeatureTable {
  readonly hash: string;
  readonly files: readonly string[];
  readonly rows: number;
}
