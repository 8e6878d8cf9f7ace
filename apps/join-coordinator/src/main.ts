import type { StepsOf } from '@tarmac/runs';

export const loadModule = async (): Promise<unknown> =>
  (await import('./join-coordinator.module')).JoinCoordinatorModule;

export const steps: StepsOf<'join-coordinator'> = {
  plan: async () => (await import('./plan-step')).planStep,
  join: async () => (await import('./join-step')).joinStep,
};
