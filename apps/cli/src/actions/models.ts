import { type Lake, openLake } from '@tarmac/lake';
import {
  deleteModel,
  listModels,
  type ModelManifest,
  promoteModel,
  readDefaultModel,
  readModel,
  readStanding,
  reportKey,
  rollBackModel,
  type Standing,
  unpinModel,
} from '@tarmac/models';
import type { GlobalOptions } from '../shell/options';
import { type Outcome, perform } from '../shell/perform';
import { describeComparison, describeModel, describeModels, describeStanding, paragraphs } from './model-text';
import { deliverReport } from './report-file';

type ReportOptions = GlobalOptions & { readonly report?: string };

function withLake(options: GlobalOptions, work: (lake: Lake) => Promise<Outcome>): Promise<void> {
  return perform(options, async () => work(await openLake(options.lake)));
}

function marked(manifest: ModelManifest, standing: Standing): object {
  const id = manifest.model_id;
  return { ...manifest, promoted: id === standing.promoted, default: id === standing.default };
}

function changed(standing: Standing): Outcome {
  return { json: standing, text: describeStanding(standing) };
}

export function list(options: GlobalOptions): Promise<void> {
  return withLake(options, async (lake) => {
    const [manifests, standing] = await Promise.all([listModels(lake), readStanding(lake)]);
    return { json: manifests.map((manifest) => marked(manifest, standing)), text: describeModels(manifests, standing) };
  });
}

export function show(id: string | undefined, options: ReportOptions): Promise<void> {
  return withLake(options, async (lake) => {
    const manifest = await (id === undefined ? readDefaultModel(lake) : readModel(lake, id));
    const report = await deliverReport(lake, reportKey(manifest.model_id), options.report);
    return {
      json: { ...marked(manifest, await readStanding(lake)), report },
      text: paragraphs(describeModel(manifest), `Report: ${report}`),
    };
  });
}

export function compare(ids: readonly string[], options: ReportOptions): Promise<void> {
  return withLake(options, async (lake) => {
    const { compareModels } = await import('@tarmac/training');
    const compared = await compareModels(lake, ids);
    const comparison = { ...compared, report: await deliverReport(lake, compared.report_key, options.report) };
    return { json: comparison, text: describeComparison(comparison) };
  });
}

export function promote(id: string, options: GlobalOptions): Promise<void> {
  return withLake(options, async (lake) => changed(await promoteModel(lake, id)));
}

export function rollBack(options: GlobalOptions): Promise<void> {
  return withLake(options, async (lake) => changed(await rollBackModel(lake)));
}

export function unpin(options: GlobalOptions): Promise<void> {
  return withLake(options, async (lake) => changed(await unpinModel(lake)));
}

export function remove(id: string, options: GlobalOptions & { readonly force?: boolean }): Promise<void> {
  return withLake(options, async (lake) => {
    const { model_id: deleted } = await readModel(lake, id);
    const standing = await deleteModel(lake, deleted, options);
    return { json: { deleted, ...standing }, text: `Deleted ${deleted}. ${describeStanding(standing)}` };
  });
}
