import type { StageEvent } from '@tarmac/engine';
import { formatCount, printable } from '../text/format';

const CLEAR_LINE = '\r\x1b[2K';
const LOG_INTERVAL_MS = 5000;

/** Shows a stage's events on stderr: progress on one line of a terminal, or now and then in a log. */
export class Terminal {
  private last = { message: '', at: 0 };

  readonly report = (event: StageEvent): void => {
    if (event.kind !== 'progress') return this.line(`${event.kind}: ${event.message}`);
    const { message, done, total } = event;
    const count = done === undefined ? '' : ` ${[done, total ?? []].flat().map(formatCount).join(' of ')}`;
    if (process.stderr.isTTY) {
      const width = (process.stderr.columns || 80) - 1;
      process.stderr.write(CLEAR_LINE + printable(`${message}…${count}`).slice(0, width));
    } else if (message !== this.last.message || Date.now() - this.last.at > LOG_INTERVAL_MS) {
      this.last = { message, at: Date.now() };
      this.line(`${message}…${count}`);
    }
  };

  line(text: string): void {
    this.clear();
    process.stderr.write(`${printable(text)}\n`);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }
}
