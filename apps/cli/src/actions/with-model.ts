import type { StageContext } from '@tarmac/engine';
import { loadModel, type Model } from '@tarmac/models';
import type { GlobalOptions } from '../shell/options';
import { type Outcome, performOnLake } from '../shell/perform';

export interface ModelFlags extends GlobalOptions {
  readonly model?: string;
}

/** `performOnLake`, with the model that the flags name. */
export function performWithModel(
  flags: ModelFlags,
  work: (context: StageContext, model: Model) => Promise<Outcome | undefined>,
): Promise<void> {
  return performOnLake(flags, async (context) => {
    const model = await loadModel(context.lake, flags.model);
    if (model.manifest.hindsight) {
      context.report({
        kind: 'warning',
        message: `Model ${model.id} uses hindsight, so it is fit only for past flights.`,
      });
    }
    return work(context, model).finally(() => model.close());
  });
}
