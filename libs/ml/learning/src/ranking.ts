/** For each distinct score, from the highest down: how many positives and negatives score at least that much. */
export interface Ranking {
  readonly scores: Float32Array;
  readonly truePositives: Uint32Array;
  readonly falsePositives: Uint32Array;
  readonly positives: number;
  readonly negatives: number;
}

export type Curve = { x: number; y: number }[];

/** Each class is sorted by itself and the two are merged, so that the sort needs no comparator. */
export function rank(labels: ArrayLike<number>, predictions: ArrayLike<number>): Ranking {
  const rows = labels.length;
  const parted = new Float32Array(rows);
  let [positives, negatives] = [0, 0];
  for (let row = 0; row < rows; row++) parted[labels[row] ? positives++ : rows - ++negatives] = predictions[row]!;
  if (parted.includes(NaN)) throw new Error('A prediction is not a number.');
  const [high, low] = [parted.subarray(0, positives).sort().reverse(), parted.subarray(positives).sort().reverse()];
  const [scores, hits, alarms] = [new Float32Array(rows), new Uint32Array(rows), new Uint32Array(rows)];
  let [tp, fp, steps] = [0, 0, 0];
  for (; tp + fp < rows; steps++) {
    const score = Math.max(tp < positives ? high[tp]! : -Infinity, fp < negatives ? low[fp]! : -Infinity);
    while (tp < positives && high[tp] === score) tp++;
    while (fp < negatives && low[fp] === score) fp++;
    scores[steps] = score;
    hits[steps] = tp;
    alarms[steps] = fp;
  }
  return {
    scores: scores.subarray(0, steps),
    truePositives: hits.subarray(0, steps),
    falsePositives: alarms.subarray(0, steps),
    positives,
    negatives,
  };
}

/** Ties count a half. Null unless both classes are there. */
export function rocAuc({ truePositives: tp, falsePositives: fp, positives, negatives }: Ranking): number | null {
  if (!positives || !negatives) return null;
  let area = (fp[0]! * tp[0]!) / 2;
  for (let step = 1; step < tp.length; step++) area += ((fp[step]! - fp[step - 1]!) * (tp[step]! + tp[step - 1]!)) / 2;
  return area / positives / negatives;
}

/** The area under the precision-recall curve as a sum of steps, with no interpolation. */
export function averagePrecision({ truePositives: tp, falsePositives: fp, positives }: Ranking): number | null {
  if (!positives) return null;
  let area = 0;
  for (let step = 0; step < tp.length; step++) {
    area += ((tp[step]! - (step ? tp[step - 1]! : 0)) * tp[step]!) / (tp[step]! + fp[step]!);
  }
  return area / positives;
}

const CURVE_POINTS = 200;

/** More points lie among the high scores, where both curves bend most. */
function curve(ranking: Ranking, point: (tp: number, fp: number) => Curve[number]): Curve {
  if (!ranking.positives || !ranking.negatives) return [];
  const last = ranking.scores.length - 1;
  const steps = Array.from({ length: CURVE_POINTS + 1 }, (_, index) => Math.ceil(last * (index / CURVE_POINTS) ** 2));
  return [...new Set(steps)].map((step) => point(ranking.truePositives[step]!, ranking.falsePositives[step]!));
}

export function rocCurve(ranking: Ranking): Curve {
  const points = curve(ranking, (tp, fp) => ({ x: fp / ranking.negatives, y: tp / ranking.positives }));
  return points.length ? [{ x: 0, y: 0 }, ...points] : [];
}

export function precisionRecallCurve(ranking: Ranking): Curve {
  return curve(ranking, (tp, fp) => ({ x: tp / ranking.positives, y: tp / (tp + fp) }));
}
