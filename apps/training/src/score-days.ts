import type { StageContext } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import type { Catalog } from '@tarmac/engine/tables';
import { joinFeatures } from '@tarmac/features';
import type { Metrics } from '@tarmac/learning';
import { assess, labelSql, loadModel, type Model, readRawChunks } from '@tarmac/models';

export interface Score {
  readonly rows: number;
  readonly metrics: Metrics;
}

type Days = readonly [first: string, last: string];

async function joined(chunks: AsyncIterable<Float32Array>): Promise<Float32Array> {
  const parts: Uint8Array[] = [];
  for await (const { buffer, byteOffset, byteLength } of chunks)
    parts.push(new Uint8Array(buffer, byteOffset, byteLength));
  return new Float32Array(Uint8Array.from(Buffer.concat(parts)).buffer);
}

async function score(context: StageContext, model: Model, catalog: Catalog, days: Days): Promise<Score> {
  const { files } = await joinFeatures(context, model.spec, catalog);
  const paths = await Promise.all(files.map((key) => context.lake.localPath(key)));
  const label = labelSql(model.manifest.recipe.target, duckDbDialect);
  const [first, last] = days.map(duckDbDialect.text);
  return context.duckdb.session(context.signal, async (session) => {
    await session.attach('features', paths);
    const sql = `SELECT *, ${label} AS label FROM features WHERE flight_date BETWEEN DATE ${first} AND DATE ${last}`;
    await session.define({ name: 'exam', sql: `FROM (${sql}) WHERE label IS NOT NULL AND predicted_utc IS NOT NULL` });
    async function* labels(): AsyncIterable<Float32Array> {
      for await (const [column] of session.chunks('SELECT label FROM exam', 'FLOAT')) yield column!.slice();
    }
    async function* answers(): AsyncIterable<Float32Array> {
      for await (const { raw, knowledge } of readRawChunks(session, model, 'exam')) yield model.score(raw, knowledge);
    }
    const truth = await joined(labels());
    return { rows: truth.length, metrics: assess(model.manifest, truth, await joined(answers())).metrics };
  });
}

/** A saved model's metrics on every flight of some days, with its own features. */
export async function scoreDays(context: StageContext, id: string, catalog: Catalog, days: Days): Promise<Score> {
  const model = await loadModel(context.lake, id);
  return score(context, model, catalog, days).finally(() => model.close());
}
