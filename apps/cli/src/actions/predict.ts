import { TarmacError } from '@tarmac/errors';
import { type FlightQuery, LivePredictor, predictConnection } from '@tarmac/live';
import type { Model } from '@tarmac/models';
import { type FilePrediction, predictFiles } from '@tarmac/prediction';
import type { StageContext } from '@tarmac/stage';
import type { Outcome } from '../shell/perform';
import { type FlightFlags, namesFlight, onwardOf, queryOf, withFlagNames } from './flight-flags';
import { type IngestFlags, ingestOptionsOf } from './ingest';
import { deliverPredictions } from './prediction-output';
import { describeConnection, describePrediction } from './prediction-text';
import { type ModelFlags, performWithModel } from './with-model';

interface PredictFlags extends ModelFlags, IngestFlags, FlightFlags {
  readonly out?: string;
  readonly reasons: boolean;
}

async function predictorOf(context: StageContext, model: Model): Promise<LivePredictor> {
  const live = new LivePredictor(context, { allowHindsight: true });
  await live.use(model);
  return live;
}

async function connect(context: StageContext, model: Model, first: FlightQuery, flags: PredictFlags): Promise<Outcome> {
  const query = { first, second: onwardOf(first, flags), min_connection_min: flags.minConnection };
  const connection = await predictConnection(await predictorOf(context, model), query).catch((error: unknown) => {
    throw withFlagNames(error);
  });
  return { json: connection, text: describeConnection(model.manifest, query, connection) };
}

/** One flight, with the fields that the flights of a file get, and what it knew. */
async function predictOne(context: StageContext, model: Model, query: FlightQuery): Promise<[FilePrediction, string]> {
  const [prediction] = await (await predictorOf(context, model)).predict([query]);
  if (!prediction || prediction instanceof TarmacError) throw withFlagNames(prediction);
  const [carrier, origin, dest] = [query.carrier, query.origin, query.dest].map((code) => code.trim().toUpperCase());
  const { as_of: predicted_utc, level: knowledge } = prediction.known;
  const key = {
    flight_date: query.flight_date,
    carrier: carrier!,
    flight_number: query.flight_number ?? null,
    origin: origin!,
    dest: dest!,
  };
  return [
    { ...key, ...prediction, predicted_utc, knowledge },
    describePrediction(model.manifest, { ...query, ...key }, prediction),
  ];
}

export async function predict(files: string[], flags: PredictFlags): Promise<void> {
  if (namesFlight(flags) === files.length > 0) {
    throw new TarmacError('invalid_usage', 'predict takes either files or one flight as flags.', {
      fix: 'Name a flight file, or give --carrier, --origin, --dest, --date and --time.',
    });
  }
  const query = files.length ? undefined : { ...queryOf(flags), reasons: flags.reasons };
  const options = await ingestOptionsOf(flags);
  await performWithModel(flags, async (context, model) => {
    if (!query) {
      const { reasons, lead } = flags;
      return deliverPredictions(context, flags, (write) =>
        predictFiles(context, model, { files, options, lead, reasons, write }),
      );
    }
    if (flags.connect) return connect(context, model, query, flags);
    const [row, text] = await predictOne(context, model, query);
    return flags.out ? deliverPredictions(context, flags, (write) => write([row])) : { json: [row], text };
  });
}
