import { TarmacError } from '@tarmac/core';
import { take, takeRows } from '@tarmac/learning';
import type { Model } from '@tarmac/models';
import type { Delays } from '../news/delays';
import { newsWarnings, statusReason } from '../news/explain';
import type { FlightNews } from '../news/flight-news';
import { follow } from '../news/follow';
import { type Prior, priorsOf } from '../news/priors';
import { instantText } from '../question/fields';
import type { Question } from '../question/question';
import type { Block, BlockReader } from './block-reader';
import type { RowValues } from './completion';
import { knownOf } from './known';
import type { Prediction } from './prediction';
import { MOST_REASONS, reasonsFor } from './reasons';
import { warningsFor } from './warnings';

export type Outcome = Prediction | TarmacError;

const delaysBehind = new WeakMap<Prediction, () => Delays | undefined>();

/** The whole distributions behind an answer of a forecast. There are none for a flight that will not arrive. */
export function delaysOf(prediction: Prediction): Delays | undefined {
  return delaysBehind.get(prediction)?.();
}

/** Whether the answer rests on the flight's status. A model that predicts at the gate has its say until the flight is in. */
function isSettled({ spec }: Model, { status }: Prediction): boolean {
  if (status === 'departed') return spec.settings.moment.kind === 'lead';
  return status !== 'scheduled' && status !== 'delayed';
}

function notLeft(): TarmacError {
  const reason = 'This model predicts once a flight has left, and no departure is known for this one.';
  return new TarmacError('not_found', reason, { fix: 'Push its departure as an event, or use a model with a lead.' });
}

/** With no reason yet but the flight's own news. */
function predictionOf(model: Model, question: Question, block: Block, row: number, prior: Prior): Outcome {
  const news = block.news[row];
  if (Number.isNaN(block.facts.t[row]) && news?.stage !== 'cancelled') return notLeft();
  const followed = news && follow(model, news, prior);
  const reason = question.reasons && followed && statusReason(news, prior.answer, followed);
  const known = knownOf(block, row, question);
  const prediction: Prediction = Object.assign(followed?.answer ?? prior.answer, {
    status: followed?.status ?? 'scheduled',
    reasons: reason ? [reason] : [],
    model_id: model.id,
    sched_dep_utc: instantText(question.flight.departs),
    sched_arr_utc: instantText(block.facts.arr_at[row]!),
    known,
    warnings: [],
  });
  if (!isSettled(model, prediction))
    prediction.warnings = warningsFor(model)(question, known, block.facts.feed_heard[row]!);
  if (followed) prediction.warnings.push(...newsWarnings(news, followed));
  if (model.forecaster && !question.figuresOnly)
    delaysBehind.set(prediction, followed ? () => followed.delays : prior.delays);
  return prediction;
}

async function addReasons(
  model: Model,
  questions: readonly Question[],
  { raw, knowledge, told }: Block,
  outcomes: readonly Outcome[],
): Promise<void> {
  const rows = [...outcomes.entries()].flatMap(([row, outcome]) =>
    questions[row]!.reasons && !(outcome instanceof TarmacError) && !isSettled(model, outcome) ? row : [],
  );
  if (rows.length === 0) return;
  const flights = rows.map((row) => questions[row]!.flight);
  const routes = flights.map(({ origin, dest }) => ({ origin: origin.code, dest: dest.code }));
  const wanted = {
    raw: takeRows(raw, rows),
    knowledge: Uint8Array.from(take(knowledge, rows)),
    told: Uint8Array.from(take(told, rows)),
  };
  const reasons = await reasonsFor(model, wanted, routes);
  rows.forEach((row, index) => {
    const prediction = outcomes[row] as Prediction;
    prediction.reasons = [...prediction.reasons, ...reasons[index]!].slice(0, MOST_REASONS);
  });
}

/** Every answer is made here, whether a file, flags or a call asked for it. It takes up to `Evaluator.BLOCK` questions. */
export async function answerBlock(
  reader: BlockReader,
  questions: readonly Question[],
  pushed: FlightNews,
  given?: RowValues,
): Promise<Outcome[]> {
  const { model } = reader;
  const block = reader.read(questions, pushed, given);
  const outcomes = priorsOf(model, block).map((prior, row) => predictionOf(model, questions[row]!, block, row, prior));
  await addReasons(model, questions, block, outcomes);
  return outcomes;
}
