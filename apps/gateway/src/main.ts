export const loadModule = async (): Promise<unknown> => (await import('./gateway.module')).GatewayModule;
