import type { StageContext } from '@tarmac/engine';
import { loadModel, type Model } from '@tarmac/models';

/** Does some work with a model loaded: the named one, or else the lake's default. */
export async function withModel<T>(
  { lake, report }: StageContext,
  id: string | undefined,
  work: (model: Model) => Promise<T>,
): Promise<T> {
  const model = await loadModel(lake, id);
  if (model.manifest.hindsight) {
    report({ kind: 'warning', message: `Model ${model.id} uses hindsight, so it is fit only for past flights.` });
  }
  return work(model).finally(() => model.close());
}
