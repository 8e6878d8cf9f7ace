import type { Lake } from '@tarmac/lake';
import * as registry from '@tarmac/models';
import type { ModelComparison, Models } from '../backend';
import { copyReport } from './report-file';

async function compare(lake: Lake, ids: readonly string[], reportFile?: string): Promise<ModelComparison> {
  const { saveComparison } = await import('@tarmac/training');
  const comparison = await saveComparison(lake, await registry.compareModels(lake, ids));
  return { ...comparison, report: await copyReport(lake, comparison.report_key, reportFile) };
}

export function localModels(lake: Lake): Models {
  return {
    async list() {
      const [manifests, aliases] = await Promise.all([registry.listModels(lake), registry.readModelAliases(lake)]);
      return { manifests, aliases };
    },
    get: (id) => (id === undefined ? registry.readDefaultModel(lake) : registry.readModel(lake, id)),
    aliases: () => registry.readModelAliases(lake),
    report: ({ model_id }, file) => copyReport(lake, registry.reportKey(model_id), file),
    compare: (ids, reportFile) => compare(lake, ids, reportFile),
    promote: (id) => registry.promoteModel(lake, id),
    rollBack: () => registry.rollBackModel(lake),
    unpin: () => registry.unpinModel(lake),
    delete: (id, options) => registry.deleteModel(lake, id, options),
  };
}
