import { Module } from '@nestjs/common';
import { PipelineModule, workerOf } from '@tarmac/pipeline';

@Module({ imports: [PipelineModule], providers: [workerOf('preprocessing')] })
export class PreprocessingModule {}
