import { TarmacError } from '@tarmac/core';
import type { Session } from '@tarmac/engine';
import { coveredBy, type Feed, spanOf } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import { type Prediction, TableScorer } from '@tarmac/predict';
import { type Columns, columnsOf } from './columns';
import { askConnections, type PairRows } from './connections';
import { batchesOf, datesOf, type Day, type Fold, onDays } from './folds';
import type { Groups } from './groups';
import { defineKnown } from './tables';

/** What is read of each answer. */
const ANSWERS = {
  answer: ({ probability, delay_min, elapsed_ratio }: Prediction) => probability ?? delay_min ?? elapsed_ratio,
  odds_15: ({ odds }: Prediction) => odds?.[15],
  odds_30: ({ odds }: Prediction) => odds?.[30],
  odds_60: ({ odds }: Prediction) => odds?.[60],
  odds_120: ({ odds }: Prediction) => odds?.[120],
  median_min: ({ median_min }: Prediction) => median_min,
  p90_min: ({ p90_min }: Prediction) => p90_min,
  cancel_probability: ({ cancel_probability }: Prediction) => cancel_probability,
};
const ANSWER_NAMES = Object.keys(ANSWERS) as (keyof typeof ANSWERS)[];

/** The columns of `asked` that travel beside the answers. No model sees them. The scorer adds `day`. */
const FACTS = [
  ...['day', 'slice', 'covered', 'target', 'delay', 'was_cancelled', 'lookup', 'usual', 'usual_cancelled'],
  ...['usual_15', 'usual_30', 'usual_60', 'usual_120', 'usual_median_min', 'usual_p90_min'],
] as const;

export type FlightRows = Columns<(typeof FACTS)[number] | keyof typeof ANSWERS | 'positive'>;

/** Who asks, and what. */
export interface Caller {
  readonly session: Session;
  readonly model: Model;
  readonly feed: Feed;
  /** Absent for the model's own moment. */
  readonly lead: number | undefined;
  readonly groups: Groups;
}

export interface Answered {
  readonly flights: FlightRows[];
  readonly pairs: PairRows[];
}

/** Defines `asked`: some days of `subjects`, with only the tail numbers that the feed has. */
function defineAsked({ session, feed, groups }: Caller, days: readonly Day[]): Promise<void> {
  const sql = `
    SELECT * REPLACE (CASE WHEN ${!feed.noTails} THEN tail_number END AS tail_number),
      ${groups.sql} AS slice,
      CAST(${coveredBy(feed)} AS INTEGER) AS covered, CAST(cancelled AS INTEGER) AS was_cancelled
    FROM subjects WHERE ${onDays(days)}`;
  return session.define({ name: 'asked', sql, view: true });
}

async function askFlights({ session, model, lead }: Caller, scorer: TableScorer): Promise<FlightRows[]> {
  const threshold = model.manifest.threshold ?? NaN;
  const parts: FlightRows[] = [];
  for await (const { outcomes, values } of scorer.score(session, {
    subjects: 'asked',
    lead_min: lead,
    values: FACTS,
  })) {
    // A model of the gate has no answer for a flight whose departure the feed does not show.
    const answers = columnsOf(ANSWER_NAMES, (name) =>
      Float32Array.from(outcomes, (each) => (each instanceof TarmacError ? NaN : (ANSWERS[name](each) ?? NaN))),
    );
    const positive = answers.answer.map((answer) => Number(answer >= threshold));
    parts.push({ ...columnsOf(FACTS, (_, index) => Float32Array.from(values[index]!)), ...answers, positive });
  }
  return parts;
}

/** Asks about every flight of a fold, and some connections, through the code that answers callers. */
export async function askFold(caller: Caller, fold: Fold): Promise<Answered> {
  const { session, model, feed, lead } = caller;
  const connects = model.forecaster && model.manifest.recipe.target.event === 'arrival';
  const { moment } = model.spec.settings;
  const answered: Answered = { flights: [], pairs: [] };
  await defineKnown(session, fold, feed);
  for (const days of batchesOf(fold)) {
    await defineAsked(caller, days);
    const span = spanOf(...datesOf(days), lead === undefined ? moment : { kind: 'lead', minutes: lead });
    const scorer = await TableScorer.load(session, model, span, { statusLateBy: feed.lateMinutes });
    answered.flights.push(...(await askFlights(caller, scorer)));
    if (connects && moment.kind === 'lead')
      answered.pairs.push(...(await askConnections(session, scorer, lead ?? moment.minutes)));
  }
  return answered;
}
