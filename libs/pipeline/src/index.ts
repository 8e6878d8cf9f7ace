export { orderOf } from './order';
export { Orchestrator } from './orchestrator';
export { PipelineModule, workerOf } from './pipeline.module';
