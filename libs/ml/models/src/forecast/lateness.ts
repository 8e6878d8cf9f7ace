import {
  calibrated,
  type Calibration,
  emptyMatrix,
  logit,
  type Matrix,
  type Predictor,
  rowsWhere,
  sigmoid,
  take,
  takeRows,
} from '@tarmac/learning';
import { Scorer } from '../scorer';

export interface ForecastRows {
  readonly raw: Matrix;
  readonly knowledge: Uint8Array;
  /** 1 where the caller has given the inbound flight's delay. */
  readonly told?: Uint8Array | undefined;
}

/** Gives the odds of being late, and what each feature adds to their logarithm. */
export interface Lateness {
  probabilities(rows: ForecastRows): Float32Array;
  contributions(rows: ForecastRows): Promise<Matrix>;
}

/** A row's value in a column. It is NaN if the model lacks the column, which is then -1. */
export function valueAt({ values, columns }: Matrix, row: number, column: number): number {
  return column < 0 ? NaN : values[row * columns + column]!;
}

/** 0 up to `from`, 1 from `to` on, and a straight line between. */
export function ramp(value: number, from: number, to: number): number {
  return Math.min(1, Math.max(0, (value - from) / (to - from)));
}

/** Mixes `others`, which has a row for each of `places`, into `all`. */
async function mixInto(
  all: Matrix,
  others: Promise<Matrix>,
  places: Uint32Array,
  shares: Float32Array,
): Promise<Matrix> {
  const { values, columns } = await others;
  places.forEach((place, row) => {
    for (let column = 0; column < columns; column++) {
      const at = place * all.columns + column;
      all.values[at]! += shares[place]! * (values[row * columns + column]! - all.values[at]!);
    }
  });
  return all;
}

export interface OutlookStages {
  /** The raw column of the history's age. */
  readonly ageColumn: number;
  /** It allows for a season that may be unlike the training days'. */
  readonly line: Calibration;
}

/** The days of age, and the minutes of lead, over which the outlook takes over. */
const STALE = [2, 14] as const;
const FAR_AHEAD = [12 * 60, 48 * 60] as const;

/**
 * One set of trees for every lead and feed. Where nothing is known of the day and the history is old, those trees would
 * carry the weather of the training days forward, so the answer moves to the outlook: trees that know no day from another.
 */
export function blendedLateness(
  main: Scorer,
  trees: Predictor,
  { ageColumn, line }: OutlookStages,
  leadColumn: number,
): Lateness {
  const outlook = new Scorer({ encoder: main.stages.encoder, calibrations: null }, trees);
  const partsOf = ({ raw, knowledge, told }: ForecastRows): [shares: Float32Array, places: Uint32Array] => {
    const shares = Float32Array.from(knowledge, (level, row) => {
      const age = valueAt(raw, row, ageColumn);
      const stale = Number.isNaN(age) ? Number(ageColumn >= 0) : ramp(age, ...STALE);
      return told?.[row] ? 0 : stale * (level === 0 ? 1 : ramp(valueAt(raw, row, leadColumn) || 0, ...FAR_AHEAD));
    });
    return [shares, rowsWhere(raw.rows, (row) => shares[row]! > 0)];
  };
  return {
    probabilities(rows) {
      const [probabilities, [shares, places]] = [main.score(rows.raw, rows.knowledge), partsOf(rows)];
      if (places.length === 0) return probabilities;
      outlook.margins(takeRows(rows.raw, places)).forEach((margin, row) => {
        const place = places[row]!;
        const own = logit(Math.min(probabilities[place]!, 1 - 1e-6));
        probabilities[place] = sigmoid(own + shares[place]! * (line.slope * margin + line.intercept - own));
      });
      return probabilities;
    },
    async contributions(rows) {
      const [all, [shares, places]] = [await main.contributions(rows.raw), partsOf(rows)];
      return places.length ? mixInto(all, outlook.contributions(takeRows(rows.raw, places)), places, shares) : all;
    },
  };
}

export interface TwoSetStages {
  /** The recipe's own lead in minutes. */
  readonly ownLead: number;
  /** A line for each level of knowledge. */
  readonly late: readonly Calibration[];
}

const NEAR_MINUTES = 15;

/** A forecast that was saved with `any_lead` trees answers with them, except close to its recipe's own lead. */
export function twoSetLateness(
  own: Scorer,
  anyLead: Predictor,
  { ownLead, late }: TwoSetStages,
  leadColumn: number,
): Lateness {
  const partsOf = ({ raw, told }: ForecastRows): { near: boolean; places: Uint32Array; raw: Matrix }[] => {
    const isNear = (row: number): boolean =>
      !told?.[row] && Math.abs(valueAt(raw, row, leadColumn) - ownLead) <= NEAR_MINUTES;
    return [true, false].flatMap((near) => {
      const places = rowsWhere(raw.rows, (row) => isNear(row) === near);
      return places.length ? { near, places, raw: places.length === raw.rows ? raw : takeRows(raw, places) } : [];
    });
  };
  return {
    probabilities(rows) {
      const probabilities = new Float32Array(rows.raw.rows);
      for (const { near, places, raw } of partsOf(rows)) {
        const knowledge = Uint8Array.from(take(rows.knowledge, places));
        const scores = near
          ? own.score(raw, knowledge)
          : anyLead.predict(raw).map((margin, row) => calibrated(late[knowledge[row]!]!, margin));
        places.forEach((place, row) => (probabilities[place] = scores[row]!));
      }
      return probabilities;
    },
    async contributions(rows) {
      const [all, whole] = [emptyMatrix(rows.raw.rows, rows.raw.columns + 1), new Float32Array(rows.raw.rows).fill(1)];
      for (const { near, places, raw } of partsOf(rows))
        await mixInto(all, (near ? own : anyLead).contributions(raw), places, whole);
      return all;
    },
  };
}
