import { setImmediate as breathe } from 'node:timers/promises';
import type { Session } from '@tarmac/engine';
import { factsSql, type Timeline, updatesInPlace } from './definitions';
import type { FactChanges } from './edits';
import { compileFormulas, type Kernel } from './expression';
import { type Facts, orderOf } from './keyed-facts';
import { Arrangement, inTurn } from './lookups';
import { lookupsOf, type Plan, type PlannedLookup, timelinesOf, withFieldNames } from './plan';
import { sweepKernels } from './sweeps';

/** A timeline, and the columns of it that some look-ups read. */
export interface TimelineColumns {
  readonly timeline: Timeline;
  readonly columns: readonly string[];
}

function columnsRead(lookups: readonly PlannedLookup[]): string[] {
  return [...new Set(['known_at', ...lookups.flatMap(({ keys, columns }) => [...Object.keys(keys), ...columns])])];
}

async function readFacts(
  session: Session,
  { timeline, columns: names }: TimelineColumns,
  all: boolean,
): Promise<Facts> {
  for (const step of timeline.steps ?? []) await session.define(step);
  const casts = names.map((name) => `CAST(${name} AS DOUBLE)`).join(', ');
  const columns = await session.columns(`SELECT ${casts} FROM (${all ? timeline.sql : factsSql(timeline)})`, 'DOUBLE');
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
  private readonly arrangements = new Map<string, readonly Arrangement[]>();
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

  /** The timelines that `apply` can change. */
  get editable(): TimelineColumns[] {
    return this.timelines().filter(({ timeline }) => this.arrangements.has(timeline.name));
  }

  /** Reads the timelines from the session's tables. With `editable`, those that update in place take `apply`. */
  async load(session: Session, { editable = false } = {}): Promise<void> {
    let arrangeLast = (): Promise<void> => Promise.resolve();
    for (const read of this.timelines()) {
      const inPlace = editable && updatesInPlace(read.timeline);
      // DuckDB works on this timeline while the one before it is arranged.
      const [facts] = await Promise.all([readFacts(session, read, inPlace), arrangeLast()]);
      arrangeLast = () => this.arrange(facts, read.timeline, inPlace);
    }
    await arrangeLast();
    this.all = inTurn(this.plan.steps.map(({ name }) => this.kernels.get(name)!));
  }

  apply(timeline: Timeline, changes: FactChanges): void {
    for (const arrangement of this.arrangements.get(timeline.name)!) arrangement.apply(changes);
  }

  evaluate(count: number): void {
    this.all(count);
  }

  private lookupsOn({ name }: Timeline): PlannedLookup[] {
    return lookupsOf(this.plan).filter(({ timeline }) => timeline.name === name);
  }

  private timelines(): TimelineColumns[] {
    return timelinesOf(this.plan).map((timeline) => ({ timeline, columns: columnsRead(this.lookupsOn(timeline)) }));
  }

  private async arrange(facts: Facts, timeline: Timeline, editable: boolean): Promise<void> {
    const [{ kernels }, all] = [this, this.lookupsOn(timeline)];
    const swept = all.filter(({ kind, at }) => !editable && kind === 'sum' && this.sortedBy.includes(at));
    const lookups = all.filter((lookup) => !swept.includes(lookup));
    for (const [name, kernel] of swept.length ? sweepKernels(facts, swept, this.column) : []) kernels.set(name, kernel);
    const keysOf = (lookup: PlannedLookup): string => Object.keys(lookup.keys).join();
    const arrangements: Arrangement[] = [];
    for (const keys of new Set(lookups.map(keysOf))) {
      await breathe();
      const alike = lookups.filter((lookup) => keysOf(lookup) === keys);
      const arrangement = new Arrangement(facts, alike, editable);
      for (const lookup of alike) kernels.set(lookup.name, arrangement.kernelOf(lookup, this.column));
      arrangements.push(arrangement);
    }
    if (editable) this.arrangements.set(timeline.name, arrangements);
  }
}
