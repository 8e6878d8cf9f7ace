import { LivePredictor } from '@tarmac/predict';
import { followWatch } from '@tarmac/watches';
import type { Watches } from '../backend';
import { type LocalOptions, withStageContext } from './context';
import { withModel } from './with-model';

export function localWatches(options: LocalOptions): Watches {
  return {
    follow: (request, onUpdate) =>
      withStageContext(options, (context) =>
        withModel(context, undefined, async (model) => {
          const live = await LivePredictor.open(context, model);
          for await (const update of followWatch(live, request, context.signal)) onUpdate(update);
        }),
      ),
  };
}
