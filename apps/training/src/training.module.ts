import { Module } from '@nestjs/common';
import { PipelineModule, workerOf } from '@tarmac/runs/pipeline';
import { RetrainSchedule } from './retrain-schedule';

@Module({ imports: [PipelineModule], providers: [workerOf('training'), RetrainSchedule] })
export class TrainingModule {}
