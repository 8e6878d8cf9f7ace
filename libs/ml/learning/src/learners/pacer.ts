import { setImmediate } from 'node:timers/promises';

const LONGEST_HOLD_MS = 25;
const VALUES_A_BLOCK = 16_384;

/** Breaks long arithmetic up, so that the event loop turns and a cancellation is noticed. */
export class Pacer {
  private lastTurn = performance.now();

  constructor(private readonly signal?: AbortSignal) {}

  async breathe(): Promise<void> {
    if (performance.now() - this.lastTurn > LONGEST_HOLD_MS) {
      await setImmediate();
      this.lastTurn = performance.now();
    }
    this.signal?.throwIfAborted();
  }

  /** Calls `work` on one range of rows after another, until all are done. */
  async inBlocks(
    { rows, columns }: { readonly rows: number; readonly columns: number },
    work: (from: number, to: number) => void,
  ): Promise<void> {
    const size = Math.ceil(VALUES_A_BLOCK / (columns + 1));
    for (let from = 0; from < rows; from += size) {
      work(from, Math.min(from + size, rows));
      await this.breathe();
    }
  }
}
