import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Standing as WireStanding } from '@tarmac/contracts';
import { messageOf, TarmacError } from '@tarmac/core';
import type { ModelManifest, Standing } from '@tarmac/models';
import type { Comparison } from '@tarmac/training';
import { describeComparison, describeModel, describeModels, describeStanding, paragraphs } from '../actions/model-text';
import type { Outcome } from '../shell/perform';
import { type Gateway, notRemote } from './gateway';

interface ReportFlag {
  readonly report?: string;
}

function standingOf({ promoted, default: used, pinned }: WireStanding = { pinned: false }): Standing {
  return { promoted: promoted ?? null, default: used ?? null, pinned };
}

function marked(manifest: ModelManifest, standing: Standing): object {
  return {
    ...manifest,
    promoted: manifest.model_id === standing.promoted,
    default: manifest.model_id === standing.default,
  };
}

function changed(answer: WireStanding): Outcome {
  return { json: standingOf(answer), text: describeStanding(standingOf(answer)) };
}

export async function manifestOf({ models }: Gateway, id: string): Promise<ModelManifest> {
  return (await models.getModel({ id })).manifest as ModelManifest;
}

/** Where a person finds the report: in the file that they named, or else on the gateway. */
export async function reportOf({ models, url }: Gateway, id: string, { report: file }: ReportFlag): Promise<string> {
  if (!file) return `${url}/v1/models/${id}/report`;
  await writeFile(file, (await models.getModelReport({ id })).html).catch((error: unknown) => {
    throw new TarmacError('invalid_usage', `it cannot be written (${messageOf(error)}).`, { file });
  });
  return resolve(file);
}

async function list({ models }: Gateway): Promise<Outcome> {
  const answer = await models.listModels({ manifests: true });
  const [manifests, standing] = [
    answer.models.map(({ manifest }) => manifest as ModelManifest),
    standingOf(answer.standing),
  ];
  return { json: manifests.map((manifest) => marked(manifest, standing)), text: describeModels(manifests, standing) };
}

async function show(gateway: Gateway, flags: ReportFlag, named?: string): Promise<Outcome> {
  const standing = standingOf((await gateway.models.listModels({})).standing);
  const id = named ?? standing.default;
  if (id === null) throw new TarmacError('not_found', describeStanding(standing));
  const manifest = await manifestOf(gateway, id);
  const report = await reportOf(gateway, manifest.model_id, flags);
  return {
    json: { ...marked(manifest, standing), report },
    text: paragraphs(describeModel(manifest), `Report: ${report}`),
  };
}

async function compare({ models, url }: Gateway, flags: ReportFlag, ids: string[]): Promise<Outcome> {
  if (flags.report) throw notRemote('`tarmac models compare --report`');
  const report = `${url}/v1/models/compare?${new URLSearchParams(ids.map((id): [string, string] => ['ids', id]))}`;
  const comparison = { ...(await models.compareModels({ ids })), report } as Comparison;
  return { json: comparison, text: describeComparison(comparison) };
}

async function remove({ models }: Gateway, { force }: { force?: boolean }, id: string): Promise<Outcome> {
  const { model_id: deleted } = await models.getModel({ id });
  const standing = standingOf(await models.deleteModel({ id: deleted, force }));
  return { json: { deleted, ...standing }, text: `Deleted ${deleted}. ${describeStanding(standing)}` };
}

export const MODEL_ACTIONS = {
  'models list': list,
  'models show': show,
  'models compare': compare,
  'models promote': async ({ models }: Gateway, _flags: object, id: string) =>
    changed(await models.promoteModel({ id })),
  'models rollback': async ({ models }: Gateway) => changed(await models.rollBackModel({})),
  'models unpin': async ({ models }: Gateway) => changed(await models.unpinModel({})),
  'models delete': remove,
};
