import { TarmacError } from '@tarmac/errors';
import { type FlightQuery, LivePredictor } from '@tarmac/live';
import type { Model } from '@tarmac/models';
import { type FilePrediction, predictFiles } from '@tarmac/prediction';
import type { StageContext } from '@tarmac/stage';
import { type FlightFlags, namesFlight, queryOf, withFlagNames } from './flight-flags';
import { type IngestFlags, ingestOptionsOf } from './ingest';
import { deliverPredictions } from './prediction-output';
import { describePrediction } from './prediction-text';
import { type ModelFlags, performWithModel } from './with-model';

interface PredictFlags extends ModelFlags, IngestFlags, FlightFlags {
  readonly out?: string;
  readonly reasons: boolean;
}

/** One flight, with the fields that the flights of a file get, and what it knew. */
async function predictOne(context: StageContext, model: Model, query: FlightQuery): Promise<[FilePrediction, string]> {
  const live = new LivePredictor(context, { allowHindsight: true });
  await live.use(model);
  const [prediction] = await live.predict([query]);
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
      const { reasons } = flags;
      return deliverPredictions(context, flags, (write) =>
        predictFiles(context, model, { files, options, reasons, write }),
      );
    }
    const [row, text] = await predictOne(context, model, query);
    return flags.out ? deliverPredictions(context, flags, (write) => write([row])) : { json: [row], text };
  });
}
