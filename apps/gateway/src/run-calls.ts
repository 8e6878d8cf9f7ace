import { Inject, Injectable } from '@nestjs/common';
import type * as api from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { Lake } from '@tarmac/lake';
import { listRecipes } from '@tarmac/models/recipes';
import { RUN_STATES } from '@tarmac/runs';
import { Orchestrator, orderOf } from '@tarmac/runs/pipeline';
import { CONFIG, LAKE } from '@tarmac/server';
import { type Caller, type Handlers, Serves } from '@tarmac/server/api';
import type { Config } from '@tarmac/server/config';
import { updatesOf } from './run-updates';

const MAX_RUNS = 1000;

@Serves('RunService')
@Injectable()
export class RunCalls implements Handlers<api.RunService> {
  constructor(
    @Inject(Orchestrator) private readonly orchestrator: Orchestrator,
    @Inject(LAKE) private readonly lake: Lake,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  startRun({ idempotency_key: key, ...request }: api.StartRunRequest): Promise<api.Run> {
    const once = key ? { key: `request ${key}`, request } : undefined;
    return this.orchestrator.start(() => orderOf(request, this.lake, this.config.ENGINE), once);
  }

  async listRuns({ limit, state: named, before }: api.ListRunsRequest): Promise<api.RunList> {
    const state = RUN_STATES.find((each) => each === named);
    if (named && !state) {
      throw new TarmacError('invalid_input', `it must be one of ${RUN_STATES.join(', ')}.`, { place: 'field state' });
    }
    if (limit > MAX_RUNS)
      throw new TarmacError('limit_exceeded', `it may be ${MAX_RUNS} at most.`, { place: 'field limit' });
    return { runs: await this.orchestrator.runs.list({ limit: limit || 20, state, before }) };
  }

  getRun({ id }: api.RunId): Promise<api.Run> {
    return this.orchestrator.runs.get(id);
  }

  watchRun(request: api.WatchRunRequest, { signal }: Caller): AsyncIterable<api.RunUpdate> {
    return updatesOf(this.lake, request, signal);
  }

  cancelRun({ id }: api.RunId): Promise<api.Run> {
    return this.orchestrator.cancel(id);
  }

  listRecipes(): api.RecipeList {
    return { recipes: listRecipes() };
  }
}
