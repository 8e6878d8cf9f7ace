import type { Kernel } from './expression';
import { type Facts, KeyedFacts } from './keyed-facts';
import { fieldName, type PlannedLookup } from './plan';

type ColumnOf = (name: string) => Float64Array;

/** A column in the order of the runs, after a first entry of 0. Place `p` of the runs is at `p + 1`. */
function arranged(values: Float64Array, order: Int32Array): Float64Array {
  const result = new Float64Array(values.length + 1);
  for (let row = 0; row < order.length; row++) if (order[row]! >= 0) result[order[row]! + 1] = values[row]!;
  return result;
}

function accumulated(values: Float64Array): Float64Array {
  for (let place = 1; place < values.length; place++) values[place] = values[place - 1]! + (values[place]! || 0);
  return values;
}

/** Finds, for each row, the span of facts that the look-up covers. A row that matches no key gets an empty one. */
function spanFinder(lookup: PlannedLookup, keyed: KeyedFacts, columnOf: ColumnOf): [Kernel, Int32Array, Int32Array] {
  const keys = Object.values(lookup.keys).map(columnOf);
  const at = columnOf(lookup.at);
  const minutes = lookup.kind === 'sum' ? lookup.minutes : undefined;
  const [from, to] = [new Int32Array(at.length), new Int32Array(at.length)];
  const [fromHints, toHints] = [keyed.starts.slice(), keyed.starts.slice()];
  const find: Kernel = (count) => {
    for (let row = 0; row < count; row++) {
      const time = at[row]!;
      const run = time === time ? keyed.runOf(keys, row) : -1;
      to[row] = run < 0 ? 0 : keyed.seek(run, time, toHints);
      from[row] = run < 0 ? 0 : minutes === undefined ? keyed.starts[run]! : keyed.seek(run, time - minutes, fromHints);
    }
  };
  return [find, from, to];
}

function sumReader(totals: Float64Array, output: Float64Array, from: Int32Array, to: Int32Array): Kernel {
  return (count) => {
    for (let row = 0; row < count; row++) output[row] = totals[to[row]!]! - totals[from[row]!]!;
  };
}

function latestReader(values: Float64Array, output: Float64Array, from: Int32Array, to: Int32Array): Kernel {
  return (count) => {
    for (let row = 0; row < count; row++) output[row] = to[row]! > from[row]! ? values[to[row]!]! : NaN;
  };
}

/** The kernels of look-ups that all ask one timeline by the same key columns, and so share one arrangement of it. */
export function lookupKernels(facts: Facts, lookups: readonly PlannedLookup[], columnOf: ColumnOf): [string, Kernel][] {
  const order = new Int32Array(facts.get('known_at')!.length);
  const keyed = new KeyedFacts(facts, Object.keys(lookups[0]!.keys), order);
  const stored = new Map<string, Float64Array>();
  const storedColumn = (kind: PlannedLookup['kind'], column: string): Float64Array => {
    const name = `${kind} ${column}`;
    if (!stored.has(name)) {
      const values = arranged(facts.get(column)!, order);
      stored.set(name, kind === 'sum' ? accumulated(values) : values);
    }
    return stored.get(name)!;
  };
  return lookups.map((lookup) => {
    const [find, from, to] = spanFinder(lookup, keyed, columnOf);
    const reader = lookup.kind === 'sum' ? sumReader : latestReader;
    const readers = lookup.columns.map((column) =>
      reader(storedColumn(lookup.kind, column), columnOf(fieldName(lookup.name, column)), from, to),
    );
    return [lookup.name, inTurn([find, ...readers])];
  });
}

export function inTurn(kernels: readonly Kernel[]): Kernel {
  return (count) => {
    for (const kernel of kernels) kernel(count);
  };
}
