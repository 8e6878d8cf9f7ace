import type { Dictionary, Evaluator } from '@tarmac/features';
import { EARLIER_LEGS, LEG_VALUES } from '../answer/completion';
import type { Question } from '../question/question';
import type { FlightNews } from './flight-news';
import { type EarlierLeg, type InboundNews, inboundNewsOf } from './inbound';
import { type Leg, type Progress, progressOf } from './progress';

/** That a flight's next movement has not been heard of, and how much that means. */
export interface Silence {
  /** It would have been heard of, if it had happened with less delay than this. */
  readonly delay: number;
  /** The chance that it would have been missed. */
  readonly missed: number;
}

/** All that is known of a flight itself, and of its aircraft beyond the features. */
export interface News extends Progress {
  /** The scheduled minutes from gate to gate. */
  readonly elapsed: number;
  readonly silence?: Silence | undefined;
  readonly inbound?: InboundNews | undefined;
  /** The scheduled departure, if the tables have the flight's number at another time of that day. */
  readonly retimed?: number | undefined;
}

type Columns = Readonly<Record<string, Float64Array>>;

const COVERAGE = ['carrier_coverage', 'origin_coverage', 'dest_coverage'] as const;
const LANDINGS = ['carrier_landings_heard', 'dest_landings_heard'] as const;
/** What a plan of features must give for this. */
export const NEWS_FACTS = [
  'status_at',
  'departure_heard',
  'delay1',
  ...COVERAGE,
  ...LANDINGS,
  ...EARLIER_LEGS.map((n) => `turn${n}`),
];

/** Hardly any flight leaves earlier than this, so until then its silence says nothing. */
const EARLIEST_DEPARTURE = -20;
/** Even a complete feed has not told of the few flights that are hours late. */
const COMPLETE = 0.97;
/** Silence says nothing where fewer flights are heard of. Coverage is rough, and under this the feed is failing. */
const [LEAST_HEARD, FAIR_COVERAGE] = [0.3, 0.6];

/** Beyond its movements, which the features have. */
function mayHaveNews(leg: Columns, row: number, pushed: FlightNews): boolean {
  return leg['called_off']![row] === 1 || leg['turned_away']![row] === 1 || pushed.hasDay(leg['day']![row]!);
}

/** Reads the news of a block's flights, once they have been found and their features worked out as of `until`. */
export class NewsReader {
  private readonly own: Columns;
  private readonly earlier: readonly Columns[];
  private readonly facts: Columns;

  constructor(
    finder: Evaluator,
    features: Evaluator,
    private readonly dictionary: Dictionary,
  ) {
    const columns = (of: Evaluator, names: readonly string[], prefix = ''): Record<string, Float64Array> =>
      Object.fromEntries(names.map((name) => [name, of.column(prefix + name)]));
    this.own = columns(features, LEG_VALUES);
    this.earlier = EARLIER_LEGS.map((n) => columns(finder, LEG_VALUES, `earlier${n}_`));
    this.facts = { ...columns(features, NEWS_FACTS), ...columns(finder, ['retimed_at']) };
  }

  /** Undefined where there is none. */
  read(row: number, question: Question, pushed: FlightNews): News | undefined {
    if (question.timing.until === -Infinity) return undefined;
    const progress = this.progress(this.own, row, question, pushed);
    const waiting = !progress || progress.stage === 'scheduled';
    const silence = this.silence(row, progress?.stage ?? 'scheduled');
    const inbound = waiting && question.inbound === undefined ? this.inbound(row, question, pushed) : undefined;
    const retimed = this.facts['retimed_at']![row] || undefined;
    if (!progress && !silence && !inbound && !retimed) return undefined;
    const elapsed = this.own['arr_at']![row]! - this.own['dep_at']![row]!;
    return { stage: 'scheduled', ...progress, elapsed, silence, inbound, retimed };
  }

  /** Undefined for a flight of which nothing is known, as of most. */
  private progress(columns: Columns, row: number, { timing }: Question, pushed: FlightNews): Progress | undefined {
    const value = (name: string): number => columns[name]![row]!;
    const moved = value('out_at') <= timing.until || value('in_at') <= timing.until;
    if (!moved && !mayHaveNews(columns, row, pushed)) return undefined;
    const text = (name: string): string | undefined => this.dictionary.textOf(value(name));
    const reports = pushed.reportsOf({
      day: value('day'),
      carrier: text('carrier'),
      number: text('number') === undefined ? undefined : Number(text('number')),
      origin: text('origin'),
      dest: text('dest'),
      departs: value('dep_at'),
    });
    const leg = Object.fromEntries(LEG_VALUES.map((name) => [name, value(name)])) as Leg;
    const progress = progressOf(leg, reports, timing);
    const estimated = (progress.estimatedDeparture ?? progress.estimatedArrival) !== undefined;
    return progress.stage !== 'scheduled' || estimated ? progress : undefined;
  }

  private silence(row: number, stage: Progress['stage']): Silence | undefined {
    const { own, facts } = this;
    const listed = !Number.isNaN(own['called_off']![row]);
    if (!listed || (stage !== 'scheduled' && stage !== 'departed')) return undefined;
    const delay = facts['status_at']![row]! - own[stage === 'scheduled' ? 'dep_at' : 'arr_at']![row]! + 1;
    if (stage === 'scheduled' && !(delay > EARLIEST_DEPARTURE)) return undefined;
    const best = (names: readonly string[]): number => Math.max(...names.map((name) => facts[name]![row]! || 0));
    // A carrier of which nothing is heard is not in the feed, however well its airports are covered.
    const coverage = facts['carrier_coverage']![row]! < 0.02 ? 0 : best(COVERAGE);
    const lately = facts['departure_heard']![row]!;
    const departure = Math.min(Number.isNaN(lately) ? coverage : lately, coverage / FAIR_COVERAGE);
    const heard = stage === 'scheduled' ? departure : Math.min(departure, best(LANDINGS));
    return heard >= LEAST_HEARD ? { delay, missed: Math.max(0, 1 - heard / COMPLETE) } : undefined;
  }

  private inbound(row: number, question: Question, pushed: FlightNews): InboundNews | undefined {
    if (!this.earlier.some((columns) => mayHaveNews(columns, row, pushed))) return undefined;
    const legs: EarlierLeg[] = [];
    for (const [place, columns] of this.earlier.entries()) {
      const turn = this.facts[`turn${place + 1}`]![row]!;
      if (Number.isNaN(turn)) break;
      const progress = this.progress(columns, row, question, pushed) ?? { stage: 'scheduled' };
      legs.push({ progress, turn });
      if (progress.stage !== 'scheduled') break;
    }
    return inboundNewsOf(legs, this.facts['delay1']![row]!);
  }
}
