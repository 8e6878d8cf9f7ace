import { fBeta } from './metrics';
import type { Ranking } from './ranking';

/** The threshold with the best F-beta on these rows. Undefined if none is positive. */
export function thresholdForFBeta(ranking: Ranking, beta: number): number | undefined {
  let best: { value: number; threshold?: number } = { value: 0 };
  ranking.scores.forEach((threshold, step) => {
    const tp = ranking.truePositives[step]!;
    const value = fBeta({ tp, fp: ranking.falsePositives[step]!, fn: ranking.positives - tp }, beta);
    if (value > best.value) best = { value, threshold };
  });
  return best.threshold;
}

/** The lowest threshold, and so the best recall, with at least this precision. Undefined if none reaches it. */
export function thresholdForPrecision(ranking: Ranking, wanted: number): number | undefined {
  const { scores, truePositives: tp, falsePositives: fp } = ranking;
  return scores.findLast((_, step) => tp[step]! / (tp[step]! + fp[step]!) >= wanted);
}
