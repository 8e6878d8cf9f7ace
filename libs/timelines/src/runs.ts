import { MAX_WORDS } from './words';

/** Numbers the keys of up to three codes, in the order first seen. A Map would box each key, at several times the cost. */
export class Runs {
  count = 0;
  /** For each slot a key and its run plus 1, or 0 if it is free. */
  private slots = new Float64Array(2 * 64);

  /** The run of a row's key, or -1 if it is null or, unless `add`, has not been seen. */
  of(columns: readonly Float64Array[], row: number, add: boolean): number {
    let key = 0;
    for (let column = 0; column < columns.length; column++) key = key * MAX_WORDS + columns[column]![row]!;
    if (key !== key) return -1;
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (Math.imul((key | 0) ^ ((key / 2 ** 32) | 0), 0x9e3779b1) >>> 8) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & mask;
    if (slots[slot + 1] !== 0 || !add) return (slots[slot + 1]! - 1) | 0;
    slots[slot] = key;
    slots[slot + 1] = ++this.count;
    if (4 * this.count > slots.length) this.grow();
    return this.count - 1;
  }

  private grow(): void {
    const keys = new Float64Array(this.count);
    for (let slot = 0; slot < this.slots.length; slot += 2) {
      if (this.slots[slot + 1]) keys[this.slots[slot + 1]! - 1] = this.slots[slot]!;
    }
    this.slots = new Float64Array(4 * this.slots.length);
    this.count = 0;
    keys.forEach((_, row) => this.of([keys], row, true));
  }
}
