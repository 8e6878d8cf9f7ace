import { TarmacError } from '@tarmac/core';
import { type Knowledge, KNOWLEDGE_LEVELS } from '@tarmac/features';
import { take, takeRows } from '@tarmac/learning';
import type { Model } from '@tarmac/models';
import { type Answer, answersOf } from '../answers';
import { type Reason, reasonsFor } from '../reasons';
import { outOfDistributionCheck } from '../out-of-distribution';
import { instantText } from './fields';
import type { Block, Question } from './period';

export interface Prediction extends Answer {
  reasons: readonly Reason[];
  model_id: string;
  sched_dep_utc: string;
  /** From the query, the schedule, or what is usual on the route. */
  sched_arr_utc: string;
  /** What the answer knew, and how old that was. */
  known: {
    as_of: string;
    lead_min: number;
    level: Knowledge;
    origin_weather_age_min: number | undefined;
    dest_weather_age_min: number | undefined;
    operations_age_min: number | undefined;
  };
  /** Why this answer deserves less trust than most. */
  warnings: string[];
}

export interface Asked extends Question {
  readonly reasons: boolean;
}

const checksByModel = new WeakMap<Model, ReturnType<typeof outOfDistributionCheck>>();

function knownOf({ facts, knowledge }: Block, row: number, { flight }: Asked): Prediction['known'] {
  const level = knowledge[row]!;
  const age = (ages: Float64Array, needs: number): number | undefined =>
    level >= needs && ages[row]! >= 0 ? ages[row] : undefined;
  return {
    as_of: instantText(facts.t[row]!),
    lead_min: flight.departs - facts.t[row]!,
    level: KNOWLEDGE_LEVELS[level]!,
    origin_weather_age_min: age(facts.origin_report_age, 1),
    dest_weather_age_min: age(facts.dest_report_age, 1),
    operations_age_min: age(facts.operations_age, 2),
  };
}

function inboundWarnings({ spec, forecaster }: Model): string[] {
  if (!spec.names.includes('inbound_delay'))
    return ["The model's data had no inbound flights, so that delay is not used."];
  return forecaster ? [] : ['Only a forecast is trained on an inbound delay that a caller gives.'];
}

function notLeft(): TarmacError {
  return new TarmacError(
    'not_found',
    'This model predicts once a flight has left, and no departure is known for this one.',
    {
      fix: 'Push its departure as an event, or use a model with a lead.',
    },
  );
}

/** The predictions of a block, as yet without reasons. */
export function predictionsOf(model: Model, asked: readonly Asked[], block: Block): (Prediction | TarmacError)[] {
  if (!checksByModel.has(model)) checksByModel.set(model, outOfDistributionCheck(model));
  const warningsOf = checksByModel.get(model)!;
  return answersOf(model, block).map((answer, row) => {
    if (Number.isNaN(block.facts.t[row])) return notLeft();
    const { date, carrier, origin, dest, departs } = asked[row]!.flight;
    const warnings = warningsOf({ flight_date: date, carrier, origin: origin.code, dest: dest.code });
    if (block.told[row]) warnings.push(...inboundWarnings(model));
    return Object.assign(answer, {
      reasons: [],
      model_id: model.id,
      sched_dep_utc: instantText(departs),
      sched_arr_utc: instantText(block.facts.arr_at[row]!),
      known: knownOf(block, row, asked[row]!),
      warnings,
    });
  });
}

export async function addReasons(
  model: Model,
  asked: readonly Asked[],
  { raw, knowledge, told }: Block,
  predictions: readonly (Prediction | TarmacError)[],
): Promise<void> {
  const rows = [...asked.keys()].filter((row) => asked[row]!.reasons && !(predictions[row] instanceof TarmacError));
  if (rows.length === 0) return;
  const routes = rows.map((row) => ({ origin: asked[row]!.flight.origin.code, dest: asked[row]!.flight.dest.code }));
  const reasons = await reasonsFor(
    model,
    {
      raw: takeRows(raw, rows),
      knowledge: Uint8Array.from(take(knowledge, rows)),
      told: Uint8Array.from(take(told, rows)),
    },
    routes,
  );
  rows.forEach((row, index) => ((predictions[row] as Prediction).reasons = reasons[index]!));
}
