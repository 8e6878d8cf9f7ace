import { calibrated, type Calibration } from '@tarmac/learning';

export const LATE_FROM = 15;

/** The delays, in minutes, at which a flight's odds of being at least so late are worked out. */
export const KNOTS = [-30, -20, -10, -5, 0, 5, LATE_FROM, 30, 45, 60, 120, 240] as const;
const MIDDLE = KNOTS.indexOf(LATE_FROM);

/**
 * The curve is built outward from the odds of being late, one step at a time: of the flights that are `from` minutes
 * late or more, the share that reach `to`, and of those under `from`, the share that are under `to` as well. Each share
 * lies between 0 and 1, so the odds can never be out of order.
 */
export const STEPS: readonly { readonly from: number; readonly to: number }[] = KNOTS.flatMap((to, place) =>
  place === MIDDLE ? [] : { from: KNOTS[place + (place < MIDDLE ? 1 : -1)]!, to },
);

/** From the expected delay of a flight that is not late, a score on about the scale of log-odds. */
export function earlyScore(minutes: number): number {
  return -minutes / 5;
}

/** Fills `curve` with the odds of reaching each knot. `lines` has one line for each of STEPS. */
export function fillCurve(
  curve: Float64Array,
  lines: readonly Calibration[],
  late: number,
  severity: number,
  early: number,
): void {
  curve[MIDDLE] = late;
  for (let place = MIDDLE + 1; place < KNOTS.length; place++) {
    curve[place] = curve[place - 1]! * calibrated(lines[place - 1]!, severity);
  }
  for (let place = MIDDLE - 1; place >= 0; place--) {
    curve[place] = 1 - (1 - curve[place + 1]!) * calibrated(lines[place]!, early);
  }
}

/** Hardly any flight is earlier than this, or later than that. */
const [EARLIEST, LATEST] = [-50, 720];

/** The delay that a share of such flights do not exceed. Between knots, the odds fall by a steady factor a minute. */
export function quantileOf(curve: Float64Array, share: number): number {
  const beyond = 1 - share;
  const found = curve.findIndex((odds) => odds < beyond);
  const place = found < 0 ? KNOTS.length - 1 : found;
  const [from, to, high, low] = [KNOTS[place - 1] ?? EARLIEST, KNOTS[place]!, curve[place - 1] ?? 1, curve[place]!];
  const part = high > low ? Math.log(high / beyond) / Math.log(high / low) : Infinity;
  return Math.min(LATEST, Math.floor(from + part * (to - from))) + 0;
}
