export { JobHandlers, JobQueue } from '../jobs/job-queue';
export { JobsModule } from '../jobs/jobs.module';
export { orderOf } from './order';
export { Orchestrator } from './orchestrator';
export { PipelineModule, workerOf } from './pipeline.module';
