import pLimit from 'p-limit';
import { TarmacError } from '@tarmac/core';
import type { FitJob, Fitter, SqlJob, StageContext, WrittenPart } from '@tarmac/engine';
import { sparkDialect } from '@tarmac/engine/sql';
import { hashOf, type Lake, uniqueName } from '@tarmac/lake';
import { isHandover, type Launcher } from './launcher';
import {
  eventIn,
  type Plan,
  planOf,
  prefixesOf,
  type Result,
  sparkAddress,
  type Work,
  workspaceOf,
  type WrittenFile,
} from './protocol';

function partsOf(prefix: string, files: readonly WrittenFile[]): WrittenPart[] {
  const partitions = [...new Set(files.map(({ partition }) => partition))].sort();
  return partitions.map((partition) => {
    const own = files.filter((file) => file.partition === partition);
    const rows = own.reduce((sum, file) => sum + file.rows, 0);
    return { partition, files: own.map(({ path }) => `${prefix}/${path}`).sort(), rows };
  });
}

const OUT_OF_MEMORY = /Could not allocate memory|UNABLE_TO_ACQUIRE_MEMORY|OutOfMemoryError/;

/** Runs each job as one Spark application. The plan goes out and the result comes back through the lake. */
export class SparkEngine implements Fitter {
  readonly name = 'spark';
  readonly dialect = sparkDialect;
  /** One application at a time, since each asks for all the executors. */
  private readonly serially = pLimit(1);

  constructor(
    private readonly lake: Lake,
    private readonly launcher: Launcher,
    private readonly report: StageContext['report'],
    private readonly runId: string,
  ) {}

  run(job: SqlJob, signal: AbortSignal): Promise<WrittenPart[][]> {
    return this.enqueue(job, signal, (plan, { outputs = [] }) =>
      plan.outputs.map(({ prefix }, index) => partsOf(prefix, outputs[index] ?? [])),
    );
  }

  fit({ inputs, steps, ...fit }: FitJob, signal: AbortSignal): Promise<Uint8Array> {
    return this.enqueue({ inputs, steps, outputs: [], fit }, signal, (plan) => this.read(`${plan.workspace}/model`));
  }

  private enqueue<T>(work: Work, signal: AbortSignal, collect: Collect<T>): Promise<T> {
    return this.serially(() => this.execute(work, signal, collect));
  }

  private async execute<T>(work: Work, signal: AbortSignal, collect: Collect<T>): Promise<T> {
    signal.throwIfAborted();
    const name = `tarmac-${this.launcher.adopts ? this.identify(work) : uniqueName()}`;
    const plan = await this.store(planOf(work, this.lake, workspaceOf(name)));
    let leftovers = [plan.workspace];
    try {
      return await collect(plan, await this.launch(name, plan, signal));
    } catch (error) {
      const adoptable = this.launcher.adopts && isHandover(signal);
      leftovers = adoptable ? [] : prefixesOf(plan);
      throw error;
    } finally {
      for (const prefix of leftovers) await this.lake.remove(prefix);
    }
  }

  /** Each attempt at a run asks for new prefixes, so they are no part of the work's identity. */
  private identify(work: Work): string {
    return hashOf([this.runId, { ...work, outputs: work.outputs.map(({ prefix, ...output }) => output) }]);
  }

  /** The plan of an earlier attempt stands, with its prefixes, since its application may be running. */
  private async store(plan: Plan): Promise<Plan> {
    const key = `${plan.workspace}/plan.json`;
    if (await this.lake.create(key, JSON.stringify(plan))) return plan;
    return JSON.parse((await this.read(key)).toString()) as Plan;
  }

  private async launch(name: string, { workspace }: Plan, signal: AbortSignal): Promise<Result> {
    const hear = (line: string): boolean => {
      const event = eventIn(line);
      if (event) this.report(event);
      return event !== undefined;
    };
    this.report({ kind: 'progress', message: 'Starting Spark' });
    try {
      await this.launcher.launch({ name, plan: sparkAddress(this.lake, `${workspace}/plan.json`), hear }, signal);
    } catch (error) {
      signal.throwIfAborted();
      throw await this.bestError(error, workspace);
    }
    return JSON.parse((await this.read(`${workspace}/result.json`)).toString()) as Result;
  }

  /** The runner's account of a failure says more than an exit status, and less than a cause that the launcher named. */
  private async bestError(error: unknown, workspace: string): Promise<unknown> {
    if (!(error instanceof TarmacError && error.code === 'unavailable')) return error;
    const { failure } = JSON.parse((await this.lake.read(`${workspace}/result.json`))?.toString() ?? '{}') as Result;
    if (!failure) return error;
    if (OUT_OF_MEMORY.test(failure.message)) {
      return new TarmacError('unavailable', `Spark ran out of memory (${failure.message}).`, {
        fix: 'Raise TARMAC_SPARK_EXECUTOR_MEMORY (in the chart, spark.executorMemory), or with a local master TARMAC_SPARK_DRIVER_MEMORY.',
      });
    }
    return new TarmacError(failure.refused ? 'invalid_usage' : 'internal', `Spark failed: ${failure.message}`);
  }

  private async read(key: string): Promise<Buffer> {
    const body = await this.lake.read(key);
    if (body) return body;
    throw new TarmacError('unavailable', 'Spark ended well, but this file of its result is not there.', {
      file: this.lake.address(key),
      fix: 'Check that Spark and Tarmac see the same lake.',
    });
  }
}

type Collect<T> = (plan: Plan, result: Result) => T | Promise<T>;
