import type { Session } from '@tarmac/engine';
import { type DaySpan, Evaluator, type FeatureSettings } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import { answerBlock, type Outcome } from '../answer/answer-block';
import { Period } from '../live/period';
import { FlightNews } from '../news/flight-news';
import type { Flight } from '../question/flight';
import { readSubjects, type Subjects, type SubjectsRequest } from './subjects';

export interface ScoredBlock {
  /** One that came without its number or its aircraft has those that the tables know. */
  readonly flights: readonly Flight[];
  readonly outcomes: readonly Outcome[];
  /** One column for each of the request's `values`. NaN is null. */
  readonly values: readonly Float64Array[];
}

/** Answers many flights from whatever tables a session has. */
export class TableScorer {
  private constructor(private readonly period: Period) {}

  /** Reads the session's input tables into memory. `span` has the days of every T and every scheduled departure. */
  static async load(
    session: Session,
    model: Model,
    span: DaySpan,
    changes?: Partial<FeatureSettings>,
  ): Promise<TableScorer> {
    return new TableScorer(await Period.load(session, model, span, changes));
  }

  /** Blocks in order of date and scheduled departure. All of the subjects are in memory at once. */
  async *score(session: Session, request: SubjectsRequest): AsyncGenerator<ScoredBlock> {
    const subjects = await readSubjects(session, this.period.reader.model, request, Date.now() / 60_000);
    for await (const block of this.answer(subjects, new FlightNews(), 0, subjects.questions.length)) {
      yield block;
      await session.pause();
    }
  }

  /** The subjects from place `from` up to `to`. */
  async *answer(
    { questions, given, values }: Subjects,
    pushed: FlightNews,
    from: number,
    to: number,
  ): AsyncGenerator<ScoredBlock> {
    const { reader } = this.period;
    for (let start = from; start < to; start += Evaluator.BLOCK) {
      const end = Math.min(start + Evaluator.BLOCK, to);
      const part = (column: Float64Array): Float64Array => column.subarray(start, end);
      const asked = questions.slice(start, end);
      const own = Object.fromEntries(Object.entries(given).map(([name, column]) => [name, part(column)]));
      const outcomes = await answerBlock(reader, asked, pushed, own);
      const flights = asked.map(({ flight }, row) => reader.asFound(flight, row));
      yield { flights, outcomes, values: values.map(part) };
    }
  }
}
