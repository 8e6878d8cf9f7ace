import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TarmacError } from '@tarmac/core';
import { withEmbeddedContext } from '@tarmac/engine';
import { FolderLake } from '@tarmac/lake';
import { workspaceOf } from '../src/protocol';
import { SparkEngine } from '../src/spark-engine';
import { withEngine } from '../src/with-engine';

const folder = mkdtempSync(join(tmpdir(), 'tarmac-test-'));
const lake = new FolderLake(folder);
afterAll(() => rmSync(folder, { recursive: true }));

function runOnSpark(environment: NodeJS.ProcessEnv) {
  const job = { inputs: {}, steps: [], outputs: [{ sql: 'SELECT 1 AS one', prefix: 'out' }] };
  return withEmbeddedContext(lake, {}, (context) =>
    withEngine(context, 'spark', ({ engine, signal }) => engine.run(job, signal), { environment }),
  );
}

describe('choosing an engine', () => {
  it("reads none of Spark's settings for DuckDB", async () => {
    const environment = { TARMAC_SPARK_EXECUTORS: 'many' };
    const name = await withEmbeddedContext(lake, {}, (context) =>
      withEngine(context, 'duckdb', async ({ engine }) => engine.name, { environment }),
    );
    expect(name).toBe('duckdb');
  });

  it('refuses a local lake on Kubernetes', async () => {
    const environment = { TARMAC_SPARK_LAUNCHER: 'kubernetes', TARMAC_SPARK_IMAGE: 'spark:1' };
    await expect(runOnSpark(environment)).rejects.toThrow('Pods cannot see a lake in a local folder.');
  });

  it('explains a spark-submit that is not there, and leaves nothing in the lake', async () => {
    await expect(runOnSpark({ TARMAC_SPARK_SUBMIT: join(folder, 'missing') })).rejects.toThrow(
      'Check TARMAC_SPARK_SUBMIT',
    );
    expect(await lake.list('spark')).toEqual([]);
  });
});

it('says which memory to raise when Spark runs out', async () => {
  const failure = { message: 'org.apache.spark.SparkException: Could not allocate memory to grow BytesToBytesMap.' };
  const launch = async ({ name }) => {
    await lake.write(`${workspaceOf(name)}/result.json`, JSON.stringify({ failure }));
    throw new TarmacError('unavailable', 'spark-submit ended with status 1.');
  };
  const engine = new SparkEngine(lake, { adopts: false, launch }, () => {}, 'run');
  const running = engine.run({ inputs: {}, steps: [], outputs: [] }, new AbortController().signal);
  await expect(running).rejects.toThrow(/ran out of memory.*TARMAC_SPARK_EXECUTOR_MEMORY/);
});
