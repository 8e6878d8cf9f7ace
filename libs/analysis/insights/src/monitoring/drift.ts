/** Delay probabilities crowd at the low end, so the bins are narrower there. */
const EDGES = [0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.5, 0.75];
/** With fewer answers on either side, chance alone gives an index that looks like drift. */
const MIN_ANSWERS = 200;
const REFERENCE_DAYS = 28;

function histogramOf(probabilities: Float32Array): number[] {
  const counts = [0, ...EDGES.map(() => 0)];
  for (const probability of probabilities) counts[EDGES.findLastIndex((edge) => probability >= edge) + 1]!++;
  return counts;
}

/** Half an answer in every bin keeps an empty one from making the index infinite. */
function sharesOf(counts: readonly number[]): number[] | undefined {
  const total = counts.reduce((sum, count) => sum + count);
  return total < MIN_ANSWERS ? undefined : counts.map((count) => (count + 0.5) / (total + counts.length / 2));
}

/** For each day, in order, the population stability index against the days before it that had answers. */
export function driftByDay(days: readonly Float32Array[]): (number | undefined)[] {
  const histograms = days.map(histogramOf);
  return histograms.map((today, at) => {
    const earlier = histograms.slice(Math.max(at - REFERENCE_DAYS, 0), at);
    const now = sharesOf(today);
    const before = sharesOf(today.map((_, bin) => earlier.reduce((sum, counts) => sum + counts[bin]!, 0)));
    if (!now || !before) return undefined;
    return now.reduce((sum, share, bin) => sum + (share - before[bin]!) * Math.log(share / before[bin]!), 0);
  });
}
