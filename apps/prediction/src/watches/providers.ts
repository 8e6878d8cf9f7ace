import type { Provider } from '@nestjs/common';
import type { Lake } from '@tarmac/lake';
import { LAKE } from '@tarmac/server';
import { Journal } from '@tarmac/watches';
import { WatchCalls } from './watch-calls';
import { Watching } from './watching';
import { Webhooks } from './webhooks';

export const watchProviders: Provider[] = [
  { provide: Journal, inject: [LAKE], useFactory: (lake: Lake) => new Journal(lake) },
  Watching,
  Webhooks,
  WatchCalls,
];
