import { Inject, Injectable } from '@nestjs/common';
import type { EventService, PushEventsRequest, PushEventsResponse } from '@tarmac/contracts';
import { CONFIG } from '@tarmac/server';
import { checkBatch, type Handlers, Serves } from '@tarmac/server/api';
import type { Config } from '@tarmac/server/config';
import { LiveFeed } from './live-feed';

@Serves('EventService')
@Injectable()
export class EventCalls implements Handlers<EventService> {
  constructor(
    @Inject(LiveFeed) private readonly feed: LiveFeed,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  async pushEvents(events: PushEventsRequest): Promise<PushEventsResponse> {
    const accepted = events.flights.length + events.weather.length;
    checkBatch(accepted, this.config.MAX_BATCH, 'events');
    await this.feed.push({ ...events, received_utc: new Date().toISOString() });
    return { accepted };
  }
}
