import { Module } from '@nestjs/common';
import { PipelineModule } from '@tarmac/runs/pipeline';
import { ApiModule } from '@tarmac/server/api';
import { IngestCalls } from './ingest-calls';
import { InsightsModule } from './insights/insights.module';
import { ModelCalls } from './model-calls';
import { Pages } from './pages';
import { RunCalls } from './run-calls';
import { UploadCalls } from './upload-calls';

@Module({
  imports: [ApiModule, PipelineModule, InsightsModule],
  providers: [UploadCalls, RunCalls, IngestCalls, ModelCalls, Pages],
})
export class GatewayModule {}
