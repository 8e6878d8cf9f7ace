import type { z } from 'zod';
import type { ModelPlan } from '@tarmac/engine';
import type { Tree } from './xgboost/tree';

export type Task = 'classification' | 'regression';

/** Numbers row by row. NaN is missing. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float32Array;
}

export interface Dataset {
  readonly inputs: Matrix;
  readonly labels: Float32Array;
  readonly weights?: Float32Array | undefined;
}

/** Rows that are too many to hold. */
export interface StoredRows extends Omit<Dataset, 'inputs'> {
  /** Goes through them in batches of so many. Each batch is written over by the next. */
  read(size: number): Iterable<Dataset>;
  /** Set where the learner's own form of them would not fit either: how the paths of its files are to start. */
  readonly pages?: string | undefined;
}

export interface FitRequest<Settings> {
  readonly task: Task;
  readonly train: Dataset;
  /** For a learner that takes `storedRows`: all the training rows, where `train` is just a sample of them. */
  readonly stored?: StoredRows | undefined;
  /** For early stopping only. */
  readonly validation?: Dataset;
  /** For each column, whether it holds the codes of a category. */
  readonly categorical: readonly boolean[];
  /** For boosted trees: for each column, 1 if it may only raise the score, -1 if it may only lower it, and else 0. */
  readonly directions?: readonly number[] | undefined;
  readonly settings: Settings;
  readonly seed: number;
  readonly signal: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Predictor {
  /** Of boosted trees, how many were kept. */
  readonly rounds?: number;
  /** A score for each row: log-odds for classification, the value for regression. */
  predict(inputs: Matrix): Float32Array;
  /** What each column adds to each row's score, with one more column for the base. A row sums to its score. */
  contributions(inputs: Matrix): Promise<Matrix>;
  save(): Uint8Array;
  /** Frees native memory. */
  close(): void;
}

/** What a learner takes. Training does for it whatever it cannot. */
export interface Capabilities {
  /** NaN, which is otherwise replaced by the column's mean. */
  readonly missingValues: boolean;
  /** A category as one column, of codes or of mean delays. Otherwise each value gets a column by default. */
  readonly categories: boolean;
  /** Rows in batches from a file, so that memory need hold only a sample. */
  readonly storedRows: boolean;
}

export interface Preparation {
  readonly signal: AbortSignal;
  readonly onNote: (message: string) => void;
}

/** An algorithm that a recipe can name. Each is listed in learners/registry.ts. */
export interface Learner<Settings> {
  /** Its section of a recipe. Every key has a default and a description. */
  readonly settings: z.ZodType<Settings>;
  readonly capabilities: Capabilities;
  /** Finds or fetches its native library, before any long work is done. */
  prepare?(preparation: Preparation): Promise<void>;
  /** The same request gives the same predictor. Fitting never holds the event loop for long. */
  fit(request: FitRequest<Settings>): Promise<Predictor>;
  load(saved: Uint8Array, task: Task): Promise<Predictor>;
  /** The same fit for an engine that fits where the rows are. Without this, it runs in one process only. */
  distributed?(settings: Settings, task: Task, seed: number): ModelPlan;
  /** For a learner that can follow a trial fit with one on `growth` times the rows, and no validation rows. */
  readonly refit?: {
    wanted(settings: Settings): boolean;
    settings(settings: Settings, trial: Predictor, growth: number): Settings;
  };
  /** For a learner whose contributions are slow: the rows to measure importance on. */
  readonly importanceRows?: number;
  /** For a learner whose model is one tree, which the report draws. */
  readTree?(saved: Uint8Array): Promise<Tree>;
}
