export const loadModule = async (): Promise<unknown> => (await import('./prediction.module')).PredictionModule;
