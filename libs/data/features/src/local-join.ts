import pLimit from 'p-limit';
import { FloatTable, type Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { defineCodedBase } from './base-tables';
import { outputOf } from './catalogue';
import { computed, FEATURE_ROWS, type RowsRequest, selectList, subjectsOf, wholeNumbers } from './feature-rows';
import { LEG_TEXTS } from './legs';
import type { FeatureInfo } from './settings';
import { Evaluator } from './timelines/evaluator';
import { Dictionary } from './timelines/dictionary';

function inputColumn(name: string): string {
  if ((LEG_TEXTS as readonly string[]).includes(name)) return `${name}_code`;
  return name === 'flight_day' ? 'day' : name;
}

/**
 * The join on one machine. DuckDB makes the timelines, and the look-ups run over typed arrays, as they do for live
 * prediction: a window and an ASOF JOIN for each would sort the flights some thirty times.
 */
export class LocalJoin {
  private readonly prepared = new WeakSet<Session>();
  /** Sessions are answered one at a time, in the order in which they asked, so that T keeps moving forward. */
  private readonly queue = pLimit(1);

  private constructor(
    private readonly request: RowsRequest,
    private readonly dictionary: Dictionary,
    private readonly evaluator: Evaluator,
  ) {}

  /** Reads the timelines from the session's tables. The join needs nothing more of that session. */
  static async load(session: Session, request: RowsRequest): Promise<LocalJoin> {
    const dictionary = new Dictionary();
    await defineCodedBase(session, request.span, dictionary, request.moment);
    const evaluator = await Evaluator.compile(session, request.plan, ['t', 'heard_until', 'status_at']);
    await evaluator.load(session);
    return new LocalJoin(request, dictionary, evaluator);
  }

  /** Defines FEATURE_ROWS in a session, for the request's subjects or a part of them. Several sessions may at once. */
  async defineRows(session: Session, subjects = this.request.subjects): Promise<void> {
    const { request } = this;
    const reading = this.readInputs(session, subjects);
    await Promise.all([reading, this.queue(async () => this.answer(session, await reading))]);
    const value = ({ name, kind }: FeatureInfo): string =>
      kind === 'number' ? outputOf(name) : `(SELECT text FROM dictionary WHERE code = ${outputOf(name)})`;
    const sql = `SELECT ${selectList(request, duckDbDialect, value)} FROM subjects s POSITIONAL JOIN answers`;
    await session.define({ name: FEATURE_ROWS, sql, view: true });
  }

  /** Defines `subjects`, in order of T. */
  private async readInputs(session: Session, subjects: string): Promise<Float64Array[]> {
    const { request, dictionary } = this;
    if (!this.prepared.has(session)) await dictionary.define(session);
    this.prepared.add(session);
    const legs = subjectsOf({ ...request, subjects }, duckDbDialect);
    await session.define({ name: 'subjects', sql: `${dictionary.coded(`(${legs})`, LEG_TEXTS)} ORDER BY t.t` });
    const casts = request.plan.inputs.map((name) => `CAST(${inputColumn(name)} AS DOUBLE)`);
    return session.columns(`SELECT ${casts.join()} FROM subjects`, 'DOUBLE');
  }

  private async answer(session: Session, columns: readonly Float64Array[]): Promise<void> {
    const { request, evaluator } = this;
    const { inputs } = request.plan;
    const outputs = [...wholeNumbers(request), ...computed(request).map(({ name }) => outputOf(name))];
    const table = await FloatTable.create(session, 'answers', outputs);
    for (let start = 0; start < columns[0]!.length; start += Evaluator.BLOCK) {
      const block = columns.map((column) => column.subarray(start, start + Evaluator.BLOCK));
      inputs.forEach((name, index) => evaluator.column(name).set(block[index]!));
      evaluator.evaluate(block[0]!.length);
      table.append(outputs.map(evaluator.column), block[0]!.length);
      await session.pause();
    }
    table.close();
  }
}
