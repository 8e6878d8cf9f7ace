import { Inject, Injectable } from '@nestjs/common';
import type * as api from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import { CONFIG } from '@tarmac/server';
import { type Caller, type Handlers, Serves } from '@tarmac/server/api';
import type { Config } from '@tarmac/server/config';
import { Journal, streamUpdates, watchIn } from '@tarmac/watches';
import { Watching } from './watching';

@Serves('WatchService')
@Injectable()
export class WatchCalls implements Handlers<api.WatchService> {
  private readonly webhooks: string[];

  constructor(
    @Inject(Journal) private readonly journal: Journal,
    @Inject(Watching) private readonly watching: Watching,
    @Inject(CONFIG) config: Config,
  ) {
    this.webhooks = config.WEBHOOKS.map(([name]) => name);
  }

  async createWatch(request: api.CreateWatchRequest): Promise<api.Watch> {
    if (request.webhook === undefined || this.webhooks.includes(request.webhook)) return this.watching.create(request);
    throw new TarmacError('invalid_input', 'the server has no webhook of that name.', {
      place: 'webhook',
      fix: this.webhooks.length ? `Give ${this.webhooks.join(' or ')}.` : 'Its operator names them in TARMAC_WEBHOOKS.',
    });
  }

  async listWatches({ label }: api.ListWatchesRequest): Promise<api.WatchList> {
    const all = [...(await this.journal.catchUp()).active.values()].map(({ watch }) => watch);
    return { watches: all.filter((watch) => label === undefined || watch.label === label), webhooks: this.webhooks };
  }

  async getWatch({ id }: api.WatchId): Promise<api.Watch> {
    return watchIn(await this.journal.catchUp(), id).watch;
  }

  deleteWatch({ id }: api.WatchId): Promise<api.Watch> {
    return this.watching.delete(id);
  }

  streamWatchUpdates(request: api.StreamWatchUpdatesRequest, { signal }: Caller): AsyncIterable<api.WatchUpdate> {
    return streamUpdates(this.journal, request, signal);
  }
}
