import type { Kernel } from './expression';
import type { Facts } from './keyed-facts';
import type { ColumnOf } from './lookups';
import { fieldName, type PlannedLookup } from './plan';
import { Runs } from './runs';

/** Facts in order of time, each with the whole numbers of `columns` side by side. A null is 0. */
interface Stream {
  readonly times: Int32Array;
  readonly columns: readonly string[];
  readonly values: Int32Array;
}

/** The facts' keys as numbers from 1, in order of time. 0 stands for a null key, and for one that no fact has. */
interface Keys {
  readonly runs: Runs;
  readonly ofFacts: Int32Array;
}

function streamOf({ columns: all, order }: Facts, columns: readonly string[]): Stream {
  const gather = (name: string, target: Int32Array, width: number): Int32Array => {
    const source = all.get(name)!;
    for (let at = 0; at < order.length; at++) target[at * width] = source[order[at]!]!;
    return target;
  };
  const values = new Int32Array(order.length * columns.length);
  columns.forEach((column, index) => gather(column, values.subarray(index), columns.length));
  return { times: gather('known_at', new Int32Array(order.length), 1), columns, values };
}

function keysOf({ columns, order }: Facts, names: readonly string[]): Keys {
  const [runs, found, ofFacts] = [new Runs(), new Int32Array(order.length), new Int32Array(order.length)];
  const values = names.map((name) => columns.get(name)!);
  runs.number(values, found, found.length, true);
  for (let at = 0; at < order.length; at++) ofFacts[at] = found[order[at]!]! + 1;
  return { runs, ofFacts };
}

/** Each key's totals over a window that slides along the facts, either way. */
class Window {
  readonly totals: Float64Array;
  private start = 0;
  private end = 0;

  constructor(
    private readonly stream: Stream,
    private readonly keys: Keys,
    private readonly offsets: Int32Array,
    private readonly minutes: number,
  ) {
    this.totals = new Float64Array((keys.runs.count + 1) * offsets.length);
  }

  slideTo(time: number): void {
    this.end = this.move(this.end, time, 1);
    this.start = this.move(this.start, time - this.minutes, -1);
  }

  /** Moves an edge to just past the last fact known by `time`, and counts those that it passes in or out. */
  private move(from: number, time: number, sign: number): number {
    const { times } = this.stream;
    let edge = from;
    while (edge < times.length && times[edge]! <= time) edge++;
    while (edge > 0 && times[edge - 1]! > time) edge--;
    if (edge > from) this.add(from, edge, sign);
    else if (edge < from) this.add(edge, from, -sign);
    return edge;
  }

  private add(first: number, end: number, sign: number): void {
    const { totals, offsets } = this;
    const { values, columns } = this.stream;
    const { ofFacts } = this.keys;
    for (let column = 0; column < offsets.length; column++) {
      for (let fact = first, at = first * columns.length + offsets[column]!; fact < end; fact++, at += columns.length) {
        totals[ofFacts[fact]! * offsets.length + column]! += sign * values[at]!;
      }
    }
  }
}

function sweep(lookup: PlannedLookup, stream: Stream, keys: Keys, columnOf: ColumnOf): Kernel {
  const offsets = Int32Array.from(lookup.columns, (column) => stream.columns.indexOf(column));
  const window = new Window(stream, keys, offsets, (lookup.kind === 'sum' ? lookup.minutes : undefined) ?? Infinity);
  const outputs = lookup.columns.map((column) => columnOf(fieldName(lookup.name, column)));
  const [at, asked] = [columnOf(lookup.at), Object.values(lookup.keys).map(columnOf)];
  const runs = new Int32Array(at.length);
  return (count) => {
    const { totals } = window;
    keys.runs.number(asked, runs, count, false);
    for (let row = 0, last = NaN; row < count; row++) {
      const time = at[row]!;
      const known = time === time && runs[row]! >= 0;
      if (known && time !== last) window.slideTo((last = time));
      const first = (runs[row]! + 1) * outputs.length;
      for (let column = 0; column < outputs.length; column++)
        outputs[column]![row] = known ? totals[first + column]! : 0;
    }
  };
}

/**
 * The kernels of sums on one timeline, for rows that come in order of their `at`. They read the facts straight
 * through, where a search would jump about in memory. Any other order gives the same answers, slowly.
 */
export function sweepKernels(facts: Facts, lookups: readonly PlannedLookup[], columnOf: ColumnOf): [string, Kernel][] {
  const stream = streamOf(facts, [...new Set(lookups.flatMap(({ columns }) => columns))]);
  const keyed = new Map<string, Keys>();
  return lookups.map((lookup) => {
    const names = Object.keys(lookup.keys);
    const keys = keyed.get(names.join()) ?? keysOf(facts, names);
    keyed.set(names.join(), keys);
    return [lookup.name, sweep(lookup, stream, keys, columnOf)];
  });
}
