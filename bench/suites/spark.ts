import { cp, rm } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { withEmbeddedContext } from '@tarmac/engine';
import { FolderLake } from '@tarmac/lake';
import { loadXgboost } from '@tarmac/learning/xgboost';
import type { ModelManifest } from '@tarmac/models';
import { withEngine } from '@tarmac/spark';
import { generatedFiles, pathsOf, type Size } from '../generator';
import { measure } from '../measure';
import { count, megabytes, type Result, seconds, times } from '../result';
import { measureTarmac, TARMAC, USERS_NODE } from '../tarmac';
import { announce, inScratch } from '../workspace';

interface Shape {
  readonly executors: number;
  readonly cores: number;
  readonly memoryMib: number;
  readonly partitions: number;
}

const BASE: Shape = { executors: 2, cores: 1, memoryMib: 2048, partitions: 8 };

/** Each changes one thing. A shape with more cores than the machine is left out. */
const CHANGES = {
  executors: [{ executors: 1 }, { executors: 4 }, { executors: 8 }],
  cores: [2, 4, 8].map((cores) => ({ executors: 1, cores })),
  memory: [{ memoryMib: 768 }],
  partitions: [{ partitions: 2 }, { partitions: 200 }],
} satisfies Record<string, Partial<Shape>[]>;

export const VARIED = Object.keys(CHANGES);

export interface SparkOptions extends Size {
  readonly vary: readonly (keyof typeof CHANGES)[];
}

const STARTS = { join: /^Joining/, fit: /^Reading the training rows/, rest: /^Scoring the test rows/ };

function settingsOf({ executors, cores, memoryMib, partitions }: Shape): NodeJS.ProcessEnv {
  return {
    TARMAC_SPARK_MASTER: `local-cluster[${executors},${cores},${memoryMib}]`,
    TARMAC_SPARK_EXECUTORS: String(executors),
    TARMAC_SPARK_EXECUTOR_CORES: String(cores),
    TARMAC_SPARK_EXECUTOR_MEMORY: `${memoryMib}m`,
    TARMAC_SPARK_PARTITIONS: String(partitions),
  };
}

interface Trial {
  readonly shape: Shape | undefined;
  readonly joinSeconds: number;
  readonly fitSeconds: number;
  readonly seconds: number;
  readonly peakBytes: number;
  readonly auc: number;
}

/** Trains in a copy of the lake, so that nothing is found done. With no shape, on DuckDB. */
async function trial(ingested: string, shape: Shape | undefined): Promise<Trial> {
  announce(shape ? `Spark with ${JSON.stringify(shape)}` : 'DuckDB');
  const lake = `${ingested}-copy`;
  await rm(lake, { recursive: true, force: true });
  await cp(ingested, lake, { recursive: true });
  const train = ['train', '--recipe', 'late-arrival', '--engine', shape ? 'spark' : 'duckdb', '--lake', lake, '--json'];
  const run = await measure(USERS_NODE, [TARMAC, ...train], { stages: STARTS, env: shape && settingsOf(shape) });
  const { roc_auc: auc } = (JSON.parse(run.stdout) as ModelManifest).metrics.test as { roc_auc: number };
  const [joinSeconds, fitSeconds] = [run.stages['join']!.seconds, run.stages['fit']!.seconds];
  return { shape, joinSeconds, fitSeconds, seconds: run.seconds, peakBytes: run.peakBytes, auc };
}

function rowOf({ shape, ...run }: Trial, duckdb: Trial): string[] {
  const size = shape ? [shape.executors, shape.cores, `${shape.memoryMib}m`, shape.partitions] : ['DuckDB', '', '', ''];
  const durations = [run.joinSeconds, run.fitSeconds, run.seconds].map(seconds);
  return [
    ...size.map(String),
    ...durations,
    times(run.seconds / duckdb.seconds),
    megabytes(run.peakBytes),
    run.auc.toFixed(4),
  ];
}

/** Spark and XGBoost are fetched on first use, which is no part of a trial. */
async function warmUp(folder: string): Promise<void> {
  await loadXgboost();
  await withEmbeddedContext(new FolderLake(folder), {}, (context) =>
    withEngine(context, 'spark', ({ engine, signal }) => engine.run({ inputs: {}, steps: [], outputs: [] }, signal)),
  );
}

export async function spark(options: SparkOptions): Promise<Result> {
  announce('Generating files');
  const raw = await generatedFiles(options);
  const shapes = [{}, ...options.vary.flatMap((name): Partial<Shape>[] => CHANGES[name])]
    .map((change) => ({ ...BASE, ...change }))
    .filter(({ executors, cores }) => executors * cores <= availableParallelism());
  return inScratch(async (folder) => {
    const lake = join(folder, 'lake');
    await measureTarmac(['ingest', ...pathsOf(raw)], lake);
    await warmUp(lake);
    const trials: Trial[] = [];
    for (const shape of [undefined, ...shapes]) trials.push(await trial(lake, shape));
    const header = [
      'executors',
      'cores each',
      'heap each',
      'partitions',
      'join',
      'fit',
      'in all',
      "against DuckDB's",
      'peak memory',
      'AUC',
    ];
    return {
      title: `\`tarmac train\` on ${count(raw.flights)} generated flights, by the shape of Spark`,
      tables: [{ header, rows: trials.map((each) => rowOf(each, trials[0]!)) }],
      targets: [],
      notes: [
        'Executors are processes on this machine, which they share with the driver. The lake is a local folder.',
        'The join and the fit each include starting Spark. The AUC, of generated flights, only shows that the runs agree.',
      ],
      figures: trials,
    };
  });
}
