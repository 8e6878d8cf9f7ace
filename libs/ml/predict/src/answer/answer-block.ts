import { TarmacError } from '@tarmac/core';
import { take, takeRows } from '@tarmac/learning';
import type { Model } from '@tarmac/models';
import { instantText } from '../question/fields';
import type { Question } from '../question/question';
import type { Block, BlockReader } from './block-reader';
import type { RowValues } from './completion';
import { knownOf } from './known';
import { answersOf } from './model-answers';
import type { Prediction } from './prediction';
import { reasonsFor } from './reasons';
import { warningsFor } from './warnings';

export type Outcome = Prediction | TarmacError;

function notLeft(): TarmacError {
  const reason = 'This model predicts once a flight has left, and no departure is known for this one.';
  return new TarmacError('not_found', reason, { fix: 'Push its departure as an event, or use a model with a lead.' });
}

/** As yet without reasons. */
function predictionsOf(model: Model, questions: readonly Question[], block: Block): Outcome[] {
  const warningsOf = warningsFor(model);
  return answersOf(model, block).map((answer, row) => {
    if (Number.isNaN(block.facts.t[row])) return notLeft();
    const question = questions[row]!;
    const known = knownOf(block, row, question);
    return Object.assign(answer, {
      reasons: [],
      model_id: model.id,
      sched_dep_utc: instantText(question.flight.departs),
      sched_arr_utc: instantText(block.facts.arr_at[row]!),
      known,
      warnings: warningsOf(question, known, block.facts.all_coverage[row]!),
    });
  });
}

async function addReasons(
  model: Model,
  questions: readonly Question[],
  { raw, knowledge, told }: Block,
  outcomes: readonly Outcome[],
): Promise<void> {
  const rows = [...questions.keys()].filter(
    (row) => questions[row]!.reasons && !(outcomes[row] instanceof TarmacError),
  );
  if (rows.length === 0) return;
  const routes = rows
    .map((row) => questions[row]!.flight)
    .map(({ origin, dest }) => ({ origin: origin.code, dest: dest.code }));
  const wanted = {
    raw: takeRows(raw, rows),
    knowledge: Uint8Array.from(take(knowledge, rows)),
    told: Uint8Array.from(take(told, rows)),
  };
  const reasons = await reasonsFor(model, wanted, routes);
  rows.forEach((row, index) => ((outcomes[row] as Prediction).reasons = reasons[index]!));
}

/** Every answer is made here, whether a file, flags or a call asked for it. It takes up to `Evaluator.BLOCK` questions. */
export async function answerBlock(
  reader: BlockReader,
  questions: readonly Question[],
  given?: RowValues,
): Promise<Outcome[]> {
  const block = reader.read(questions, given);
  const outcomes = predictionsOf(reader.model, questions, block);
  await addReasons(reader.model, questions, block, outcomes);
  return outcomes;
}
