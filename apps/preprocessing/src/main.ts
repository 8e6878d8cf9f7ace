import type { StepsOf } from '@tarmac/runs';

export const loadModule = async (): Promise<unknown> => (await import('./preprocessing.module')).PreprocessingModule;

export const steps: StepsOf<'preprocessing'> = {
  preprocess: async () => (await import('./preprocess-step')).preprocessStep,
};
