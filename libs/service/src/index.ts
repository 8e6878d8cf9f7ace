export { cannotListen, hostAndPort, HttpServer } from './http-server';
export { Lifetime } from './lifetime';
export type { Log } from './log';
export { Readiness } from './readiness';
export { Addresses, runService } from './run-service';
export { CONFIG, LAKE, LOG } from './tokens';
