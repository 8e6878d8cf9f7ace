import { Runs } from './runs';

/** A timeline's columns, and its rows in order of `known_at`. */
export interface Facts {
  readonly columns: ReadonlyMap<string, Float64Array>;
  readonly order: Int32Array;
}

const DIGIT_BITS = 11;
const DIGITS = 2 ** DIGIT_BITS;

/** Turns counts, each one place further on, into where each group starts. */
function addUp(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at]! += counts[at - 1]!;
}

/** The rows in ascending order of whole numbers, by radix sort. SQL would move every column to do the same. */
export function orderOf(times: Float64Array): Int32Array {
  let [least, most] = [Infinity, -Infinity];
  let [order, next] = [new Int32Array(times.length), new Int32Array(times.length)];
  for (let row = 0; row < times.length; row++) {
    order[row] = row;
    if (times[row]! < least) least = times[row]!;
    if (times[row]! > most) most = times[row]!;
  }
  for (let shift = 0; 2 ** shift <= most - least; shift += DIGIT_BITS) {
    const starts = new Int32Array(DIGITS + 1);
    for (let row = 0; row < times.length; row++) starts[(((times[row]! - least) >>> shift) & (DIGITS - 1)) + 1]!++;
    addUp(starts);
    for (let at = 0; at < order.length; at++) {
      next[starts[((times[order[at]!]! - least) >>> shift) & (DIGITS - 1)]!++] = order[at]!;
    }
    [order, next] = [next, order];
  }
  return order;
}

/** Facts in runs, one for each key, each run in order of time. Those of one key and minute share a place. */
export class KeyedFacts {
  /** Where each key's run starts, with one more entry for the end. */
  readonly starts: Int32Array;
  readonly times: Int32Array;
  readonly runs = new Runs();

  /** `places` is filled with the place that each fact takes, or -1 where its key is null. */
  constructor({ columns, order }: Facts, keys: readonly string[], places: Int32Array) {
    const [known, runs] = [columns.get('known_at')!, new Int32Array(order.length)];
    const values = keys.map((key) => columns.get(key)!);
    this.runs.number(values, runs, runs.length, true);
    const [starts, latest] = [new Int32Array(this.runs.count + 1), new Float64Array(this.runs.count).fill(NaN)];
    for (let at = 0; at < order.length; at++) {
      const row = order[at]!;
      const run = runs[row]!;
      if (run < 0) continue;
      if (latest[run] !== known[row]) starts[run + 1]!++;
      latest[run] = known[row]!;
      places[row] = starts[run + 1]! - 1;
    }
    addUp(starts);
    const times = new Int32Array(starts.at(-1)!);
    for (let row = 0; row < runs.length; row++) {
      if (runs[row]! < 0) places[row] = -1;
      else times[(places[row]! += starts[runs[row]!]!)] = known[row]!;
    }
    this.starts = starts;
    this.times = times;
  }

  /** The place of a key's facts of one minute, or -1. */
  placeOf(key: number, time: number): number {
    const run = this.runs.find(key);
    const at = run < 0 ? -1 : this.times.subarray(this.starts[run], this.starts[run + 1]).indexOf(time);
    return at < 0 ? -1 : this.starts[run]! + at;
  }

  /**
   * For each row, the place just past its run's last fact known by `back` minutes before `at`, or 0 if it has no run.
   * The search gallops out from where the last one in `hints` ended, so rows that come roughly in order of time cost
   * a step or two each.
   */
  seek(runs: Int32Array, at: Float64Array, back: number, hints: Int32Array, found: Int32Array, count: number): void {
    const { times, starts } = this;
    for (let row = 0; row < count; row++) {
      const run = runs[row]!;
      if (run < 0) {
        found[row] = 0;
        continue;
      }
      const time = at[row]! - back;
      const start = starts[run]!;
      const end = starts[run + 1]!;
      let low = hints[run]!;
      let high = low;
      for (let step = 1; high < end && times[high]! <= time; step <<= 1)
        high = Math.min(end, (low = high + 1) + step - 1);
      for (let step = 1; low > start && times[low - 1]! > time; step <<= 1)
        low = Math.max(start, (high = low - 1) - step + 1);
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (times[middle]! <= time) low = middle + 1;
        else high = middle;
      }
      found[row] = hints[run] = low;
    }
  }
}
