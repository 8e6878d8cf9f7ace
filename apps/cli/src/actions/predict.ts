import { TarmacError } from '@tarmac/core';
import type { CommandContext, Predictions } from '../backend/backend';
import { notRemote } from '../backend/remote/not-remote';
import type { GlobalOptions } from '../shell/options';
import { type Output, performOnBackend } from '../shell/perform';
import { describeConnection, describePrediction } from '../text/predictions';
import { type FlightFlags, namesFlight, onwardOf, queryOf, withFlagNames } from './flight-flags';
import { type IngestFlags, ingestOptionsOf } from './ingest-flags';
import { writePredictions } from './prediction-output';

interface PredictFlags extends GlobalOptions, IngestFlags, FlightFlags {
  readonly model?: string;
  readonly out?: string;
}

function checkUsage(files: string[], flags: PredictFlags): void {
  if (namesFlight(flags) === files.length > 0) {
    throw new TarmacError('invalid_usage', 'predict takes either files or one flight as flags.', {
      fix: 'Name a flight file, or give --carrier, --origin, --dest, --date and --time.',
    });
  }
  if (flags.gateway && flags.out && !files.length) throw notRemote('`tarmac predict --out`');
  if (flags.out !== undefined && flags.connect !== undefined) {
    throw new TarmacError('invalid_usage', 'A connection is no table for --out.', { fix: 'Use --json.' });
  }
}

/** A flight's JSON is an array of one, with the fields that the flights of a file get and what it knew. */
async function predictFlight(
  predictions: Predictions,
  flags: PredictFlags,
  command: CommandContext,
): Promise<Output | undefined> {
  const query = queryOf(flags);
  const { question, answer } = await predictions.flight(query, flags.model);
  const { flight_date, carrier, flight_number = null, origin, dest } = query;
  const { as_of: predicted_utc, level: knowledge } = answer.known;
  const rows = [{ flight_date, carrier, flight_number, origin, dest, ...answer, predicted_utc, knowledge }];
  if (flags.out) return writePredictions(command, flags, (write) => write(rows));
  return { json: rows, text: describePrediction(question, query, answer) };
}

async function predictConnection(predictions: Predictions, flags: PredictFlags): Promise<Output> {
  const first = queryOf(flags);
  const request = { first, second: onwardOf(first, flags), min_connection_min: flags.minConnection };
  const { question, answer } = await predictions.connection(request, flags.model);
  return { json: answer, text: describeConnection(question, request, answer) };
}

export function predict(files: string[], flags: PredictFlags): Promise<void> {
  return performOnBackend(flags, async (backend, command) => {
    checkUsage(files, flags);
    const request = { files, options: await ingestOptionsOf(flags), lead: flags.lead, reasons: flags.reasons };
    const predictions = await backend.predictions();
    if (files.length)
      return writePredictions(command, flags, (write) => predictions.files({ ...request, write }, flags.model));
    const output =
      flags.connect === undefined ? predictFlight(predictions, flags, command) : predictConnection(predictions, flags);
    return output.catch((error: unknown) => Promise.reject(withFlagNames(error)));
  });
}
