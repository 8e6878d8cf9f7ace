import { type FactChanges, LatestEdits, type LoadedFacts, sameFact, SumEdits } from './edits';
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

/** A table keeps one fact for a key and minute. This remembers the others, which stand if that one is taken away. */
function loadedFacts(facts: Facts, keyed: KeyedFacts, places: Int32Array, { columns, values }: Table): LoadedFacts {
  const sources = columns.map((column) => facts.columns.get(column)!);
  const [copies, others] = [new Int32Array(keyed.times.length), new Map<number, number[][]>()];
  for (const place of places) if (place >= 0) copies[place]!++;
  places.forEach((place, row) => {
    const fact = place >= 0 && copies[place]! > 1 && sources.map((source) => source[row]!);
    if (!fact || sameFact(values.subarray((place + 1) * columns.length), fact)) return;
    others.set(place, [...(others.get(place) ?? []), fact]);
    copies[place]!--;
  });
  return keptFacts(keyed, columns.length, values, copies, others);
}

/** Apart from the function above, so that what it returns does not keep the timeline's columns in memory. */
function keptFacts(
  keyed: KeyedFacts,
  width: number,
  values: Float64Array,
  copies: Int32Array,
  others: ReadonlyMap<number, number[][]>,
): LoadedFacts {
  const factAt = (place: number): Float64Array => values.subarray((place + 1) * width, (place + 2) * width);
  const factsAt = (place: number): number[][] => [
    ...(others.get(place) ?? []),
    ...new Array<number[]>(copies[place]!).fill([...factAt(place)]),
  ];
  return { keyed, factAt, factsAt };
}

/** A timeline's facts in the order of some key columns, for the look-ups that ask by those. */
export class Arrangement {
  private readonly keyed: KeyedFacts;
  private readonly tables: Partial<Record<PlannedLookup['kind'], Table>> = {};
  private readonly edits: { sum?: SumEdits; latest?: LatestEdits } = {};
  /** Look-ups come in the order in which they run, so the first of those that differ only in their window finds for all. */
  private readonly found = new Map<string, Spans>();

  constructor(facts: Facts, lookups: readonly PlannedLookup[], editable: boolean) {
    const [keys, places] = [Object.keys(lookups[0]!.keys), new Int32Array(facts.order.length)];
    this.keyed = new KeyedFacts(facts, keys, places);
    for (const kind of new Set(lookups.map((lookup) => lookup.kind))) {
      const columns = [...new Set(lookups.flatMap((lookup) => (lookup.kind === kind ? lookup.columns : [])))];
      const table = (this.tables[kind] = tableOf(facts, this.keyed, places, kind, columns));
      if (!editable) continue;
      if (kind === 'sum') this.edits.sum = new SumEdits(keys, columns);
      else this.edits.latest = new LatestEdits(keys, columns, loadedFacts(facts, this.keyed, places, table));
    }
  }

  apply(changes: FactChanges): void {
    this.edits.sum?.apply(changes);
    this.edits.latest?.apply(changes);
  }

  kernelOf(lookup: PlannedLookup, columnOf: ColumnOf): Kernel {
    const [keys, at] = [Object.values(lookup.keys), columnOf(lookup.at)];
    const places = (): Int32Array => new Int32Array(at.length);
    const question = [...keys, lookup.at].join();
    const spans = this.found.get(question) ?? { at, runs: places(), starts: places(), ends: places() };
    const finders = this.found.has(question) ? [] : [spanFinder(this.keyed, keys.map(columnOf), spans)];
    this.found.set(question, spans);
    const minutes = lookup.kind === 'sum' ? lookup.minutes : undefined;
    const from = minutes === undefined ? spans.starts : places();
    if (minutes !== undefined) finders.push(windowFinder(this.keyed, spans, minutes, from));
    const read = reader(lookup, this.tables[lookup.kind]!, columnOf, from, spans.ends);
    return inTurn([...finders, read, this.corrector(lookup, columnOf, spans) ?? []].flat());
  }

  private corrector(lookup: PlannedLookup, columnOf: ColumnOf, { at, starts, ends }: Spans): Kernel | undefined {
    const { columns } = this.tables[lookup.kind]!;
    const outputs = lookup.columns.map(
      (name) => [columns.indexOf(name), columnOf(fieldName(lookup.name, name))] as const,
    );
    const asking = { keys: Object.values(lookup.keys).map(columnOf), at, outputs };
    return lookup.kind === 'sum'
      ? this.edits.sum?.kernel(asking, lookup.minutes)
      : this.edits.latest?.kernel(asking, starts, ends);
  }
}

export function inTurn(kernels: readonly Kernel[]): Kernel {
  return (count) => {
    for (const kernel of kernels) kernel(count);
  };
}
