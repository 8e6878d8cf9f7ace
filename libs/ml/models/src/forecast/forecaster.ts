import {
  calibrated,
  type Calibration,
  emptyMatrix,
  type Matrix,
  type Predictor,
  rowsWhere,
  take,
  takeRows,
} from '@tarmac/learning';
import { earlyScore, fillCurve, KNOTS, quantileOf } from './curve';

/**
 * A forecast's trees, beside the model of its recipe's own lead. All take raw rows.
 * - `any_lead`: the log-odds of being late, at any lead.
 * - `severity`: the logarithm of the delay, if the flight is late.
 * - `earliness`: the delay, if it is not.
 * - `cancellation`: the log-odds of that, where the data had enough of them.
 */
export interface Heads<T> {
  readonly any_lead: T;
  readonly severity: T;
  readonly earliness: T;
  readonly cancellation?: T | undefined;
}
export type Head = keyof Heads<unknown>;

/** All of a forecast but its trees. It is plain data. */
export interface ForecastStages {
  /** The recipe's own lead in minutes, and the raw column that has each row's. */
  readonly ownLead: number;
  readonly leadColumn: number;
  /** Each has a line for each level of knowledge. */
  readonly late: readonly Calibration[];
  readonly cancelled: readonly Calibration[] | null;
  /** A line for each of STEPS. */
  readonly steps: readonly Calibration[];
}

export interface ForecastRows {
  readonly raw: Matrix;
  readonly knowledge: Uint8Array;
  /** 1 where the caller has given the inbound flight's delay. */
  readonly told?: Uint8Array | undefined;
}

export interface OwnLeadModel {
  score(raw: Matrix, knowledge: Uint8Array): Float32Array;
  contributions(raw: Matrix): Promise<Matrix>;
}

export interface Forecast {
  /** Of being 15 minutes late or more, if it flies. */
  probability: number;
  /** The same for 15, 30, 60 and 120 minutes, by those numbers. */
  odds: Record<string, number>;
  median_min: number;
  p90_min: number;
  cancel_probability?: number;
}

/** The model of one lead is the sharper there, and as good this close to it. */
const NEAR_MINUTES = 15;
const [AT_30, AT_60, AT_120] = ([30, 60, 120] as const).map((knot) => KNOTS.indexOf(knot)) as [number, number, number];

/** A score has single precision, so more digits would be noise. */
export const rounded = (value: number): number => Math.round(value * 1e7) / 1e7;

export class Forecaster {
  constructor(
    private readonly own: OwnLeadModel,
    readonly stages: ForecastStages,
    readonly heads: Heads<Predictor>,
  ) {}

  probabilities(rows: ForecastRows): Float32Array {
    const probabilities = new Float32Array(rows.raw.rows);
    for (const { near, places, raw } of this.parts(rows)) {
      const knowledge = Uint8Array.from(take(rows.knowledge, places));
      const scores = near
        ? this.own.score(raw, knowledge)
        : this.heads.any_lead.predict(raw).map((margin, row) => calibrated(this.stages.late[knowledge[row]!]!, margin));
      places.forEach((place, row) => (probabilities[place] = scores[row]!));
    }
    return probabilities;
  }

  forecasts(rows: ForecastRows): Forecast[] {
    const { heads, stages } = this;
    const [severity, earliness] = [heads.severity.predict(rows.raw), heads.earliness.predict(rows.raw)];
    const cancelled = heads.cancellation?.predict(rows.raw);
    const curve = new Float64Array(KNOTS.length);
    return Array.from(this.probabilities(rows), (late, row) => {
      fillCurve(curve, stages.steps, late, severity[row]!, earlyScore(earliness[row]!));
      const probability = rounded(late);
      const line = stages.cancelled?.[rows.knowledge[row]!];
      return {
        probability,
        odds: { 15: probability, 30: rounded(curve[AT_30]!), 60: rounded(curve[AT_60]!), 120: rounded(curve[AT_120]!) },
        median_min: quantileOf(curve, 0.5),
        p90_min: quantileOf(curve, 0.9),
        cancel_probability: cancelled && line && rounded(calibrated(line, cancelled[row]!)),
      };
    });
  }

  /** What each feature adds to the log-odds of being late, by whichever trees gave them. */
  async contributions(rows: ForecastRows): Promise<Matrix> {
    const all = emptyMatrix(rows.raw.rows, rows.raw.columns + 1);
    for (const { near, places, raw } of this.parts(rows)) {
      const { values, columns } = await (near ? this.own : this.heads.any_lead).contributions(raw);
      places.forEach((place, row) =>
        all.values.set(values.subarray(row * columns, (row + 1) * columns), place * columns),
      );
    }
    return all;
  }

  close(): void {
    for (const head of Object.values(this.heads) as (Predictor | undefined)[]) head?.close();
  }

  /** The rows that the recipe's own model answers, and the others. */
  private parts({ raw, told }: ForecastRows): { near: boolean; places: Uint32Array; raw: Matrix }[] {
    const { ownLead, leadColumn } = this.stages;
    const isNear = (row: number): boolean =>
      !told?.[row] && Math.abs(raw.values[row * raw.columns + leadColumn]! - ownLead) <= NEAR_MINUTES;
    return [true, false].flatMap((near) => {
      const places = rowsWhere(raw.rows, (row) => isNear(row) === near);
      return places.length ? { near, places, raw: places.length === raw.rows ? raw : takeRows(raw, places) } : [];
    });
  }
}
