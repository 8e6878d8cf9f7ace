import { MAX_WORDS } from './words';

/** A timeline's columns, in order of `known_at`. */
export type Facts = ReadonlyMap<string, Float64Array>;

function keyAt(columns: readonly Float64Array[], row: number): number {
  let key = 0;
  for (const column of columns) key = key * MAX_WORDS + column[row]!;
  return key;
}

interface Runs {
  get(key: number): number | undefined;
  set(key: number, run: number): unknown;
}

/** A key of one column is a word's code, so an array can stand in for a map. */
class DenseRuns implements Runs {
  private runs = new Int32Array(1024);

  get(key: number): number | undefined {
    const run = key < this.runs.length ? this.runs[key | 0]! : 0;
    return run ? run - 1 : undefined;
  }

  set(key: number, run: number): void {
    if (key >= this.runs.length) {
      const grown = new Int32Array(2 * key);
      grown.set(this.runs);
      this.runs = grown;
    }
    this.runs[key] = run + 1;
  }
}

/** Facts in runs, one for each key, each run in order of time. */
export class KeyedFacts {
  /** Where each key's run starts, with one more entry for the end. */
  readonly starts: Int32Array;
  readonly times: Int32Array;
  private readonly runs: Runs;

  /** `order` is filled with the place that each fact takes, or -1 where its key is null. */
  constructor(facts: Facts, keys: readonly string[], order: Int32Array) {
    const columns = keys.map((key) => facts.get(key)!);
    this.runs = keys.length > 1 ? new Map() : new DenseRuns();
    const sizes: number[] = [];
    for (let row = 0; row < order.length; row++) {
      const key = keyAt(columns, row);
      let run = key === key ? this.runs.get(key) : -1;
      if (run === undefined) this.runs.set(key, (run = sizes.push(0) - 1));
      if (run >= 0) sizes[run]!++;
      order[row] = run;
    }
    this.starts = new Int32Array(sizes.length + 1);
    sizes.forEach((size, run) => (this.starts[run + 1] = this.starts[run]! + size));
    const next = this.starts.slice();
    for (let row = 0; row < order.length; row++) if (order[row]! >= 0) order[row] = next[order[row]!]!++;
    this.times = new Int32Array(this.starts.at(-1)!);
    const known = facts.get('known_at')!;
    for (let row = 0; row < order.length; row++) if (order[row]! >= 0) this.times[order[row]!] = known[row]!;
  }

  /** The run of a row's key, or -1. */
  runOf(keys: readonly Float64Array[], row: number): number {
    const key = keyAt(keys, row);
    return (key === key ? this.runs.get(key) : undefined) ?? -1;
  }

  /**
   * The place just past a run's last fact known by `at`. The search gallops out from where the last one in `hints`
   * ended, so rows that come roughly in order of time cost a step or two each.
   */
  seek(run: number, at: number, hints: Int32Array): number {
    const { times, starts } = this;
    const start = starts[run]!;
    const end = starts[run + 1]!;
    let low = hints[run]!;
    let high = low;
    for (let step = 1; high < end && times[high]! <= at; step *= 2) high = Math.min(end, (low = high + 1) + step - 1);
    for (let step = 1; low > start && times[low - 1]! > at; step *= 2)
      low = Math.max(start, (high = low - 1) - step + 1);
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (times[middle]! <= at) low = middle + 1;
      else high = middle;
    }
    return (hints[run] = low);
  }
}
