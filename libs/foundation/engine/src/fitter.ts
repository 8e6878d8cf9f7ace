import type { Engine, SqlJob } from './engine';

export type ModelPlan =
  | {
      readonly kind: 'trees';
      /** XGBoost's own parameters, the objective among them. */
      readonly params: Readonly<Record<string, string | number | boolean>>;
      readonly rounds: number;
      /** Judged on the validation rows. The trees after the best round are dropped. */
      readonly earlyStoppingRounds?: number;
    }
  | { readonly kind: 'linear'; readonly penalty: number; readonly l1Ratio: number; readonly iterations: number }
  | {
      readonly kind: 'factorization';
      readonly factors: number;
      readonly penalty: number;
      readonly iterations: number;
      readonly stepSize: number;
      readonly seed: number;
    };

export interface FitJob extends Pick<SqlJob, 'inputs' | 'steps'> {
  /** A query with the FLOAT columns x0, x1, …, `label` and `weight`, and the boolean `validation`. Null is missing. */
  readonly rows: string;
  readonly task: 'classification' | 'regression';
  /** For each x, whether it holds the codes of a category. */
  readonly categorical: readonly boolean[];
  readonly model: ModelPlan;
}

/** An engine that fits a model where the rows are. */
export interface Fitter extends Engine {
  /** Trees in XGBoost's UBJSON. Any other model as the JSON that @tarmac/learning loads. */
  fit(job: FitJob, signal: AbortSignal): Promise<Uint8Array>;
}

export function isFitter(engine: Engine): engine is Fitter {
  return 'fit' in engine;
}
