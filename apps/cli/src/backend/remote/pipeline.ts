import type { Run, StartRunRequest } from '@tarmac/contracts';
import type { IngestSummary, UndoSummary } from '@tarmac/ingest';
import { recipeYaml } from '@tarmac/models/recipes';
import type { TrainResult } from '@tarmac/training';
import type { IngestRequest, Pipeline, TrainRequest } from '../backend';
import { runToCompletion } from './follow-run';
import type { Gateway } from './gateway';
import { remoteModels } from './models';
import { uploadAll } from './upload';

type RunFields = Partial<StartRunRequest>;

async function upload(gateway: Gateway, { paths, options }: IngestRequest): Promise<RunFields> {
  const ingest_options = {
    date_order: options.dateOrder,
    mapping: { ...options.mapping },
    zones: { ...options.zones },
    weather_zone: options.weatherZone,
    metar_month: options.metarMonth,
    station: options.station,
    force: options.force ?? false,
    replace: options.replace ?? false,
    skip_unreadable: options.skipUnreadable ?? false,
  };
  return { uploads: await uploadAll(gateway, paths), ingest_options };
}

/** The recipe is sent whole, since the server reads no file of the caller's. */
function trainFields({ recipe, engine, audit, promote }: TrainRequest): RunFields {
  return { recipe_yaml: recipeYaml(recipe), engine, audit, promote };
}

const ingestSummaryOf = ({ result }: Run): IngestSummary => result?.['ingest'] as IngestSummary;

/** A run's result names the model, and the registry has the rest. */
async function trainResultOf(gateway: Gateway, { result }: Run, { reportFile }: TrainRequest): Promise<TrainResult> {
  const { model_id: id, reused, standing, experiment, audit } = result as TrainResult;
  const models = remoteModels(gateway);
  const manifest = await models.get(id);
  return { ...manifest, report: await models.report(manifest, reportFile), reused, standing, experiment, audit };
}

export function remotePipeline(gateway: Gateway): Pipeline {
  return {
    async ingest(request) {
      return ingestSummaryOf(await runToCompletion(gateway, { kind: 'ingest', ...(await upload(gateway, request)) }));
    },
    undo: async () => (await gateway.ingests.undoIngest({})) as UndoSummary,
    async train(request) {
      return trainResultOf(gateway, await runToCompletion(gateway, trainFields(request)), request);
    },
    async run(request) {
      const run = await runToCompletion(gateway, { ...trainFields(request), ...(await upload(gateway, request)) });
      return { ...(await trainResultOf(gateway, run, request)), ingest: ingestSummaryOf(run) };
    },
  };
}
