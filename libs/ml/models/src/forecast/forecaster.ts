import { calibrated, type Calibration, logit, type Matrix, type Predictor } from '@tarmac/learning';
import type { Scorer } from '../scorer';
import { earlyScore, fillCurve, KNOTS, LATE_FROM, quantileOf } from './curve';
import type { GainStages } from './gain';
import { KnockOn, type KnockOnStages } from './knock-on';
import {
  blendedLateness,
  type ForecastRows,
  type Lateness,
  type OutlookStages,
  twoSetLateness,
  type TwoSetStages,
} from './lateness';

/**
 * A forecast's trees, beside the model's own, which give the odds of being late.
 * - `severity`: the logarithm of the delay, if the flight is late.
 * - `earliness`: the delay, if it is not.
 * - `cancellation`: the log-odds of that, where the data had enough of them.
 * - `gain`: the delay that it adds after leaving, where the data had both delays.
 * - `outlook` or `any_lead`: see lateness.ts.
 */
export interface Heads<T> {
  readonly severity: T;
  readonly earliness: T;
  readonly cancellation?: T | undefined;
  readonly gain?: T | undefined;
  readonly outlook?: T | undefined;
  readonly any_lead?: T | undefined;
}
export type Head = keyof Heads<unknown>;

/** The lines of a delay curve: one for the odds of being late, and one for each of STEPS. */
export interface CurveLines {
  readonly late: Calibration;
  readonly steps: readonly Calibration[];
}

/** All of a forecast but its trees. It is plain data. */
export type ForecastStages = ({ readonly outlook: OutlookStages } | TwoSetStages) & {
  /** The raw column that has each row's lead. */
  readonly leadColumn: number;
  /** A line for each level of knowledge. */
  readonly cancelled: readonly Calibration[] | null;
  /** A line for each of STEPS. */
  readonly steps: readonly Calibration[];
  /** The departure's curve, from the log-odds of being late and the severity. */
  readonly departure?: CurveLines | undefined;
  readonly gain?: GainStages | undefined;
  readonly knockOn?: KnockOnStages | undefined;
};

/** The trees that a forecast was saved with. */
export function headsOf(stages: ForecastStages): Head[] {
  const always: Head[] = ['severity', 'earliness', 'outlook' in stages ? 'outlook' : 'any_lead'];
  return [
    ...always,
    ...(stages.cancelled ? (['cancellation'] as const) : []),
    ...(stages.gain ? (['gain'] as const) : []),
  ];
}

/** Turns each of a forecast's heads into something else. */
export async function mapHeads<T>(stages: ForecastStages, make: (head: Head) => Promise<T>): Promise<Heads<T>> {
  const made = await Promise.all(headsOf(stages).map(async (head) => [head, await make(head)] as const));
  return Object.fromEntries(made) as Record<Head, T>;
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

/** A forecast with the curves behind it. Each holds the odds of reaching each of KNOTS. */
export interface FullForecast {
  readonly forecast: Forecast;
  readonly curve: Float64Array;
  /** Of the departure delay, if the model learnt that too. */
  readonly departure: Float64Array | undefined;
}

const [AT_15, AT_30, AT_60, AT_120] = ([LATE_FROM, 30, 60, 120] as const).map((knot) => KNOTS.indexOf(knot)) as [
  number,
  number,
  number,
  number,
];

/** A score has single precision, so more digits would be noise. */
export const rounded = (value: number): number => Math.round(value * 1e7) / 1e7;

/** The log-odds of a probability, which are finite even where single precision has rounded it to 0 or 1. */
export const lateScore = (probability: number): number => logit(Math.min(1 - 1e-6, Math.max(1e-6, probability)));

function heldUp(curve: Float64Array, knockOn: KnockOn | undefined): Float64Array {
  return knockOn ? curve.map((odds, place) => Math.max(odds, knockOn.odds(KNOTS[place]!))) : curve;
}

function forecastOf(own: Float64Array, knockOn: KnockOn | undefined, cancelled: number | undefined): Forecast {
  const curve = heldUp(own, knockOn);
  const quantile = (share: number): number => knockOn?.raise(quantileOf(own, share), share) ?? quantileOf(own, share);
  const at = (place: number): number => rounded(curve[place]!);
  return {
    probability: at(AT_15),
    odds: { 15: at(AT_15), 30: at(AT_30), 60: at(AT_60), 120: at(AT_120) },
    median_min: quantile(0.5),
    p90_min: quantile(0.9),
    cancel_probability: cancelled && rounded(cancelled),
  };
}

export class Forecaster {
  private readonly lateness: Lateness;

  constructor(
    own: Scorer,
    readonly stages: ForecastStages,
    readonly heads: Heads<Predictor>,
  ) {
    this.lateness =
      'outlook' in stages
        ? blendedLateness(own, heads.outlook!, stages.outlook, stages.leadColumn)
        : twoSetLateness(own, heads.any_lead!, stages, stages.leadColumn);
  }

  probabilities(rows: ForecastRows): Float32Array {
    const forced = (row: number): number => KnockOn.of(this.stages.knockOn, rows.raw, row)?.odds(LATE_FROM) ?? 0;
    return this.lateness.probabilities(rows).map((late, row) => Math.max(late, forced(row)));
  }

  forecasts(rows: ForecastRows): Forecast[] {
    return this.fullForecasts(rows, false).map(({ forecast }) => forecast);
  }

  fullForecasts(rows: ForecastRows, withDeparture = true): FullForecast[] {
    const { heads, stages } = this;
    const [severity, earliness] = [heads.severity.predict(rows.raw), heads.earliness.predict(rows.raw)];
    const cancelled = heads.cancellation?.predict(rows.raw);
    return Array.from(this.lateness.probabilities(rows), (late, row) => {
      const knockOn = KnockOn.of(stages.knockOn, rows.raw, row);
      const own = new Float64Array(KNOTS.length);
      fillCurve(own, stages.steps, late, severity[row]!, earlyScore(earliness[row]!));
      const line = stages.cancelled?.[rows.knowledge[row]!];
      const departure = withDeparture ? this.departureCurve(late, severity[row]!) : undefined;
      return {
        forecast: forecastOf(own, knockOn, cancelled && line && calibrated(line, cancelled[row]!)),
        curve: heldUp(own, knockOn),
        departure: departure && heldUp(departure, knockOn),
      };
    });
  }

  /** What each feature adds to the log-odds of being late. */
  contributions(rows: ForecastRows): Promise<Matrix> {
    return this.lateness.contributions(rows);
  }

  close(): void {
    for (const head of headsOf(this.stages)) this.heads[head]?.close();
  }

  private departureCurve(late: number, severity: number): Float64Array | undefined {
    const lines = this.stages.departure;
    if (!lines) return undefined;
    const [curve, score] = [new Float64Array(KNOTS.length), lateScore(late)];
    fillCurve(curve, lines.steps, calibrated(lines.late, score), severity, -score);
    return curve;
  }
}
