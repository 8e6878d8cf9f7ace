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

/** For each row of a block: its key's run or -1, and where that run starts and its facts known by then end. */
interface Spans {
  readonly at: Float64Array;
  readonly runs: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** A row that matches no key gets an empty span. */
function spanFinder(keyed: KeyedFacts, keys: readonly Float64Array[], { at, runs, starts, ends }: Spans): Kernel {
  const hints = keyed.starts.slice();
  return (count) => {
    for (let row = 0; row < count; row++) {
      const time = at[row]!;
      const run = (runs[row] = time === time ? keyed.runOf(keys, row) : -1);
      starts[row] = run < 0 ? 0 : keyed.starts[run]!;
      ends[row] = run < 0 ? 0 : keyed.seek(run, time, hints);
    }
  };
}

function windowFinder(keyed: KeyedFacts, { at, runs }: Spans, minutes: number, from: Int32Array): Kernel {
  const hints = keyed.starts.slice();
  return (count) => {
    for (let row = 0; row < count; row++) {
      from[row] = runs[row]! < 0 ? 0 : keyed.seek(runs[row]!, at[row]! - minutes, hints);
    }
  };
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
  // Look-ups come in the order in which they run, so the first of those that differ only in their window finds for all.
  const found = new Map<string, Spans>();
  return lookups.map((lookup) => {
    const [keys, at] = [Object.values(lookup.keys), columnOf(lookup.at)];
    const places = (): Int32Array => new Int32Array(at.length);
    const question = [...keys, lookup.at].join();
    const spans = found.get(question) ?? { at, runs: places(), starts: places(), ends: places() };
    const finders = found.has(question) ? [] : [spanFinder(keyed, keys.map(columnOf), spans)];
    found.set(question, spans);
    const minutes = lookup.kind === 'sum' ? lookup.minutes : undefined;
    const from = minutes === undefined ? spans.starts : places();
    if (minutes !== undefined) finders.push(windowFinder(keyed, spans, minutes, from));
    const reader = lookup.kind === 'sum' ? sumReader : latestReader;
    const readers = lookup.columns.map((column) =>
      reader(storedColumn(lookup.kind, column), columnOf(fieldName(lookup.name, column)), from, spans.ends),
    );
    return [lookup.name, inTurn([...finders, ...readers])];
  });
}

export function inTurn(kernels: readonly Kernel[]): Kernel {
  return (count) => {
    for (const kernel of kernels) kernel(count);
  };
}
