import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type * as api from '@tarmac/contracts';
import { diskFull, isDiskFull, messageOf, TarmacError } from '@tarmac/core';
import type { ModelManifest, ModelAliases } from '@tarmac/models';
import { describeAliases } from '../../text/models';
import type { ModelComparison, Models } from '../backend';
import type { Gateway } from './gateway';
import { notRemote } from './not-remote';

function fromWire({ promoted, default: used, pinned }: api.Standing = { pinned: false }): ModelAliases {
  return { promoted: promoted ?? null, default: used ?? null, pinned };
}

/** The contract carries a manifest as free-form JSON. */
const manifestOf = ({ manifest }: api.Model): ModelManifest => manifest as ModelManifest;

async function defaultId({ models }: Gateway): Promise<string> {
  const aliases = fromWire((await models.listModels({})).standing);
  if (aliases.default === null) throw new TarmacError('not_found', describeAliases(aliases));
  return aliases.default;
}

async function copyReport({ models, url }: Gateway, id: string, file?: string): Promise<string> {
  if (!file) return `${url}/v1/models/${id}/report`;
  await writeFile(file, (await models.getModelReport({ id })).html).catch((error: unknown) => {
    if (isDiskFull(error)) throw diskFull(file, error);
    throw new TarmacError('invalid_usage', `it cannot be written (${messageOf(error)}).`, { file });
  });
  return resolve(file);
}

async function compare(
  { models, url }: Gateway,
  ids: readonly string[],
  reportFile?: string,
): Promise<ModelComparison> {
  if (reportFile) throw notRemote('`tarmac models compare --report`');
  const report = `${url}/v1/models/compare?${new URLSearchParams(ids.map((id): [string, string] => ['ids', id]))}`;
  return { ...(await models.compareModels({ ids })), report } as ModelComparison;
}

export function remoteModels(gateway: Gateway): Models {
  const { models } = gateway;
  return {
    async list() {
      const answer = await models.listModels({ manifests: true });
      return { manifests: answer.models.map(manifestOf), aliases: fromWire(answer.standing) };
    },
    get: async (id) => manifestOf(await models.getModel({ id: id ?? (await defaultId(gateway)) })),
    aliases: async () => fromWire((await models.listModels({})).standing),
    report: ({ model_id }, file) => copyReport(gateway, model_id, file),
    compare: (ids, reportFile) => compare(gateway, ids, reportFile),
    promote: async (id) => fromWire(await models.promoteModel({ id })),
    rollBack: async () => fromWire(await models.rollBackModel({})),
    unpin: async () => fromWire(await models.unpinModel({})),
    delete: async (id, { force }) => fromWire(await models.deleteModel({ id, force })),
  };
}
