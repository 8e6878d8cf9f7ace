/** A straight line on the log-odds. With a positive slope it never changes the order of two flights. */
export interface Calibration {
  readonly slope: number;
  readonly intercept: number;
}

export const UNCALIBRATED: Calibration = { slope: 1, intercept: 0 };

export function sigmoid(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

export function logit(probability: number): number {
  return Math.log(probability / (1 - probability));
}

export function calibrated({ slope, intercept }: Calibration, score: number): number {
  return sigmoid(slope * score + intercept);
}

/** The pull toward the prior, worth a few dozen rows. It keeps the fit finite when the classes are separable. */
const RIDGE = 5;
const LEAST_SLOPE = 0.05;

function newtonStep(
  scores: ArrayLike<number>,
  labels: ArrayLike<number>,
  line: Calibration,
  prior: Calibration,
): Calibration {
  let [bySlope, byIntercept] = [RIDGE * (line.slope - prior.slope), RIDGE * (line.intercept - prior.intercept)];
  let [ss, si, ii] = [RIDGE, 0, RIDGE];
  for (let row = 0; row < scores.length; row++) {
    const score = scores[row]!;
    const probability = calibrated(line, score);
    const curvature = probability * (1 - probability);
    bySlope += (probability - labels[row]!) * score;
    byIntercept += probability - labels[row]!;
    ss += curvature * score * score;
    si += curvature * score;
    ii += curvature;
  }
  const determinant = ss * ii - si * si;
  return {
    slope: (si * byIntercept - ii * bySlope) / determinant,
    intercept: (si * bySlope - ss * byIntercept) / determinant,
  };
}

function moved(line: Calibration, step: Calibration, share: number): Calibration {
  return { slope: line.slope + share * step.slope, intercept: line.intercept + share * step.intercept };
}

/**
 * Platt scaling. `prior` is the line to believe without these rows, and `trust`, from 0 to 1, is how far to go from
 * it toward the line that fits them best.
 */
export function fitCalibration(
  scores: ArrayLike<number>,
  labels: ArrayLike<number>,
  prior: Calibration,
  trust: number,
): Calibration {
  // From a flat line the curvature is at its greatest, so Newton's steps approach the optimum without overshooting.
  let line: Calibration = { slope: 0, intercept: 0 };
  for (let round = 0; round < 30; round++) {
    const step = newtonStep(scores, labels, line, prior);
    line = moved(line, step, 1);
    if (Math.hypot(step.slope, step.intercept) < 1e-3) break;
  }
  const slope = Math.max(line.slope, LEAST_SLOPE);
  return moved(prior, { slope: slope - prior.slope, intercept: line.intercept - prior.intercept }, trust);
}
