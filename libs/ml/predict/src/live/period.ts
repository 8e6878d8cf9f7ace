import type { Session } from '@tarmac/engine';
import {
  type DaySpan,
  defineCodedBase,
  Evaluator,
  type FeatureInfo,
  inboundOverride,
  KNOWLEDGE_LEVELS,
  outputOf,
  type Plan,
  planFeatures,
  timelinesOf,
  Dictionary,
} from '@tarmac/features';
import { emptyMatrix } from '@tarmac/learning';
import type { Model, RawRows } from '@tarmac/models';
import { flightCompleter, COMPLETION } from './completion';
import type { Flight } from './flight';
import type { Timing } from './timing';

export interface Question {
  readonly flight: Flight;
  readonly timing: Timing;
  /** The inbound flight's delay, if the caller gave it. */
  readonly inbound: number | undefined;
}

const FACTS = ['t', 'arr_at', 'origin_report_age', 'dest_report_age', 'operations_age'] as const;

/** A block of flights' features. `facts` is overwritten by the next block. */
export interface Block extends RawRows {
  readonly told: Uint8Array;
  readonly facts: Readonly<Record<(typeof FACTS)[number], Float64Array>>;
}

/** The timelines of a few days in memory, from which one model's features are read. */
export class Period {
  private readonly dictionary = new Dictionary();
  private readonly complete: (flights: readonly Flight[]) => void;
  private readonly overrideInbound: ReturnType<typeof inboundOverride>;
  private readonly facts: Block['facts'];
  private readonly outputs: { values: Float64Array; needs: number; codes: Map<string, number> | undefined }[];

  private constructor(
    private readonly model: Model,
    readonly span: DaySpan,
    private readonly plan: Plan,
    private readonly features: Evaluator,
    private readonly finder: Evaluator,
  ) {
    this.complete = flightCompleter(finder, features, this.dictionary);
    this.overrideInbound = inboundOverride(model.features);
    this.facts = Object.fromEntries(FACTS.map((name) => [name, features.column(name)])) as Block['facts'];
    this.outputs = model.features.map(({ name, needs, kind }: FeatureInfo) => ({
      values: features.column(outputOf(name)),
      needs: KNOWLEDGE_LEVELS.indexOf(needs),
      codes: kind === 'category' ? new Map(model.categories[name]?.map((text, code) => [text, code])) : undefined,
    }));
  }

  /** The session has the input tables, as it does for `refresh`. */
  static async load(session: Session, model: Model, span: DaySpan): Promise<Period> {
    const { plan } = planFeatures({ ...model.spec, names: model.features.map(({ name }) => name) }, FACTS);
    const [features, finder] = [await Evaluator.compile(session, plan), await Evaluator.compile(session, COMPLETION)];
    const period = new Period(model, span, plan, features, finder);
    // A carrier or an airport that the model knows keeps its meaning on days when it has no flights.
    period.dictionary.add(Object.values(model.categories).flat());
    await period.refresh(session, true);
    return period;
  }

  /** Reads the timelines again: all, or only those of live operations. It goes on answering meanwhile. */
  async refresh(session: Session, history: boolean): Promise<void> {
    await defineCodedBase(session, this.span, this.dictionary, history);
    for (const [evaluator, plan] of [
      [this.finder, COMPLETION],
      [this.features, this.plan],
    ] as const) {
      await evaluator.load(
        session,
        timelinesOf(plan).filter(({ reach }) => history || reach === 'recent'),
      );
    }
  }

  /** At most `Evaluator.BLOCK` questions. */
  read(questions: readonly Question[]): Block {
    this.complete(questions.map(({ flight }) => flight));
    questions.forEach(({ timing }, row) => (this.facts.t[row] = this.instantOf(row, timing.at)));
    this.features.evaluate(questions.length);
    const found = this.features.column('knowledge');
    const knowledge = new Uint8Array(questions.length);
    questions.forEach(({ timing }, row) => (knowledge[row] = this.usable(row, found[row]!, timing.most)));
    const raw = emptyMatrix(questions.length, this.outputs.length);
    this.outputs.forEach(({ values, needs, codes }, column) => {
      for (let row = 0, at = column; row < raw.rows; row++, at += raw.columns) {
        const value = needs > questions[row]!.timing.most ? NaN : values[row]!;
        raw.values[at] = codes ? (codes.get(this.dictionary.textOf(value) ?? '') ?? NaN) : value;
      }
    });
    questions.forEach(({ inbound }, row) => inbound === undefined || this.overrideInbound(raw, row, inbound));
    const told = Uint8Array.from(questions, ({ inbound }) => Number(inbound !== undefined));
    return { raw, knowledge, told, facts: this.facts };
  }

  /** NaN for a flight that has not reached the moment of a model that predicts at the gate or at take-off. */
  private instantOf(row: number, latest: number): number {
    const { kind } = this.model.spec.settings.moment;
    if (kind !== 'gate' && kind !== 'takeoff') return latest;
    const left =
      this.features.column('out_at')[row]! + (kind === 'gate' ? 0 : this.features.column('taxi_out_took')[row]!);
    return left <= latest ? left : NaN;
  }

  private usable(row: number, found: number, most: number): number {
    if (found <= most) return found;
    const hasWeather = this.facts.origin_report_age[row]! >= 0 || this.facts.dest_report_age[row]! >= 0;
    return hasWeather ? most : 0;
  }
}
