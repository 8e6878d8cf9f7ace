import type { ModelManifest, ModelAliases } from '@tarmac/models';
import type { Models } from '../backend/backend';
import type { GlobalOptions } from '../shell/options';
import { type Output, performOnBackend } from '../shell/perform';
import { paragraphs } from '../text/format';
import { describeComparison, describeModel, describeModels, describeAliases } from '../text/models';

type ReportOptions = GlobalOptions & { readonly report?: string };

function withModels(options: GlobalOptions, work: (models: Models) => Promise<Output>): Promise<void> {
  return performOnBackend(options, async (backend) => work(await backend.models()));
}

function modelJson(manifest: ModelManifest, aliases: ModelAliases): object {
  const id = manifest.model_id;
  return { ...manifest, promoted: id === aliases.promoted, default: id === aliases.default };
}

function outputOf(aliases: ModelAliases): Output {
  return { json: aliases, text: describeAliases(aliases) };
}

export function list(options: GlobalOptions): Promise<void> {
  return withModels(options, async (models) => {
    const { manifests, aliases } = await models.list();
    return {
      json: manifests.map((manifest) => modelJson(manifest, aliases)),
      text: describeModels(manifests, aliases),
    };
  });
}

export function show(id: string | undefined, options: ReportOptions): Promise<void> {
  return withModels(options, async (models) => {
    const manifest = await models.get(id);
    const report = await models.report(manifest, options.report);
    return {
      json: { ...modelJson(manifest, await models.aliases()), report },
      text: paragraphs(describeModel(manifest), `Report: ${report}`),
    };
  });
}

export function compare(ids: readonly string[], options: ReportOptions): Promise<void> {
  return withModels(options, async (models) => {
    const comparison = await models.compare(ids, options.report);
    return { json: comparison, text: describeComparison(comparison) };
  });
}

export function promote(id: string, options: GlobalOptions): Promise<void> {
  return withModels(options, async (models) => outputOf(await models.promote(id)));
}

export function rollBack(options: GlobalOptions): Promise<void> {
  return withModels(options, async (models) => outputOf(await models.rollBack()));
}

export function unpin(options: GlobalOptions): Promise<void> {
  return withModels(options, async (models) => outputOf(await models.unpin()));
}

export function remove(id: string, options: GlobalOptions & { readonly force?: boolean }): Promise<void> {
  return withModels(options, async (models) => {
    const { model_id: deleted } = await models.get(id);
    const aliases = await models.delete(deleted, { force: options.force });
    return { json: { deleted, ...aliases }, text: `Deleted ${deleted}. ${describeAliases(aliases)}` };
  });
}
