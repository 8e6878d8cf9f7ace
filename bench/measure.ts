import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { ProcessTree } from './process-tree';

export interface Cost {
  readonly seconds: number;
  /** Resident, of the process and all that it started. */
  readonly peakBytes: number;
}

export interface Measured extends Cost {
  readonly stages: Readonly<Record<string, Cost>>;
  /** It was ended at its time limit, so `seconds` is less than it needs. */
  readonly stopped: boolean;
  readonly stdout: string;
}

export interface MeasureOptions {
  /** Each stage but the first, which is `ingest`, with the line of stderr at which it begins. */
  readonly stages?: Readonly<Record<string, RegExp>>;
  readonly limitSeconds?: number;
  readonly env?: NodeJS.ProcessEnv;
}

const SAMPLE_INTERVAL_MS = 50;
const LINES_SHOWN = 40;

/** Charges time and memory to the stage that is under way. */
class Ledger {
  readonly stages: Record<string, Cost> = {};
  stage = 'ingest';
  private since = performance.now();

  charge(bytes: number): void {
    const [now, { seconds = 0, peakBytes = 0 }] = [performance.now(), this.stages[this.stage] ?? ({} as Partial<Cost>)];
    this.stages[this.stage] = { seconds: seconds + (now - this.since) / 1000, peakBytes: Math.max(peakBytes, bytes) };
    this.since = now;
  }
}

export function totalOf(costs: readonly (Cost | undefined)[]): Cost {
  return {
    seconds: costs.reduce((sum, cost) => sum + (cost?.seconds ?? 0), 0),
    peakBytes: Math.max(0, ...costs.map((cost) => cost?.peakBytes ?? 0)),
  };
}

/** Runs a command from start to exit. Throws if it fails. */
export async function measure(
  command: string,
  args: readonly string[],
  options: MeasureOptions = {},
): Promise<Measured> {
  const ledger = new Ledger();
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], env: { ...process.env, ...options.env } });
  await once(child, 'spawn');
  const tree = new ProcessTree(child.pid!);
  const seen = { stdout: '', stderr: [] as string[], stopped: false };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (seen.stdout += text));
  createInterface(child.stderr).on('line', (line) => {
    seen.stderr.push(line);
    ledger.charge(tree.residentBytes());
    ledger.stage = Object.entries(options.stages ?? {}).find(([, start]) => start.test(line))?.[0] ?? ledger.stage;
  });
  const sampler = setInterval(() => ledger.charge(tree.residentBytes()), SAMPLE_INTERVAL_MS);
  const stop = (): void => {
    seen.stopped = true;
    tree.kill();
  };
  const limit = options.limitSeconds ? setTimeout(stop, options.limitSeconds * 1000) : undefined;
  const [status, signal] = (await once(child, 'close')) as [number | null, string | null];
  ledger.charge(0);
  clearInterval(sampler);
  clearTimeout(limit);
  if (status !== 0 && !seen.stopped) {
    const said = seen.stderr.slice(-LINES_SHOWN).join('\n');
    throw new Error(`${[command, args[0]].join(' ')} ended with ${signal ?? `status ${status}`}.\n${said}`);
  }
  return {
    ...totalOf(Object.values(ledger.stages)),
    stages: ledger.stages,
    stopped: seen.stopped,
    stdout: seen.stdout,
  };
}

/** The run whose time is the median, so that its stages add up. Of an even number it is the slower middle one. */
function medianOf<T extends Pick<Cost, 'seconds'>>(runs: readonly T[]): T {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1]!;
}

export async function repeated<T extends Pick<Cost, 'seconds'>>(runs: number, work: () => Promise<T>): Promise<T> {
  const all: T[] = [];
  while (all.length < runs) all.push(await work());
  return medianOf(all);
}
