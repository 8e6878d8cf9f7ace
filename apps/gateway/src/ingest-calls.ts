import { Inject, Injectable } from '@nestjs/common';
import type * as api from '@tarmac/contracts';
import { DuckDbEngine } from '@tarmac/engine';
import { readLastIngest } from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import { LAKE } from '@tarmac/server';
import { type Handlers, Serves } from '@tarmac/server/api';
import { LakeSources } from './insights/lake-sources';

@Serves('IngestService')
@Injectable()
export class IngestCalls implements Handlers<api.IngestService> {
  constructor(
    @Inject(LAKE) private readonly lake: Lake,
    @Inject(LakeSources) private readonly sources: LakeSources,
  ) {}

  async getLastIngest(): Promise<api.LastIngest> {
    const { id = '', files = [] } = (await readLastIngest(this.lake)) ?? {};
    return { id, files };
  }

  async undoIngest({ id }: api.UndoIngestRequest): Promise<api.UndoneIngest> {
    const [{ undoIngest }, { lake, duckdb, signal }] = await Promise.all([
      import('@tarmac/ingest'),
      this.sources.open(),
    ]);
    const engine = new DuckDbEngine(duckdb, lake);
    return undoIngest({ lake, duckdb, engine, signal, report: () => undefined }, id || undefined);
  }
}
