import { duckDbDialect } from '@tarmac/engine/sql';
import type { Calibration, Predictor } from '@tarmac/learning';
import type { Inputs } from '@tarmac/models';
import { examplesStep } from '../rows/examples';
import { allOf, passing, populationFilters } from '../rows/filters';
import type { PartPlan, RowPlan } from '../steps/split';
import type { Training } from '../training';
import { type Examples, mixKnowledge, readPart } from './examples';
import { growCancellation, linesByLevel } from './heads';

const FEWEST_CANCELLATIONS = 100;
const MOST_ROWS = 200_000;

/** BTS leaves the tail number of many cancelled flights blank, so anything known of the aircraft would betray them. */
function forgetAircraft({ inputs }: Examples, { features }: Inputs): void {
  features.forEach(({ group }, column) => {
    if (group !== 'aircraft') return;
    for (let at = column; at < inputs.values.length; at += inputs.columns) inputs.values[at] = NaN;
  });
}

/** Trees for the odds of a cancellation, where the training days have enough to learn from. It redefines `examples`. */
export async function learnCancellation(
  late: Training,
  plan: RowPlan,
  schema: Inputs,
): Promise<[Predictor, Calibration[]] | []> {
  const training = {
    ...late,
    recipe: { ...late.recipe, target: { ...late.recipe.target, kind: 'cancelled' as const } },
  };
  await training.session.define(examplesStep(training.recipe.target, duckDbDialect));
  const read = async (part: PartPlan): Promise<Examples> => {
    const days = `flight_date BETWEEN DATE '${part.from}' AND DATE '${part.to}'`;
    const where = allOf([days, passing(populationFilters(training.recipe))]);
    const rows = await readPart(training, schema, { ...part, where }, MOST_ROWS);
    forgetAircraft(rows, schema);
    return rows;
  };
  const train = training.recipe.split.method === 'time' && !plan.withinDay ? await read(plan.train) : undefined;
  if (!train || train.labels.reduce((sum, label) => sum + label, 0) < FEWEST_CANCELLATIONS) {
    late.notes.note(
      `The forecast has no odds of cancellation: that takes whole training days with ${FEWEST_CANCELLATIONS} cancelled flights.`,
    );
    return [];
  }
  mixKnowledge(train, schema.features, training.recipe.seed);
  const parts = { schema, train, validation: plan.validation && (await read(plan.validation)) };
  const predictor = await growCancellation(late, parts);
  return [predictor, linesByLevel(late, predictor, parts)];
}
