import type { Kernel } from './expression';
import { type Facts, KeyedFacts } from './keyed-facts';
import { fieldName, type PlannedLookup } from './plan';

type ColumnOf = (name: string) => Float64Array;

/** Some columns of the facts in the order of the runs, a fact's values side by side so that one read fetches them all. */
interface Table {
  readonly columns: readonly string[];
  /** After a first row of zeros, so place `p` of the runs is row `p + 1`. For sums, each row is the total so far. */
  readonly values: Float64Array;
}

function tableOf(facts: Facts, order: Int32Array, kind: PlannedLookup['kind'], columns: readonly string[]): Table {
  const [width, sources] = [columns.length, columns.map((column) => facts.get(column)!)];
  const values = new Float64Array((order.length + 1) * width);
  for (let row = 0; row < order.length; row++) {
    const start = (order[row]! + 1) * width;
    for (let column = 0; start > 0 && column < width; column++) values[start + column] = sources[column]![row]!;
  }
  for (let at = width; kind === 'sum' && at < values.length; at++)
    values[at] = values[at - width]! + (values[at]! || 0);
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

function reader(lookup: PlannedLookup, table: Table, columnOf: ColumnOf, from: Int32Array, to: Int32Array): Kernel {
  const [{ values }, width, sums] = [table, table.columns.length, lookup.kind === 'sum'];
  const offsets = Int32Array.from(lookup.columns, (column) => table.columns.indexOf(column));
  const outputs = lookup.columns.map((column) => columnOf(fieldName(lookup.name, column)));
  return (count) => {
    for (let column = 0; column < offsets.length; column++) {
      const [output, offset] = [outputs[column]!, offsets[column]!];
      for (let row = 0; row < count; row++) {
        const last = values[to[row]! * width + offset]!;
        output[row] = sums ? last - values[from[row]! * width + offset]! : to[row]! > from[row]! ? last : NaN;
      }
    }
  };
}

/** The kernels of look-ups that all ask one timeline by the same key columns, and so share one arrangement of it. */
export function lookupKernels(facts: Facts, lookups: readonly PlannedLookup[], columnOf: ColumnOf): [string, Kernel][] {
  const order = new Int32Array(facts.get('known_at')!.length);
  const keyed = new KeyedFacts(facts, Object.keys(lookups[0]!.keys), order);
  const [sum, latest] = (['sum', 'latest'] as const).map((kind) => {
    const columns = new Set(lookups.flatMap((lookup) => (lookup.kind === kind ? lookup.columns : [])));
    return columns.size ? tableOf(facts, order, kind, [...columns]) : undefined;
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
