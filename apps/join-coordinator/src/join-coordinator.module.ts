import { Module } from '@nestjs/common';
import { PipelineModule, workerOf } from '@tarmac/runs/pipeline';

@Module({ imports: [PipelineModule], providers: [workerOf('join-coordinator')] })
export class JoinCoordinatorModule {}
