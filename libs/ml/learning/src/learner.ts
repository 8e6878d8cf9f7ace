/** Numbers row by row. NaN is missing. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float32Array;
}

export interface Dataset {
  readonly inputs: Matrix;
  readonly labels: Float32Array;
  readonly weights?: Float32Array;
}

/** Rows that are too many to hold. */
export interface StoredRows extends Omit<Dataset, 'inputs'> {
  /** Goes through them in batches of so many. Each batch is written over by the next. */
  read(size: number): Iterable<Dataset>;
  /** Set where the learner's own form of them would not fit either: how the paths of its files are to start. */
  readonly pages?: string | undefined;
}

export interface FitRequest<Settings> {
  readonly task: 'classification' | 'regression';
  readonly train: Dataset;
  /** For trees only: all the training rows, where `train` is just a sample of them. */
  readonly stored?: StoredRows | undefined;
  /** For early stopping only. */
  readonly validation?: Dataset;
  /** For each column, whether it holds the codes of a category. */
  readonly categorical: readonly boolean[];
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

export interface Learner<Settings> {
  /** Whether it takes missing values and category codes. If not, they are filled and encoded for it. */
  readonly takesRawInputs: boolean;
  /** The same request gives the same predictor. Fitting never holds the event loop for long. */
  fit(request: FitRequest<Settings>): Promise<Predictor>;
  load(saved: Uint8Array): Promise<Predictor>;
}
