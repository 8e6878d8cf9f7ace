import type { StepsOf } from '@tarmac/runs';

export const loadModule = async (): Promise<unknown> => (await import('./training.module')).TrainingModule;

export const steps: StepsOf<'training'> = {
  train: async () => (await import('./train-step')).trainStep,
  promote: async () => (await import('./promote-step')).promoteStep,
};
