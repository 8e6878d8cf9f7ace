import { Inject, Injectable } from '@nestjs/common';
import type * as api from '@tarmac/contracts';
import * as registry from '@tarmac/models';
import { TarmacError } from '@tarmac/core';
import type { Lake } from '@tarmac/lake';
import { LAKE } from '@tarmac/server';
import { type Handlers, Serves } from '@tarmac/server/api';

const MAX_COMPARED = 200;

function toWire({ promoted, pinned, default: used }: registry.ModelAliases): api.Standing {
  return { promoted: promoted ?? undefined, pinned, default: used ?? undefined };
}

function modelOf(manifest: registry.ModelManifest, aliases: registry.ModelAliases, whole = false): api.Model {
  const { model_id, created_utc, question, hindsight, rows, metrics, recipe } = manifest;
  return {
    ...{ model_id, created_utc, question, hindsight, rows, metrics },
    recipe: recipe.name,
    algorithm: recipe.model.algorithm,
    promoted: model_id === aliases.promoted,
    manifest: whole ? manifest : undefined,
  };
}

@Serves('ModelService')
@Injectable()
export class ModelCalls implements Handlers<api.ModelService> {
  constructor(@Inject(LAKE) private readonly lake: Lake) {}

  async listModels({ manifests }: api.ListModelsRequest): Promise<api.ModelList> {
    const [all, aliases] = await Promise.all([registry.listModels(this.lake), registry.readModelAliases(this.lake)]);
    return { models: all.map((manifest) => modelOf(manifest, aliases, manifests)), standing: toWire(aliases) };
  }

  async getModel({ id }: api.ModelId): Promise<api.Model> {
    return modelOf(await registry.readModel(this.lake, id), await registry.readModelAliases(this.lake), true);
  }

  async getModelReport({ id }: api.ModelId): Promise<api.Page> {
    const { model_id } = await registry.readModel(this.lake, id);
    const page = await this.lake.read(registry.reportKey(model_id));
    if (page) return { html: page.toString() };
    throw new TarmacError('not_found', `The report of model ${model_id} is gone from the lake.`);
  }

  async compareModels({ ids }: api.CompareModelsRequest): Promise<api.ModelComparison> {
    if (ids.length > MAX_COMPARED) {
      throw new TarmacError('limit_exceeded', `it may name ${MAX_COMPARED} models at most.`, { place: 'field ids' });
    }
    return registry.compareModels(this.lake, ids);
  }

  async promoteModel({ id }: api.ModelId): Promise<api.Standing> {
    return toWire(await registry.promoteModel(this.lake, id));
  }

  async rollBackModel(): Promise<api.Standing> {
    return toWire(await registry.rollBackModel(this.lake));
  }

  async unpinModel(): Promise<api.Standing> {
    return toWire(await registry.unpinModel(this.lake));
  }

  async deleteModel({ id, force }: api.DeleteModelRequest): Promise<api.Standing> {
    return toWire(await registry.deleteModel(this.lake, id, { force }));
  }
}
