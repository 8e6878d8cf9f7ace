export { ApiModule } from './api.module';
export { type Caller, type Handlers, Serves } from './handlers';
export { checkBatch } from './list-limit';
