import { Module } from '@nestjs/common';
import { InsightCalls } from './insight-calls';
import { LakeSources } from './lake-sources';
import { MonitoringCalls } from './monitoring-calls';

/** The calls that read the lake's tables, for the web app. */
@Module({ providers: [LakeSources, InsightCalls, MonitoringCalls], exports: [LakeSources] })
export class InsightsModule {}
