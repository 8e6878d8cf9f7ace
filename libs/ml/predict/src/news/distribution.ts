/** The odds of a delay of at least so many whole minutes. */
export type Distribution = (minutes: number) => number;
export type Point = readonly [minutes: number, odds: number];

const [EARLIEST, LATEST] = [-120, 3 * 1440];
/** So that the odds can always be divided by. */
const LEAST_ODDS = 1e-9;

/** Through some points. Between them, and past the last, the odds fall by a steady factor a minute. */
export function through(given: readonly Point[]): Distribution {
  const points: Point[] = [];
  for (const [minutes, odds] of given.toSorted(([a, high], [b, low]) => a - b || low - high)) {
    const [last, floored] = [points.at(-1), Math.max(odds, LEAST_ODDS)];
    if (!last || (minutes > last[0] && floored <= last[1])) points.push([minutes, floored]);
  }
  const [before, end] = [points.at(-2), points.at(-1)!];
  // A curve that ends level would never come down.
  if (!before || before[1] < 1.1 * end[1]) points.push([end[0] + 600, end[1] / 100]);
  return (minutes) => {
    if (minutes <= points[0]![0]) return 1;
    let place = 1;
    while (place < points.length - 1 && points[place]![0] < minutes) place++;
    const [from, to] = [points[place - 1]!, points[place]!];
    return Math.max(from[1] * (to[1] / from[1]) ** ((minutes - from[0]) / (to[0] - from[0])), LEAST_ODDS);
  };
}

export function exactly(delay: number): Distribution {
  return (minutes) => Number(minutes <= delay);
}

export function shifted(odds: Distribution, by: number): Distribution {
  return (minutes) => odds(minutes - by);
}

/** The delay that a share of such flights do not exceed. */
export function quantile(odds: Distribution, share: number): number {
  let [low, high] = [EARLIEST, LATEST];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (odds(middle) > 1 - share) low = middle;
    else high = middle - 1;
  }
  return low + 0;
}

/** Slices of a distribution, as the share of it below each one's end. They are finer in the tail, where delays spread. */
const SLICES = [
  ...Array.from({ length: 16 }, (_, place) => (place + 1) / 20),
  ...Array.from({ length: 24 }, (_, place) => 1 - 0.2 * 0.8 ** (place + 1)),
  1,
];

/** A distribution as a few delays, each with its share. */
export function sliced(odds: Distribution): Point[] {
  return SLICES.map((end, place) => {
    const start = SLICES[place - 1] ?? 0;
    return [quantile(odds, (start + end) / 2), end - start];
  });
}

/** The sum of two delays that are independent. */
export function sumOf(first: Distribution, second: Distribution): Distribution {
  const slices = sliced(first);
  return (minutes) => slices.reduce((total, [delay, share]) => total + share * second(minutes - delay), 0);
}
