// Orthant-wise limited-memory quasi-Newton (Andrew and Gao, 2007). With no L1 penalty it is plain L-BFGS.

export interface Problem {
  /** The smooth part at a point. It writes its gradient into the second argument. */
  readonly evaluate: (point: Float64Array, gradient: Float64Array) => Promise<number>;
  /** The weight of each coordinate's absolute value. */
  readonly l1: Float64Array;
  /** It stops where no coordinate's slope is steeper than this. */
  readonly tolerance: number;
  readonly iterations: number;
  readonly onIteration: (done: number) => void;
}

interface Position {
  readonly point: Float64Array;
  readonly gradient: Float64Array;
  readonly value: number;
}

/** One past step, and how the gradient changed over it. */
interface Curvature {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly product: number;
}

const REMEMBERED_STEPS = 20;
const MOST_HALVINGS = 40;
const SUFFICIENT_DECREASE = 1e-4;

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at]! * b[at]!;
  return total;
}

function addScaled(target: Float64Array, scale: number, other: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at]! += scale * other[at]!;
}

function minus(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, at) => value - b[at]!);
}

async function positionAt(point: Float64Array, { evaluate, l1 }: Problem): Promise<Position> {
  const gradient = new Float64Array(point.length);
  return { point, gradient, value: (await evaluate(point, gradient)) + dot(l1, point.map(Math.abs)) };
}

/** The slope of the whole objective. At zero it is that of the side that leads down, if either does. */
function slopesAt({ point, gradient }: Position, l1: Float64Array): Float64Array {
  return gradient.map((slope, at) =>
    point[at] === 0
      ? Math.sign(slope) * Math.max(Math.abs(slope) - l1[at]!, 0)
      : slope + Math.sign(point[at]!) * l1[at]!,
  );
}

/** L-BFGS's two loops: the way down, bent by the curvature of recent steps. */
function directionOf(slopes: Float64Array, history: readonly Curvature[]): Float64Array {
  const last = history.at(-1);
  if (!last) return slopes.map((slope) => -slope / Math.sqrt(dot(slopes, slopes)));
  const direction = slopes.map((slope) => -slope);
  const shares = history.toReversed().map(({ step, change, product }) => {
    const share = dot(step, direction) / product;
    addScaled(direction, -share, change);
    return share;
  });
  const scale = last.product / dot(last.change, last.change);
  const scaled = direction.map((value) => value * scale);
  for (const { step, change, product } of history)
    addScaled(scaled, shares.pop()! - dot(change, scaled) / product, step);
  return scaled;
}

/** Halves a step until it gains enough. A penalised coordinate stops at zero, and leaves zero only downhill. */
async function searchLine(
  from: Position,
  slopes: Float64Array,
  direction: Float64Array,
  problem: Problem,
): Promise<Position | undefined> {
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const point = from.point.map((start, at) => {
      const end = start + direction[at]! / 2 ** halvings;
      return problem.l1[at]! > 0 && end * (start || -slopes[at]!) <= 0 ? 0 : end;
    });
    const promised = dot(slopes, minus(point, from.point));
    if (promised >= 0) continue;
    const next = await positionAt(point, problem);
    if (next.value <= from.value + SUFFICIENT_DECREASE * promised) return next;
  }
  return undefined;
}

export async function minimise(start: Float64Array, problem: Problem): Promise<Float64Array> {
  let position = await positionAt(start, problem);
  let history: Curvature[] = [];
  for (let iteration = 1; iteration <= problem.iterations; iteration++) {
    const slopes = slopesAt(position, problem.l1);
    if (slopes.every((slope) => Math.abs(slope) <= problem.tolerance)) break;
    const next = await searchLine(position, slopes, directionOf(slopes, history), problem);
    if (!next) break;
    const step = minus(next.point, position.point);
    // Coordinates that are held at zero would only blur the curvature of those that move.
    const change = minus(next.gradient, position.gradient).map((value, at) => (step[at] === 0 ? 0 : value));
    const product = dot(step, change);
    if (product > 0) history = [...history, { step, change, product }].slice(-REMEMBERED_STEPS);
    position = next;
    problem.onIteration(iteration);
  }
  return position.point;
}
