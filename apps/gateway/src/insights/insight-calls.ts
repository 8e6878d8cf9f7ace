import { Inject, Injectable } from '@nestjs/common';
import type {
  Board,
  Coverage,
  Directory,
  GetBoardRequest,
  GetRouteHistoryRequest,
  InsightService,
  Page,
  RouteHistory,
} from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import { publishExploration } from '@tarmac/explore';
import { coverage, departuresBoard, directory, LATE_MIN, routeHistory } from '@tarmac/insights';
import { type Handlers, Serves } from '@tarmac/server/api';
import { coalesce } from './coalesce';
import { LakeSources } from './lake-sources';

@Serves('InsightService')
@Injectable()
export class InsightCalls implements Handlers<InsightService> {
  constructor(@Inject(LakeSources) private readonly sources: LakeSources) {}

  async getDirectory(): Promise<Directory> {
    return directory(await this.sources.open());
  }

  async getCoverage(): Promise<Coverage> {
    return coverage(await this.sources.open());
  }

  async getRouteHistory(request: GetRouteHistoryRequest): Promise<RouteHistory> {
    return routeHistory(await this.sources.open(), request);
  }

  async getBoard(request: GetBoardRequest): Promise<Board> {
    return departuresBoard(await this.sources.open(), request);
  }

  readonly getExploration = coalesce(async (): Promise<Page> => {
    const sources = await this.sources.open();
    const { reportKey } = await publishExploration(
      { ...sources, report: () => undefined },
      { threshold_min: LATE_MIN },
    );
    const page = await sources.lake.read(reportKey);
    if (page) return { html: page.toString('utf8') };
    throw new TarmacError('not_found', `${reportKey} is gone from the lake.`, {
      fix: 'Remove its folder, and ask again.',
    });
  });
}
