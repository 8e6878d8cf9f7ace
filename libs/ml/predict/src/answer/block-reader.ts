import {
  type Dictionary,
  type Evaluator,
  type FeatureSettings,
  inboundOverride,
  KNOWLEDGE_LEVELS,
  LONGEST_DELAY,
  outputOf,
  type Plan,
  planFeatures,
} from '@tarmac/features';
import { emptyMatrix, type Matrix } from '@tarmac/learning';
import type { Model, RawRows } from '@tarmac/models';
import type { FlightNews } from '../news/flight-news';
import { type News, NEWS_FACTS, NewsReader } from '../news/news-reader';
import type { Flight } from '../question/flight';
import type { Question } from '../question/question';
import { COMPLETION, flightCompleter, type RowValues } from './completion';

const FACTS = [
  ...['t', 'arr_at', 'origin_report_age', 'dest_report_age', 'operations_age', 'history_age', 'standstill'],
  ...['feed_heard', 'carrier_coverage', 'origin_coverage', 'dest_coverage', 'aircraft_coverage', 'aircraft_known'],
] as const;

/** A block of flights' features. `facts` is overwritten by the next block. */
export interface Block extends RawRows {
  readonly told: Uint8Array;
  readonly news: readonly (News | undefined)[];
  readonly facts: Readonly<Record<(typeof FACTS)[number], Float64Array>>;
}

/** The work behind a model's answers: finding each flight in the tables, and then its features. */
export function plansOf(
  { spec, features }: Model,
  changes: Partial<FeatureSettings> = {},
): Readonly<Record<'finder' | 'features', Plan>> {
  const settings = { ...spec.settings, ...changes };
  return {
    finder: COMPLETION,
    features: planFeatures({ settings, names: features.map(({ name }) => name) }, [...FACTS, ...NEWS_FACTS]).plan,
  };
}

/** Reads what is known for some questions, from evaluators of `plansOf` that hold the timelines. */
export class BlockReader {
  private readonly complete: ReturnType<typeof flightCompleter>;
  private readonly overrideInbound: ReturnType<typeof inboundOverride>;
  private readonly news: NewsReader;
  private readonly facts: Block['facts'];
  private readonly outputs: { values: Float64Array; needs: number; codes: Map<string, number> | undefined }[];

  constructor(
    readonly model: Model,
    finder: Evaluator,
    private readonly features: Evaluator,
    private readonly dictionary: Dictionary,
  ) {
    this.complete = flightCompleter(finder, features, dictionary);
    this.overrideInbound = inboundOverride(model.features);
    this.news = new NewsReader(finder, features, dictionary);
    this.facts = Object.fromEntries(FACTS.map((name) => [name, features.column(name)])) as Block['facts'];
    this.outputs = model.features.map(({ name, needs, kind }) => ({
      values: features.column(outputOf(name)),
      needs: KNOWLEDGE_LEVELS.indexOf(needs),
      codes: kind === 'category' ? new Map(model.categories[name]?.map((text, code) => [text, code])) : undefined,
    }));
  }

  /** At most `Evaluator.BLOCK` questions. */
  read(questions: readonly Question[], pushed: FlightNews, given?: RowValues): Block {
    this.complete(
      questions.map(({ flight }) => flight),
      given,
    );
    const moments = questions.map(({ timing }, row) => this.instantOf(row, timing.at));
    const latest = questions.map(({ timing, flight }, row) =>
      Math.max(moments[row] || -Infinity, Math.min(Math.floor(timing.until), flight.departs + LONGEST_DELAY)),
    );
    // Whether a flight's silence means anything is judged as of the question, which may be after the model's moment.
    this.evaluate(latest);
    const news = questions.map((question, row) => this.news.read(row, question, pushed));
    if (latest.some((instant, row) => instant !== moments[row])) this.evaluate(moments);
    const found = this.features.column('knowledge');
    const knowledge = Uint8Array.from(questions, ({ timing }, row) => this.usable(row, found[row]!, timing.most));
    const raw = this.rawRows(questions);
    const told = Uint8Array.from(questions, ({ inbound }, row) =>
      Number(this.setInbound(raw, row, inbound, news[row])),
    );
    return { raw, knowledge, told, news, facts: this.facts };
  }

  /** A flight of the last block, with the number and the aircraft that the tables have for it. */
  asFound(flight: Flight, row: number): Flight {
    if (flight.number !== undefined && flight.tail !== undefined) return flight;
    const [number, tail] = ['number', 'tail'].map((name) => this.dictionary.textOf(this.features.column(name)[row]!));
    return { ...flight, number: flight.number ?? (number ? Number(number) : undefined), tail: flight.tail ?? tail };
  }

  private evaluate(instants: readonly number[]): void {
    instants.forEach((instant, row) => (this.facts.t[row] = Number.isFinite(instant) ? instant : NaN));
    this.features.evaluate(instants.length);
  }

  /** News of the inbound flight goes in as a caller's word would. Says whether the row now has such a delay. */
  private setInbound(raw: Matrix, row: number, given: number | undefined, news: News | undefined): boolean {
    const delay = given ?? news?.inbound?.delay;
    if (delay !== undefined || news?.inbound) this.overrideInbound(raw, row, delay ?? NaN);
    return delay !== undefined;
  }

  private rawRows(questions: readonly Question[]): Matrix {
    const raw = emptyMatrix(questions.length, this.outputs.length);
    const most = Uint8Array.from(questions, ({ timing }) => timing.most);
    this.outputs.forEach(({ values, needs, codes }, column) => {
      for (let row = 0, at = column; row < raw.rows; row++, at += raw.columns) {
        const value = needs > most[row]! ? NaN : values[row]!;
        raw.values[at] = codes ? (codes.get(this.dictionary.textOf(value) ?? '') ?? NaN) : value;
      }
    });
    return raw;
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
