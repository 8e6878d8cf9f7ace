export { cannotListen, hostAndPort, HttpServer } from './service/http-server';
export { Lifetime } from './service/lifetime';
export type { Log } from './service/log';
export { Readiness } from './service/readiness';
export { Addresses, runService } from './service/run-service';
export { CONFIG, LAKE, LOG } from './service/tokens';
