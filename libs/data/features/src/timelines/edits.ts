import { MAX_CODES } from './dictionary';
import type { Kernel } from './expression';
import type { KeyedFacts } from './keyed-facts';

/** Facts that join a timeline, or leave it where `counts` is negative. */
export interface FactChanges {
  readonly columns: ReadonlyMap<string, Float64Array>;
  readonly counts: readonly number[];
}

/** The values of a block's rows with which a look-up is asked, and where its answers go. */
export interface Asking {
  readonly keys: readonly Float64Array[];
  readonly at: Float64Array;
  /** Each with its place among the columns of the edits. */
  readonly outputs: readonly (readonly [place: number, output: Float64Array])[];
}

/** NaN if any part is null. */
function keyOf(columns: readonly Float64Array[], row: number): number {
  let key = 0;
  for (const column of columns) key = key * MAX_CODES + column[row]!;
  return key;
}

/** How many of some ascending times are not after `time`. */
function countUpTo(times: readonly number[], time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle]! <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Calls `edit` for each change whose key is not null. */
function eachChange(
  { columns, counts }: FactChanges,
  names: { readonly keys: readonly string[]; readonly columns: readonly string[] },
  edit: (key: number, time: number, values: number[], count: number) => void,
): void {
  const [keys, sources] = [names.keys, names.columns].map((list) => list.map((name) => columns.get(name)!));
  const known = columns.get('known_at')!;
  counts.forEach((count, row) => {
    const [key, values] = [keyOf(keys!, row), sources!.map((source) => source[row]!)];
    if (key === key) edit(key, known[row]!, values, count);
  });
}

/** What has changed in a timeline's sums since it was loaded, as running totals that are added to the loaded ones. */
export class SumEdits {
  /** `totals` starts with a row of zeros, and then has a row for each time. */
  private readonly runs = new Map<number, { readonly times: number[]; readonly totals: number[] }>();

  constructor(
    readonly keys: readonly string[],
    readonly columns: readonly string[],
  ) {}

  apply(changes: FactChanges): void {
    const width = this.columns.length;
    eachChange(changes, this, (key, time, values, count) => {
      if (!this.runs.has(key)) this.runs.set(key, { times: [], totals: values.map(() => 0) });
      const { times, totals } = this.runs.get(key)!;
      let row = countUpTo(times, time);
      if (times[row - 1] !== time) {
        times.splice(row++, 0, time);
        totals.splice(row * width, 0, ...totals.slice((row - 1) * width, row * width));
      }
      values.forEach((value, column) => {
        for (let at = row * width + column; value && at < totals.length; at += width) totals[at]! += count * value;
      });
    });
  }

  /** Corrects the answers that the loaded facts gave. */
  kernel({ keys, at, outputs }: Asking, minutes = Infinity): Kernel {
    const width = this.columns.length;
    return (count) => {
      for (let row = 0; row < count && this.runs.size; row++) {
        const run = this.runs.get(keyOf(keys, row));
        if (!run) continue;
        const to = countUpTo(run.times, at[row]!) * width;
        const from = to && countUpTo(run.times, at[row]! - minutes) * width;
        if (from === to) continue;
        for (const { 0: place, 1: output } of outputs)
          output[row]! += run.totals[to + place]! - run.totals[from + place]!;
      }
    };
  }
}

/** The loaded facts of a timeline that is asked for its latest. */
export interface LoadedFacts {
  readonly keyed: KeyedFacts;
  /** The fact that stands at a place. */
  factAt(place: number): ArrayLike<number>;
  /** All that were loaded at it. */
  factsAt(place: number): number[][];
}

export function sameFact(a: ArrayLike<number>, b: readonly number[]): boolean {
  return b.every((value, column) => value === a[column] || Object.is(value, a[column]));
}

/** The minutes of a timeline that have changed since it was loaded. Each stands in place of the loaded one. */
export class LatestEdits {
  /** A minute whose facts have all been taken away is empty. */
  private readonly runs = new Map<number, { readonly times: number[]; readonly facts: number[][][] }>();

  constructor(
    readonly keys: readonly string[],
    readonly columns: readonly string[],
    private readonly loaded: LoadedFacts,
  ) {}

  apply(changes: FactChanges): void {
    eachChange(changes, this, (key, time, values, count) => {
      const facts = this.factsOf(key, time);
      for (let n = 0; n < count; n++) facts.push(values);
      for (let n = 0; n > count; n--) {
        const place = facts.findLastIndex((fact) => sameFact(fact, values));
        if (place < 0) throw new Error('A fact cannot leave a timeline that does not have it.');
        facts.splice(place, 1);
      }
    });
  }

  /** Corrects the answers that the loaded facts gave from the places between `starts` and `ends`. */
  kernel({ keys, at, outputs }: Asking, starts: Int32Array, ends: Int32Array): Kernel {
    const { times: loaded } = this.loaded.keyed;
    return (count) => {
      for (let row = 0; row < count && this.runs.size; row++) {
        const run = this.runs.get(keyOf(keys, row));
        if (!run) continue;
        let [edit, place] = [countUpTo(run.times, at[row]!) - 1, ends[row]! - 1];
        let fact: ArrayLike<number> | undefined;
        for (; !fact && edit >= 0 && (place < starts[row]! || run.times[edit]! >= loaded[place]!); edit--) {
          if (run.times[edit] === loaded[place]) place--;
          fact = run.facts[edit]!.at(-1);
        }
        if (!fact && place >= starts[row]!) fact = this.loaded.factAt(place);
        for (const { 0: column, 1: output } of outputs) output[row] = fact ? fact[column]! : NaN;
      }
    };
  }

  private factsOf(key: number, time: number): number[][] {
    if (!this.runs.has(key)) this.runs.set(key, { times: [], facts: [] });
    const { times, facts } = this.runs.get(key)!;
    const next = countUpTo(times, time);
    if (times[next - 1] === time) return facts[next - 1]!;
    const place = this.loaded.keyed.placeOf(key, time);
    times.splice(next, 0, time);
    facts.splice(next, 0, place < 0 ? [] : this.loaded.factsAt(place));
    return facts[next]!;
  }
}
