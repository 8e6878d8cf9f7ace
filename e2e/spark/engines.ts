import { join } from 'node:path';
import { type EmbeddedOptions, type Engine, type StageContext, withEmbeddedContext } from '@tarmac/engine';
import { uniqueName } from '@tarmac/lake';
import { withEngine } from '@tarmac/spark';

/** A JVM that lives for minutes spends more on its second compiler than it gains. */
const SHORT_LIVED = '-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC';

/** Small data needs few partitions, and no planning again as it runs. */
export const SMALL_SPARK = {
  TARMAC_SPARK_PARTITIONS: '2',
  TARMAC_SPARK_CONF: JSON.stringify({
    'spark.sql.adaptive.enabled': false,
    // On a busy machine, too, all executors are to take part.
    'spark.scheduler.maxRegisteredResourcesWaitingTime': '10min',
    'spark.driver.extraJavaOptions': SHORT_LIVED,
    'spark.executor.extraJavaOptions': SHORT_LIVED,
  }),
};

/** MLlib's arithmetic uses Java's vector API, which crawls without the second compiler. */
export const FOR_MLLIB = { TARMAC_SPARK_CONF: '{}' };

export function onEngine<T>(
  lake: StageContext['lake'],
  name: Engine['name'],
  work: (context: StageContext) => Promise<T>,
  { settings, ...options }: EmbeddedOptions & { settings?: NodeJS.ProcessEnv } = {},
): Promise<T> {
  const environment = { ...process.env, ...SMALL_SPARK, ...settings };
  return withEmbeddedContext(lake, options, (context) => withEngine(context, name, work, { environment }));
}

/** Stores the rows of a DuckDB query in the lake, and gives their key. */
export function store({ duckdb, lake, signal }: StageContext, sql: string): Promise<string> {
  return duckdb.session(signal, async (session) => {
    const [key, path] = [`given/${uniqueName()}.parquet`, join(session.scratch, 'rows.parquet')];
    await session.run(`COPY (${sql}) TO '${path}'`);
    await lake.moveIn(key, path);
    return key;
  });
}

/** Answers a DuckDB query over tables that are given as lake keys. */
export function ask({ duckdb, lake, signal }: StageContext, tables: Record<string, readonly string[]>, sql: string) {
  return duckdb.session(signal, async (session) => {
    for (const [name, keys] of Object.entries(tables)) {
      await session.attach(name, await Promise.all(keys.map((key) => lake.localPath(key))));
    }
    return session.all<Record<string, unknown>>(sql);
  });
}

/** Two executor processes of one core each, under a master that lives in the driver. */
export const TWO_EXECUTORS = {
  TARMAC_SPARK_MASTER: 'local-cluster[2,1,1536]',
  TARMAC_SPARK_EXECUTORS: '2',
  TARMAC_SPARK_EXECUTOR_CORES: '1',
  TARMAC_SPARK_EXECUTOR_MEMORY: '1536m',
};
