import type { Engine } from '@tarmac/engine';
import type { IngestOptions } from '@tarmac/ingest';
import type { Recipe } from '@tarmac/models/recipes';
import type { StepName } from './steps';

export const PROMOTIONS = ['auto', 'always', 'never', 'if_better'] as const;

/** All that a run of the services was asked to do. It is fixed when the run is recorded. */
export type RunSettings = {
  readonly engine: Engine['name'];
  readonly uploads?: readonly string[];
  readonly months?: readonly string[];
  readonly ingest_options?: IngestOptions;
  readonly recipe?: Recipe;
  readonly audit?: boolean;
  readonly promote?: (typeof PROMOTIONS)[number];
};

export function stepsFor({ uploads, months, recipe, promote }: RunSettings): StepName[] {
  return [
    ...(months?.length ? (['fetch'] as const) : []),
    ...(months?.length || uploads?.length ? (['ingest', 'preprocess'] as const) : []),
    ...(recipe ? (['plan', 'join', 'train'] as const) : []),
    ...(promote === 'if_better' ? (['promote'] as const) : []),
  ];
}
