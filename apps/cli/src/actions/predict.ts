import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import type { Model } from '@tarmac/models';
import { LivePredictor, predictConnection, predictFiles } from '@tarmac/predict';
import { type FlightFlags, namesFlight } from './flight-flags';
import { type IngestFlags, ingestOptionsOf } from './ingest';
import { type Answerer, askByFlags } from './one-flight';
import { deliverPredictions } from './prediction-output';
import { type ModelFlags, performWithModel } from './with-model';

interface PredictFlags extends ModelFlags, IngestFlags, FlightFlags {
  readonly out?: string;
  readonly reasons: boolean;
}

async function answererOf(context: StageContext, model: Model): Promise<Answerer> {
  const live = new LivePredictor(context, { allowHindsight: true });
  await live.use(model);
  return {
    async predict(query) {
      const outcome = (await live.predict([query]))[0]!;
      if (outcome instanceof TarmacError) throw outcome;
      return outcome;
    },
    connect: (query) => predictConnection(live, query),
    describeModel: () => Promise.resolve(model.manifest),
  };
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

export async function predict(files: string[], flags: PredictFlags): Promise<void> {
  checkUsage(files, flags);
  const request = { files, options: await ingestOptionsOf(flags), lead: flags.lead, reasons: flags.reasons };
  await performWithModel(flags, async (context, model) => {
    if (files.length)
      return deliverPredictions(context, flags, (write) => predictFiles(context, model, { ...request, write }));
    const { rows, ...outcome } = await askByFlags(await answererOf(context, model), flags);
    return rows && flags.out ? deliverPredictions(context, flags, (write) => write(rows)) : outcome;
  });
}
