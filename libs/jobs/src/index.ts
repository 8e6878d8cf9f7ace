export { JobHandlers, JobQueue } from './job-queue';
export { JobsModule } from './jobs.module';
