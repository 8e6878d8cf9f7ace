import { createReadStream } from 'node:fs';
import { appendFile, copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { systemCodeOf, writeWhole } from '@tarmac/core';
import { DuckDb, type Session } from '@tarmac/engine';
import type { Destination } from '@tarmac/explore';
import type { FilePrediction } from '@tarmac/predict';
import type { CommandContext } from '../backend/backend';
import type { GlobalOptions } from '../shell/options';
import type { Output } from '../shell/perform';
import { formatCount } from '../text/format';
import { describePredictions } from '../text/predictions';
import { type Field, FIELD_NAMES, tableOf } from './prediction-rows';

const SHOWN = 20;
const WARNINGS_SHOWN = 5;

type Produce = (write: (predictions: FilePrediction[]) => Promise<void>) => Promise<void>;

/** Predictions gathered in a file as one JSON array, so that a failure half-way prints nothing. */
class Spool {
  count = 0;
  readonly first: FilePrediction[] = [];
  readonly warnings = new Map<string, number>();
  /** Those that any prediction has. */
  readonly fields = new Set<Field>();

  constructor(readonly path: string) {}

  readonly write = async (predictions: FilePrediction[]): Promise<void> => {
    this.first.push(...predictions.slice(0, SHOWN - this.first.length));
    for (const prediction of predictions) {
      for (const warning of prediction.warnings) this.warnings.set(warning, (this.warnings.get(warning) ?? 0) + 1);
    }
    for (const name of FIELD_NAMES) if (predictions.some((each) => each[name] !== undefined)) this.fields.add(name);
    await appendFile(this.path, (this.count ? ',' : '[') + JSON.stringify(predictions).slice(1, -1));
    this.count += predictions.length;
  };

  end(): Promise<void> {
    return appendFile(this.path, this.count ? ']\n' : '[]\n');
  }
}

async function save(session: Session, spool: Spool, destination: Destination): Promise<void> {
  const { writeRows } = await import('@tarmac/explore');
  if (!isJson(destination.path)) return void (await writeRows(session, tableOf(spool.path, spool.fields), destination));
  await writeWhole(destination.path, (draft) => copyFile(spool.path, draft));
}

const isJson = (path: string): boolean => /\.json$/i.test(path);

function reportWarnings({ report }: CommandContext, { warnings, count }: Spool): void {
  const sorted = [...warnings].sort(([, a], [, b]) => b - a);
  for (const [warning, flights] of sorted.slice(0, WARNINGS_SHOWN)) {
    report({ kind: 'warning', message: `${warning} (${formatCount(flights)} of ${formatCount(count)} flights)` });
  }
  const rest = sorted.length - WARNINGS_SHOWN;
  if (rest > 0)
    report({ kind: 'warning', message: `${formatCount(rest)} more like these stand beside their flights.` });
}

async function checkDestination(out: string): Promise<Destination> {
  const { destinationOf } = await import('@tarmac/explore');
  return destinationOf(out, /\.(parquet|csv\.gz)$/i.test(out) ? undefined : 'csv');
}

/** The output has a database of its own, since the predictions need not be made in this process. */
async function withSession<T>(
  { signal }: CommandContext,
  memoryBytes: number | undefined,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const duckdb = await DuckDb.open({ memoryBytes });
  return duckdb.session(signal, work).finally(() => duckdb.close());
}

/** Sends any number of predictions to `--out`, to stdout as JSON, or to a short table. */
export async function writePredictions(
  context: CommandContext,
  { out, json, memory }: GlobalOptions & { readonly out?: string },
  produce: Produce,
): Promise<Output | undefined> {
  const destination = out === undefined ? undefined : await checkDestination(out);
  return withSession(context, memory, async (session) => {
    const spool = new Spool(join(session.scratch, 'predictions.json'));
    await produce(spool.write);
    await spool.end();
    reportWarnings(context, spool);
    if (destination) await save(session, spool, destination);
    const saved = `Wrote ${formatCount(spool.count)} predictions to ${out}.`;
    if (!json) return { json: null, text: destination ? saved : describePredictions(spool.first, spool.count) };
    await pipeline(createReadStream(spool.path), process.stdout, { end: false }).catch((error: unknown) => {
      if (systemCodeOf(error) !== 'EPIPE') throw error;
    });
    return undefined;
  });
}
