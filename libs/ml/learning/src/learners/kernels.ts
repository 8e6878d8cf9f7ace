// The network's inner loops. Nearly all of its time goes to the first layer, which so takes four entries at once.
import type { SparseRows } from './sparse-rows';

export function addScaled(
  target: Float64Array,
  to: number,
  scale: number,
  source: Float64Array,
  from: number,
  length: number,
): void {
  for (let at = 0; at < length; at++) target[to + at]! += scale * source[from + at]!;
}

/** Adds a row, times a matrix of weights, to the sums. */
export function addEntries(
  { starts, columns, values }: SparseRows,
  row: number,
  weights: Float64Array,
  sums: Float64Array,
): void {
  const size = sums.length;
  const end = starts[row + 1]!;
  let entry = starts[row]!;
  for (; entry + 4 <= end; entry += 4) {
    const a = columns[entry]! * size,
      b = columns[entry + 1]! * size,
      c = columns[entry + 2]! * size,
      d = columns[entry + 3]! * size;
    const w = values[entry]!,
      x = values[entry + 1]!,
      y = values[entry + 2]!,
      z = values[entry + 3]!;
    for (let at = 0; at < size; at++) {
      sums[at]! += w * weights[a + at]! + x * weights[b + at]! + (y * weights[c + at]! + z * weights[d + at]!);
    }
  }
  for (; entry < end; entry++) addScaled(sums, 0, values[entry]!, weights, columns[entry]! * size, size);
}

/** Adds the outer product of a row and the slopes to the gradient. */
export function spreadEntries(
  { starts, columns, values }: SparseRows,
  row: number,
  slopes: Float64Array,
  gradient: Float64Array,
): void {
  const size = slopes.length;
  const end = starts[row + 1]!;
  let entry = starts[row]!;
  for (; entry + 4 <= end; entry += 4) {
    const a = columns[entry]! * size,
      b = columns[entry + 1]! * size,
      c = columns[entry + 2]! * size,
      d = columns[entry + 3]! * size;
    const w = values[entry]!,
      x = values[entry + 1]!,
      y = values[entry + 2]!,
      z = values[entry + 3]!;
    for (let at = 0; at < size; at++) {
      const slope = slopes[at]!;
      if (slope === 0) continue;
      gradient[a + at]! += w * slope;
      gradient[b + at]! += x * slope;
      gradient[c + at]! += y * slope;
      gradient[d + at]! += z * slope;
    }
  }
  for (; entry < end; entry++) addScaled(gradient, columns[entry]! * size, values[entry]!, slopes, 0, size);
}
