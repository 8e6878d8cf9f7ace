import { setImmediate as breathe } from 'node:timers/promises';
import type { Session } from '@tarmac/engine';
import type { Timeline } from './definitions';
import { compileFormulas, type Kernel } from './expression';
import { type Facts, orderOf } from './keyed-facts';
import { inTurn, lookupKernels } from './lookups';
import { lookupsOf, type Plan, type PlannedLookup, timelinesOf, withFieldNames } from './plan';
import { sweepKernels } from './sweeps';

async function readFacts(session: Session, timeline: Timeline, lookups: readonly PlannedLookup[]): Promise<Facts> {
  const names = [
    ...new Set(['known_at', ...lookups.flatMap(({ keys, columns }) => [...Object.keys(keys), ...columns])]),
  ];
  for (const step of timeline.steps ?? []) await session.define(step);
  const casts = names.map((name) => `CAST(${name} AS DOUBLE)`).join(', ');
  const columns = await session.columns(`SELECT ${casts} FROM (${timeline.sql})`, 'DOUBLE');
  return { columns: new Map(names.map((name, index) => [name, columns[index]!])), order: orderOf(columns[0]!) };
}

/**
 * Runs a plan in memory, on a block of rows at a time: write the inputs' columns, `evaluate`, and read the formulas'.
 * Text is given as the codes of `Dictionary`, and null as NaN. The join on one machine and live prediction both use it.
 */
export class Evaluator {
  /** The most rows in a block. */
  static readonly BLOCK = 2048;

  private readonly columns = new Map<string, Float64Array>();
  private kernels = new Map<string, Kernel>();
  private all: Kernel = () => {
    throw new Error('No timelines are loaded.');
  };

  private constructor(
    private readonly plan: Plan,
    private readonly sortedBy: readonly string[],
  ) {}

  /** `sortedBy` names the values by which the rows will come in order, which makes the sums as of them much faster. */
  static async compile(session: Session, plan: Plan, sortedBy: readonly string[] = []): Promise<Evaluator> {
    const evaluator = new Evaluator(plan, sortedBy);
    const formulas = plan.steps.filter((step) => step.kind === 'formula');
    const spelled = formulas.map(({ name, sql }) => ({ name, sql: withFieldNames(sql) }));
    evaluator.kernels = await compileFormulas(session, spelled, evaluator.column);
    return evaluator;
  }

  /** The block's values of an input or a formula. It is always the same array. */
  readonly column = (name: string): Float64Array => {
    if (!this.columns.has(name)) this.columns.set(name, new Float64Array(Evaluator.BLOCK));
    return this.columns.get(name)!;
  };

  /** Reads timelines from the session's tables. Until all are read, the earlier ones go on answering. */
  async load(session: Session, timelines: readonly Timeline[] = timelinesOf(this.plan)): Promise<void> {
    const kernels = new Map(this.kernels);
    let arrangeLast = (): Promise<void> => Promise.resolve();
    for (const timeline of timelines) {
      const lookups = lookupsOf(this.plan).filter((lookup) => lookup.timeline.name === timeline.name);
      // DuckDB works on this timeline while the one before it is arranged.
      const [facts] = await Promise.all([readFacts(session, timeline, lookups), arrangeLast()]);
      arrangeLast = () => this.arrange(facts, lookups, kernels);
    }
    await arrangeLast();
    this.kernels = kernels;
    this.all = inTurn(this.plan.steps.map(({ name }) => kernels.get(name)!));
  }

  evaluate(count: number): void {
    this.all(count);
  }

  private async arrange(facts: Facts, all: readonly PlannedLookup[], kernels: Map<string, Kernel>): Promise<void> {
    const swept = all.filter(({ kind, at }) => kind === 'sum' && this.sortedBy.includes(at));
    const lookups = all.filter((lookup) => !swept.includes(lookup));
    for (const [name, kernel] of swept.length ? sweepKernels(facts, swept, this.column) : []) kernels.set(name, kernel);
    const keysOf = (lookup: PlannedLookup): string => Object.keys(lookup.keys).join();
    for (const keys of new Set(lookups.map(keysOf))) {
      await breathe();
      const alike = lookups.filter((lookup) => keysOf(lookup) === keys);
      for (const [name, kernel] of lookupKernels(facts, alike, this.column)) kernels.set(name, kernel);
    }
  }
}
