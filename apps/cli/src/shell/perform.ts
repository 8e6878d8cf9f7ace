import { TarmacError } from '@tarmac/core';
import { type StageContext, withEmbeddedContext } from '@tarmac/engine';
import { openLake } from '@tarmac/lake';
import type { GlobalOptions } from './options';
import { Terminal } from './terminal';
import { printable } from './text';

/** What a command answers. `--json` prints the value, and otherwise the text is printed. */
export interface Outcome {
  readonly json: unknown;
  readonly text: string;
}

export type Watch = Pick<StageContext, 'signal' | 'report'>;

/** Runs a command's work with progress and Ctrl-C. Work that has written its own output gives no outcome. */
export async function perform(
  options: GlobalOptions,
  work: (watch: Watch) => Promise<Outcome | undefined>,
): Promise<void> {
  const terminal = new Terminal();
  const controller = new AbortController();
  const stop = (): void => {
    if (controller.signal.aborted) process.exit(1);
    terminal.line('Stopping. Press Ctrl-C again to stop at once.');
    controller.abort(new TarmacError('cancelled', 'Interrupted. The lake is whole, and finished work is kept.'));
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  try {
    const outcome = await work({ signal: controller.signal, report: terminal.report });
    terminal.clear();
    if (outcome) process.stdout.write(`${options.json ? JSON.stringify(outcome.json) : printable(outcome.text)}\n`);
  } finally {
    terminal.clear();
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}

/** `perform`, with the lake and the embedded engine open. */
export function performOnLake(
  options: GlobalOptions,
  work: (context: StageContext) => Promise<Outcome | undefined>,
): Promise<void> {
  return perform(options, async (watch) =>
    withEmbeddedContext(await openLake(options.lake), { ...watch, memoryBytes: options.memory }, work),
  );
}
