import { CommanderError } from 'commander';
import { messageOf, systemCodeOf, toTarmacError } from '@tarmac/core';
import { createProgram } from './program';
import { printable } from './text/format';

function fail(thrown: unknown): number {
  if (thrown instanceof CommanderError && thrown.exitCode === 0) return 0;
  const usage = thrown instanceof CommanderError;
  const error = toTarmacError(thrown);
  const [code, message] = usage ? ['invalid_usage', messageOf(thrown)] : [error.code, error.message];
  if (process.argv.includes('--json')) process.stdout.write(`${JSON.stringify({ error: { code, message } })}\n`);
  // Commander has printed its own complaint.
  if (usage) return 2;
  process.stderr.write(`error: ${printable(message)}\n`);
  if (process.env['TARMAC_DEBUG']) console.error(thrown);
  else if (code === 'internal') process.stderr.write('This is unexpected. TARMAC_DEBUG=1 shows where it happened.\n');
  return error.exitStatus;
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error) => {
  if (systemCodeOf(error) !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = fail(error);
}
