import type { Run, StartRunRequest } from '@tarmac/contracts';
import type { IngestSummary } from '@tarmac/ingest';
import { recipeYaml } from '@tarmac/models/recipes';
import type { TrainResult } from '@tarmac/training';
import { formatIngestSummary, type IngestFlags, ingestOptionsOf } from '../actions/ingest';
import { paragraphs } from '../actions/model-text';
import { recipeOf, type TrainFlags } from '../actions/train';
import { describeTraining } from '../actions/train-text';
import type { Outcome } from '../shell/perform';
import type { Gateway } from './gateway';
import { manifestOf, reportOf } from './models';
import { complete } from './runs';
import { uploadAll } from './upload';

type Request = Partial<StartRunRequest>;

async function reading(gateway: Gateway, flags: IngestFlags, paths: string[]): Promise<Request> {
  const options = await ingestOptionsOf(flags);
  const ingest_options = {
    date_order: options.dateOrder,
    mapping: { ...options.mapping },
    zones: { ...options.zones },
    weather_zone: options.weatherZone,
    metar_month: options.metarMonth,
    force: options.force ?? false,
    skip_unreadable: options.skipUnreadable ?? false,
  };
  return { uploads: await uploadAll(gateway, paths), ingest_options };
}

/** The recipe is read here and sent whole, since the server reads no file of the caller's. */
async function training(flags: TrainFlags): Promise<Request> {
  const promote = flags.promote === undefined ? 'auto' : flags.promote ? 'always' : 'never';
  return { recipe_yaml: recipeYaml(await recipeOf(flags)), engine: flags.engine, audit: flags.audit, promote };
}

function ingested({ result }: Run): Outcome {
  const summary = result?.['ingest'] as IngestSummary;
  return { json: summary, text: formatIngestSummary(summary) };
}

async function trained(gateway: Gateway, flags: TrainFlags, { result }: Run): Promise<Outcome & { json: TrainResult }> {
  const { model_id: id, reused, standing, experiment, audit } = result as TrainResult;
  const [manifest, report] = [await manifestOf(gateway, id), await reportOf(gateway, id, flags)];
  const json = { ...manifest, report, reused, standing, experiment, audit };
  return { json, text: describeTraining(json) };
}

export async function ingest(
  gateway: Gateway,
  flags: IngestFlags & Partial<TrainFlags>,
  paths: string[],
): Promise<Outcome> {
  return ingested(
    await complete(gateway, { kind: 'ingest', engine: flags.engine, ...(await reading(gateway, flags, paths)) }),
  );
}

export async function train(gateway: Gateway, flags: TrainFlags): Promise<Outcome> {
  return trained(gateway, flags, await complete(gateway, await training(flags)));
}

export async function run(gateway: Gateway, flags: IngestFlags & TrainFlags, paths: string[]): Promise<Outcome> {
  const finished = await complete(gateway, { ...(await training(flags)), ...(await reading(gateway, flags, paths)) });
  const [data, model] = [ingested(finished), await trained(gateway, flags, finished)];
  return { json: { ...model.json, ingest: data.json }, text: paragraphs(data.text, model.text) };
}
