import type { Unit } from './measures';

/** The bins are narrower where answers crowd. */
const EDGES: Readonly<Record<Unit, readonly number[]>> = {
  probability: [0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.5, 0.75],
  minutes: [-15, -10, -5, 0, 5, 10, 20, 40, 80],
  ratio: [0.85, 0.9, 0.925, 0.95, 0.975, 1, 1.025, 1.05, 1.1],
};
/** With fewer answers on either side, chance alone gives an index that looks like drift. */
const MIN_ANSWERS = 200;
const REFERENCE_DAYS = 28;

function histogramOf(values: Float32Array, edges: readonly number[]): number[] {
  const counts = [0, ...edges.map(() => 0)];
  for (const value of values) counts[edges.findLastIndex((edge) => value >= edge) + 1]!++;
  return counts;
}

/** Half an answer in every bin keeps an empty one from making the index infinite. */
function sharesOf(counts: readonly number[]): number[] | undefined {
  const total = counts.reduce((sum, count) => sum + count);
  return total < MIN_ANSWERS ? undefined : counts.map((count) => (count + 0.5) / (total + counts.length / 2));
}

/** For each day, in order, the population stability index against the days before it that had answers. */
export function driftByDay(days: readonly Float32Array[], unit: Unit): (number | undefined)[] {
  const histograms = days.map((values) => histogramOf(values, EDGES[unit]));
  return histograms.map((today, at) => {
    const earlier = histograms.slice(Math.max(at - REFERENCE_DAYS, 0), at);
    const now = sharesOf(today);
    const before = sharesOf(today.map((_, bin) => earlier.reduce((sum, counts) => sum + counts[bin]!, 0)));
    if (!now || !before) return undefined;
    return now.reduce((sum, share, bin) => sum + (share - before[bin]!) * Math.log(share / before[bin]!), 0);
  });
}
