import type { Monitoring } from '@tarmac/contracts';
import { monitor, PushedEvents } from '@tarmac/insights';
import { type LocalOptions, withStageContext } from './context';

export function localMonitoring(options: LocalOptions): Promise<Monitoring> {
  return withStageContext(options, (context) => monitor({ ...context, events: new PushedEvents(context.lake) }));
}
