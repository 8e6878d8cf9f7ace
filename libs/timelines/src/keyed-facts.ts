import { Runs } from './runs';

/** A timeline's columns, in order of `known_at`. */
export type Facts = ReadonlyMap<string, Float64Array>;

/** Facts in runs, one for each key, each run in order of time. */
export class KeyedFacts {
  /** Where each key's run starts, with one more entry for the end. */
  readonly starts: Int32Array;
  readonly times: Int32Array;
  private readonly runs = new Runs();

  /** `order` is filled with the place that each fact takes, or -1 where its key is null. */
  constructor(facts: Facts, keys: readonly string[], order: Int32Array) {
    const columns = keys.map((key) => facts.get(key)!);
    for (let row = 0; row < order.length; row++) order[row] = this.runs.of(columns, row, true);
    this.starts = new Int32Array(this.runs.count + 1);
    for (let row = 0; row < order.length; row++) if (order[row]! >= 0) this.starts[order[row]! + 1]!++;
    for (let run = 0; run < this.runs.count; run++) this.starts[run + 1]! += this.starts[run]!;
    const next = this.starts.slice();
    for (let row = 0; row < order.length; row++) if (order[row]! >= 0) order[row] = next[order[row]!]!++;
    this.times = new Int32Array(this.starts.at(-1)!);
    const known = facts.get('known_at')!;
    for (let row = 0; row < order.length; row++) if (order[row]! >= 0) this.times[order[row]!] = known[row]!;
  }

  /** The run of a row's key, or -1. */
  runOf(keys: readonly Float64Array[], row: number): number {
    return this.runs.of(keys, row, false);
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
