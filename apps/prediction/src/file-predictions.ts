import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { Inject, Injectable } from '@nestjs/common';
import pLimit from 'p-limit';
import type { FileAnswers, FileChunk } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import { DuckDb, DuckDbEngine, type StageEvent } from '@tarmac/engine';
import { type IngestOptions, parseIngestOptions } from '@tarmac/ingest';
import type { Lake } from '@tarmac/lake';
import { type FileAnswer, predictFiles } from '@tarmac/predict';
import { CONFIG, LAKE } from '@tarmac/server';
import type { Config } from '@tarmac/server/config';
import { predictionOf } from './predictions';
import { ServedModel } from './served-model';

const NOTHING: FileAnswers = { answers: [], total: 0, warnings: [], notes: [] };
/** With reasons and warnings, so many answers stay well within the 4 MB that a gRPC client takes in one message. */
const ANSWERS_IN_MESSAGE = 512;
/** An empty message tells the caller, and any proxy, that a long file is still being read or waiting for its turn. */
const HEARTBEAT_MS = 20_000;

function optionsOf({ options = '{}' }: FileChunk): IngestOptions {
  const json: unknown = ((): unknown => {
    try {
      return JSON.parse(options);
    } catch {
      return undefined;
    }
  })();
  if (json && typeof json === 'object' && !Array.isArray(json)) return parseIngestOptions({ ...json });
  throw new TarmacError('invalid_input', 'it must be a JSON object.', { place: 'field options' });
}

/** Writes the chunks' data to `path`, and gives the first chunk. */
async function receive(chunks: AsyncIterable<FileChunk>, path: string, limitMb: number): Promise<FileChunk> {
  const seen: { first?: FileChunk; whole?: boolean } = {};
  async function* content(): AsyncIterable<Uint8Array> {
    let bytes = 0;
    for await (const chunk of chunks) {
      seen.first ??= chunk;
      seen.whole = chunk.last;
      if ((bytes += chunk.data.length) > limitMb * 1e6) {
        const fix = 'Compress it, or send a month at a time.';
        throw new TarmacError('limit_exceeded', `The file is over the limit of ${limitMb} MB.`, { fix });
      }
      yield chunk.data;
    }
  }
  await writeFile(path, content());
  if (seen.first && seen.whole) return seen.first;
  throw new TarmacError('invalid_input', 'The file broke off.', { fix: 'Set `last` on its last chunk.' });
}

/** Scores callers' files, one at a time so that memory stays bounded. A file is kept only until it is answered. */
@Injectable()
export class FilePredictions {
  private readonly queue = pLimit(1);

  constructor(
    @Inject(ServedModel) private readonly model: ServedModel,
    @Inject(DuckDb) private readonly duckdb: DuckDb,
    @Inject(LAKE) private readonly lake: Lake,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  async *answer(chunks: AsyncIterable<FileChunk>, caller: AbortSignal): AsyncIterable<FileAnswers> {
    const folder = await mkdtemp(join(tmpdir(), `tarmac-${process.pid}-predict-`));
    const [out, ended] = [new PassThrough({ objectMode: true, highWaterMark: 2 }), new AbortController()];
    let [scoring, heartbeat]: [Promise<unknown>?, NodeJS.Timeout?] = [];
    try {
      const path = join(folder, 'file');
      const first = await receive(chunks, path, this.config.MAX_UPLOAD_MB);
      const signal = AbortSignal.any([caller, ended.signal]);
      heartbeat = setInterval(() => out.writable && !out.writableNeedDrain && out.write(NOTHING), HEARTBEAT_MS);
      scoring = this.queue(() => this.score(path, first, out, signal)).then(
        () => out.end(),
        (error: Error) => out.destroy(ended.signal.aborted ? undefined : error),
      );
      yield* out as AsyncIterable<FileAnswers>;
    } finally {
      clearInterval(heartbeat);
      ended.abort();
      await scoring;
      await rm(folder, { recursive: true, force: true });
    }
  }

  private score(path: string, request: FileChunk, out: PassThrough, signal: AbortSignal): Promise<void> {
    const { lake, duckdb } = this;
    const { name, as_of, lead_min, reasons } = request;
    let total = 0;
    function report(event: StageEvent): void {
      if (event.kind === 'progress') total = event.total ?? total;
      else out.write({ ...NOTHING, [`${event.kind}s`]: [event.message] });
    }
    async function write(block: FileAnswer[]): Promise<void> {
      const answers = block.map((each) => ({ ...each, prediction: each.prediction && predictionOf(each.prediction) }));
      while (answers.length) {
        const message = { ...NOTHING, total, answers: answers.splice(0, ANSWERS_IN_MESSAGE) };
        if (!out.write(message)) await once(out, 'drain', { signal });
      }
    }
    const context = { lake, duckdb, engine: new DuckDbEngine(duckdb, lake), signal, report };
    const files = [{ path, name: name.slice(0, 255) || 'file' }];
    const given = { files, options: optionsOf(request), as_of, lead_min, reasons, write };
    return this.model.use((live) => predictFiles(context, live.model!, live, given));
  }
}
