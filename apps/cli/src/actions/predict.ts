import { TarmacError } from '@tarmac/core';
import type { CommandContext, Predictions } from '../backend/backend';
import type { GlobalOptions } from '../shell/options';
import { type Output, performOnBackend } from '../shell/perform';
import { describeConnection, describePrediction } from '../text/predictions';
import { type FlightFlags, namesFlight, onwardOf, queryOf, withFlagNames } from './flight-flags';
import { type IngestFlags, ingestOptionsOf } from './ingest-flags';
import { writePredictions } from './prediction-output';
import { rowOf } from './prediction-rows';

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
  if (flags.out !== undefined && flags.connect !== undefined) {
    throw new TarmacError('invalid_usage', 'A connection is no table for --out.', { fix: 'Use --json.' });
  }
}

/** A flight's JSON is an array of one, with the fields that the flights of a file get. */
async function predictFlight(
  predictions: Predictions,
  flags: PredictFlags,
  command: CommandContext,
): Promise<Output | undefined> {
  const query = queryOf(flags);
  const { question, answer } = await predictions.flight(query, flags.model);
  const rows = [rowOf({ ...query, sched_dep_utc: answer.sched_dep_utc, prediction: answer })];
  if (flags.out) return writePredictions(command, flags, (write) => write(rows));
  return { json: rows, text: describePrediction(question, query, answer) };
}

async function predictConnection(predictions: Predictions, flags: PredictFlags): Promise<Output> {
  const first = queryOf(flags);
  const request = { first, second: onwardOf(first, flags), min_connection_min: flags.minConnection };
  const { question, answer } = await predictions.connection(request, flags.model);
  return { json: answer, text: describeConnection(question, request, answer) };
}

async function predictFiles(
  predictions: Predictions,
  files: string[],
  flags: PredictFlags,
  command: CommandContext,
): Promise<Output | undefined> {
  const { asOf, lead, reasons, model } = flags;
  const request = { files, options: await ingestOptionsOf(flags), as_of: asOf, lead_min: lead, reasons };
  return writePredictions(command, flags, (write) =>
    predictions.files({ ...request, write: (block) => write(block.map((each) => rowOf(each, reasons))) }, model),
  );
}

export function predict(files: string[], flags: PredictFlags): Promise<void> {
  return performOnBackend(flags, async (backend, command) => {
    checkUsage(files, flags);
    const predictions = await backend.predictions();
    try {
      if (files.length) return await predictFiles(predictions, files, flags, command);
      if (flags.connect !== undefined) return await predictConnection(predictions, flags);
      return await predictFlight(predictions, flags, command);
    } catch (error) {
      throw withFlagNames(error);
    }
  });
}
