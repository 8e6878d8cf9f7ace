import type { StepsOf } from '@tarmac/runs';

export const loadModule = async (): Promise<unknown> => (await import('./ingestion.module')).IngestionModule;

export const steps: StepsOf<'ingestion'> = {
  fetch: async () => (await import('./fetch-step')).fetchStep,
  ingest: async () => (await import('./ingest-step')).ingestStep,
};
