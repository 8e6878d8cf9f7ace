import type { Kernel } from './expression';
import { type Facts, KeyedFacts } from './keyed-facts';
import { fieldName, type PlannedLookup } from './plan';

export type ColumnOf = (name: string) => Float64Array;

/** Some columns of the facts in the order of the runs, a fact's values side by side so that one read fetches them all. */
interface Table {
  readonly columns: readonly string[];
  /** After a first row of zeros, so place `p` of the runs is row `p + 1`. For sums, each row is the total so far. */
  readonly values: Float64Array;
}

function tableOf(
  facts: Facts,
  { times }: KeyedFacts,
  places: Int32Array,
  kind: PlannedLookup['kind'],
  columns: readonly string[],
): Table {
  const [width, sums] = [columns.length, kind === 'sum'];
  const sources = columns.map((column) => facts.columns.get(column)!);
  const values = new Float64Array((times.length + 1) * width);
  for (let row = 0; row < places.length; row++) {
    const start = (places[row]! + 1) * width;
    for (let column = 0; start > 0 && column < width; column++) {
      const value = sources[column]![row]!;
      if (!sums) values[start + column] = value;
      else if (value === value) values[start + column]! += value;
    }
  }
  for (let at = width; sums && at < values.length; at++) values[at]! += values[at - width]!;
  return { columns, values };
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
    keyed.runs.number(keys, runs, count, false);
    for (let row = 0; row < count; row++) {
      if (at[row] !== at[row]) runs[row] = -1;
      starts[row] = runs[row]! < 0 ? 0 : keyed.starts[runs[row]!]!;
    }
    keyed.seek(runs, at, 0, hints, ends, count);
  };
}

function windowFinder(keyed: KeyedFacts, { at, runs }: Spans, minutes: number, from: Int32Array): Kernel {
  const hints = keyed.starts.slice();
  return (count) => keyed.seek(runs, at, minutes, hints, from, count);
}

/** Fills `output` from the column of a table that `values` starts with. */
type Read = (
  values: Float64Array,
  width: number,
  from: Int32Array,
  to: Int32Array,
  output: Float64Array,
  count: number,
) => void;

const READS: Record<PlannedLookup['kind'], Read> = {
  sum(values, width, from, to, output, count) {
    for (let row = 0; row < count; row++) output[row] = values[to[row]! * width]! - values[from[row]! * width]!;
  },
  latest(values, width, from, to, output, count) {
    for (let row = 0; row < count; row++) output[row] = to[row]! > from[row]! ? values[to[row]! * width]! : NaN;
  },
};

function reader(lookup: PlannedLookup, table: Table, columnOf: ColumnOf, from: Int32Array, to: Int32Array): Kernel {
  const [read, width] = [READS[lookup.kind], table.columns.length];
  return inTurn(
    lookup.columns.map((column): Kernel => {
      const [values, output] = [
        table.values.subarray(table.columns.indexOf(column)),
        columnOf(fieldName(lookup.name, column)),
      ];
      return (count) => read(values, width, from, to, output, count);
    }),
  );
}

/** The kernels of look-ups that all ask one timeline by the same key columns, and so share one arrangement of it. */
export function lookupKernels(facts: Facts, lookups: readonly PlannedLookup[], columnOf: ColumnOf): [string, Kernel][] {
  const placed = new Int32Array(facts.order.length);
  const keyed = new KeyedFacts(facts, Object.keys(lookups[0]!.keys), placed);
  const [sum, latest] = (['sum', 'latest'] as const).map((kind) => {
    const columns = new Set(lookups.flatMap((lookup) => (lookup.kind === kind ? lookup.columns : [])));
    return columns.size ? tableOf(facts, keyed, placed, kind, [...columns]) : undefined;
  });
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
    const table = (lookup.kind === 'sum' ? sum : latest)!;
    return [lookup.name, inTurn([...finders, reader(lookup, table, columnOf, from, spans.ends)])];
  });
}

export function inTurn(kernels: readonly Kernel[]): Kernel {
  return (count) => {
    for (const kernel of kernels) kernel(count);
  };
}
