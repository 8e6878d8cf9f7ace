/** Seeded random numbers: a Weyl sequence through MurmurHash3's finaliser. */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to 1. */
  next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  shuffle(values: Uint32Array): void {
    for (let last = values.length - 1; last > 0; last--) {
      const other = Math.floor(this.next() * (last + 1));
      [values[last], values[other]] = [values[other]!, values[last]!];
    }
  }
}
