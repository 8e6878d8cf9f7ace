import { setImmediate as nextTurn } from 'node:timers/promises';
import type * as api from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import {
  DAY,
  type FlightQuery,
  instantText,
  type LivePredictor,
  predictConnection,
  type Prediction,
} from '@tarmac/predict';
import type { Standing } from './changes';
import { minuteOf } from './clock';
import type { Scheduled } from './schedule';
import type { Subject } from './subjects';

/** Callers' questions get their turn after so many flights. */
const SLICE = 64;

/** The model's answer about a subject. */
export interface Reading extends Standing {
  /** One for each leg. None if there is an error. */
  readonly predictions: readonly api.Prediction[];
  readonly connection?: api.ConnectionPrediction;
  readonly error?: TarmacError;
}

type Answer = Omit<Reading, 'times'>;

const onWire = (prediction: Prediction): api.Prediction => ({ ...prediction, odds: prediction.odds ?? {} });

/** An instant to come is read as now. With none, a flight of the past would be answered as it stood before it left. */
function queryOf({ flight }: Scheduled, live: LivePredictor): FlightQuery {
  return { ...flight, as_of: instantText(minuteOf(live) + DAY) };
}

function outlookOf(prediction: api.Prediction): api.Outlook {
  const { probability: late, cancel_probability: cancelled = 0, status } = prediction;
  if (status === 'cancelled' || status === 'diverted') return { status, risk: 1 };
  const delay = prediction.median_min ?? prediction.delay_min;
  return {
    status,
    risk: late === undefined ? undefined : cancelled + (1 - cancelled) * late,
    delay_min: delay === undefined ? undefined : Math.round(delay),
  };
}

function flightAnswer(outcome: Prediction | TarmacError): Answer {
  if (outcome instanceof TarmacError) return { predictions: [], error: outcome };
  const prediction = onWire(outcome);
  return { outlook: outlookOf(prediction), predictions: [prediction] };
}

async function connectionAnswer(live: LivePredictor, subject: Subject, reasons: boolean): Promise<Answer> {
  const [one, two] = subject.legs.map((leg) => ({ ...queryOf(leg, live), reasons }));
  const query = { first: one!, second: two!, min_connection_min: subject.min_connection_min };
  try {
    const answer = await predictConnection(live, query);
    const [first, second] = [onWire(answer.first), onWire(answer.second)];
    const outlook = { ...outlookOf(first), risk: 1 - answer.probability, onward_status: second.status };
    return { outlook, predictions: [first, second], connection: { ...answer, first, second } };
  } catch (error) {
    if (error instanceof TarmacError && error.exitStatus === 2) return { predictions: [], error };
    throw error;
  }
}

/** Asks about each subject as of now. What several watches share is asked once. */
export async function readingsOf(
  live: LivePredictor,
  subjects: readonly Subject[],
  reasons: boolean,
): Promise<Reading[]> {
  const names = subjects.map(({ legs, min_connection_min }) => JSON.stringify([legs, min_connection_min]));
  const distinct = [...new Map(subjects.map((subject, at) => [names[at]!, subject]))];
  const answers = new Map<string, Answer>();
  for (let start = 0; start < distinct.length; start += SLICE) {
    const slice = distinct.slice(start, start + SLICE);
    const single = slice.filter(([, { legs }]) => legs.length === 1);
    const flights = single.map(([, { legs }]) => queryOf(legs[0]!, live));
    (await live.predict(flights, { reasons })).forEach((each, at) => answers.set(single[at]![0], flightAnswer(each)));
    for (const [name, subject] of slice) {
      if (answers.has(name)) continue;
      answers.set(name, await connectionAnswer(live, subject, reasons));
      await nextTurn();
    }
    await nextTurn();
  }
  return subjects.map(({ legs }, at) => ({
    ...answers.get(names[at]!)!,
    times: legs.map(({ flight }) => flight.sched_dep_time),
  }));
}
