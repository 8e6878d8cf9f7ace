import { Module } from '@nestjs/common';
import { ApiModule } from '@tarmac/api';
import { PipelineModule } from '@tarmac/pipeline';
import { InsightsModule } from './insights/insights.module';
import { ModelCalls } from './model-calls';
import { Pages } from './pages';
import { RunCalls } from './run-calls';
import { UploadCalls } from './upload-calls';

@Module({ imports: [ApiModule, PipelineModule, InsightsModule], providers: [UploadCalls, RunCalls, ModelCalls, Pages] })
export class GatewayModule {}
