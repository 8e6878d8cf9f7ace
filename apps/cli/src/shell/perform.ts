import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import type { Backend, CommandContext } from '../backend/backend';
import { localBackend } from '../backend/local';
import { type LocalOptions, withStageContext } from '../backend/local/context';
import { remoteBackend } from '../backend/remote';
import type { GlobalOptions } from './options';
import { Terminal } from './terminal';
import { printable } from '../text/format';

/** What a command answers. `--json` prints the value, and otherwise the text is printed. */
export interface Output {
  readonly json: unknown;
  readonly text: string;
}

/** Runs a command's work with progress and Ctrl-C. Work that has written its own output gives no output. */
export async function perform(
  options: GlobalOptions,
  work: (command: CommandContext) => Promise<Output | undefined>,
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
    const output = await work({ signal: controller.signal, report: terminal.report });
    terminal.clear();
    if (output) process.stdout.write(`${options.json ? JSON.stringify(output.json) : printable(output.text)}\n`);
  } finally {
    terminal.clear();
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}

/** `perform`, for a command that works on a lake and through a gateway alike. */
export function performOnBackend(
  options: GlobalOptions,
  work: (backend: Backend, command: CommandContext) => Promise<Output | undefined>,
): Promise<void> {
  return perform(options, (command) => {
    const backend = options.gateway
      ? remoteBackend(options.gateway, command)
      : localBackend(localOptions(options, command));
    return work(backend, command);
  });
}

/** `perform`, with the lake and the embedded engine open, for a command that no gateway offers. */
export function performOnLake(
  options: GlobalOptions,
  work: (context: StageContext) => Promise<Output | undefined>,
): Promise<void> {
  return perform(options, (command) => withStageContext(localOptions(options, command), work));
}

function localOptions({ lake, memory }: GlobalOptions, command: CommandContext): LocalOptions {
  return { ...command, location: lake, memoryBytes: memory };
}
