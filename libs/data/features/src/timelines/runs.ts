import { MAX_CODES } from './dictionary';

/** Numbers the keys of up to three codes, in the order first seen. A Map would box each key, at several times the cost. */
export class Runs {
  count = 0;
  /** For each slot a key and its run plus 1, or 0 if it is free. */
  private slots = new Float64Array(2 * 64);
  /** The same for keys of one code, which need no hash. */
  private byCode: Int32Array | undefined;

  /** Fills `runs` with the run of each row's key, or -1 if it is null or, unless `add`, has not been seen. */
  number(columns: readonly Float64Array[], runs: Int32Array, count: number, add: boolean): void {
    const [first, second, third] = columns;
    if (first && second) return this.numberSeveral(first, second, third, runs, count, add);
    const byCode = (this.byCode ??= new Int32Array(first ? MAX_CODES : 1));
    for (let row = 0; row < count; row++) {
      const code = first ? first[row]! : 0;
      if (add && code === code && byCode[code | 0] === 0) byCode[code | 0] = ++this.count;
      runs[row] = code === code ? byCode[code | 0]! - 1 : -1;
    }
  }

  /** The run of a key whose codes are already one number, or -1. */
  find(key: number): number {
    return (this.byCode ? this.byCode[key]! : this.slots[this.slotOf(key) + 1]!) - 1;
  }

  private numberSeveral(
    first: Float64Array,
    second: Float64Array,
    third: Float64Array | undefined,
    runs: Int32Array,
    count: number,
    add: boolean,
  ): void {
    for (let row = 0; row < count; row++) {
      let key = first[row]! * MAX_CODES + second[row]!;
      if (third) key = key * MAX_CODES + third[row]!;
      if (key !== key) {
        runs[row] = -1;
        continue;
      }
      const slot = this.slotOf(key);
      const run = this.slots[slot + 1]! - 1;
      runs[row] = run < 0 && add ? this.add(key, slot) : run;
    }
  }

  private slotOf(key: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (Math.imul((key | 0) ^ ((key * 2 ** -32) | 0), 0x9e3779b1) >>> 8) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & mask;
    return slot;
  }

  private add(key: number, slot: number): number {
    const old = this.slots;
    old[slot] = key;
    old[slot + 1] = ++this.count;
    if (4 * this.count > old.length) {
      this.slots = new Float64Array(4 * old.length);
      for (let at = 0; at < old.length; at += 2) {
        if (old[at + 1]) this.slots.set(old.subarray(at, at + 2), this.slotOf(old[at]!));
      }
    }
    return this.count - 1;
  }
}
