import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { messageOf, TarmacError, withTemporaryFolder } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import type { SparkConfig } from './config';
import type { Application, Launcher } from './launcher';
import { localSpark, runnerPath, type SparkInstallation } from './local-spark';
import { asArguments, type S3Server, sparkSettings, type SparkSettings, webIdentityVariables } from './spark-settings';

const KEPT_LINES = 12;
const GRACE_MS = 10_000;

/** The driver's JVM, its Python and any local executors are one process group. */
function signalGroup({ pid }: ChildProcess, name: NodeJS.Signals): void {
  try {
    if (pid) process.kill(-pid, name);
  } catch {
    // They have all ended.
  }
}

async function exitOf(child: ChildProcess, signal: AbortSignal): Promise<number | null> {
  const kill = (): void => signalGroup(child, 'SIGKILL');
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    signalGroup(child, 'SIGTERM');
    timer = setTimeout(kill, GRACE_MS);
  };
  signal.addEventListener('abort', stop);
  process.on('exit', kill);
  // What outlives the driver would hold its output open.
  child.on('exit', kill);
  try {
    return ((await once(child, 'close')) as [number | null])[0];
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
    process.off('exit', kill);
  }
}

/** Runs the driver on this machine with `spark-submit`, against any master. */
export class SubmitLauncher implements Launcher {
  readonly adopts = false;
  private readonly settings: SparkSettings;

  constructor(
    private readonly config: SparkConfig,
    private readonly s3: S3Server | undefined,
    private readonly report: StageContext['report'],
    private readonly environment: NodeJS.ProcessEnv,
  ) {
    const variables = Object.entries(s3 ? webIdentityVariables(s3) : {});
    const forExecutors = variables.map(([name, value]) => [`spark.executorEnv.${name}`, value] as const);
    this.settings = sparkSettings(config, s3, Object.fromEntries(forExecutors));
  }

  launch(application: Application, signal: AbortSignal): Promise<void> {
    return withTemporaryFolder((scratch) => this.submit(application, scratch, signal));
  }

  /** A Spark that is killed would leave its shuffle files, so on this machine they go to a folder of Tarmac's. */
  private localVariables(scratch: string): NodeJS.ProcessEnv {
    if (!this.config.MASTER.startsWith('local')) return {};
    const configured = 'spark.local.dir' in this.settings || this.config.SUBMIT || this.environment['SPARK_CONF_DIR'];
    return { SPARK_LOCAL_IP: '127.0.0.1', ...(!configured && { SPARK_LOCAL_DIRS: scratch }) };
  }

  private async submit({ name, plan, hear }: Application, scratch: string, signal: AbortSignal): Promise<void> {
    const { MASTER } = this.config;
    const { submit, environment } = await this.installation(signal);
    signal.throwIfAborted();
    const flags = ['--master', MASTER, '--deploy-mode', 'client', '--name', name, ...asArguments(this.settings)];
    const child = spawn(submit, [...flags, runnerPath('main.py'), plan], {
      env: {
        ...this.localVariables(scratch),
        ...this.environment,
        ...environment,
        ...(this.s3 && webIdentityVariables(this.s3)),
      },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    });
    const tail: string[] = [];
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on('line', (line) => {
        if (!hear(line) && !/^\s+(at |\.\.\. )/.test(line) && tail.push(`  ${line}`) > KEPT_LINES) tail.shift();
      });
    }
    const status = await exitOf(child, signal).catch((error: unknown) => {
      throw new TarmacError('invalid_usage', `spark-submit cannot be started (${messageOf(error)}).`, {
        fix: 'Check TARMAC_SPARK_SUBMIT, or unset it to let Tarmac set up a Spark.',
      });
    });
    signal.throwIfAborted();
    if (status === 0) return;
    const end = status === null ? 'was killed' : `ended with status ${status}`;
    throw new TarmacError('unavailable', `spark-submit ${end}. Its last lines:\n${tail.join('\n')}`);
  }

  private async installation(signal: AbortSignal): Promise<SparkInstallation> {
    const { SUBMIT } = this.config;
    if (SUBMIT) return { submit: SUBMIT, environment: {} };
    return localSpark(this.s3 !== undefined, { signal, report: this.report });
  }
}
