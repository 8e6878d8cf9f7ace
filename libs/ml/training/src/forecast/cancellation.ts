import { duckDbDialect } from '@tarmac/engine/sql';
import type { Calibration, Predictor } from '@tarmac/learning';
import type { Fitting } from '../fitting/fitting';
import type { Lesson } from '../learn';
import { examplesStep } from '../rows/examples';
import { allOf, passing, populationFilters } from '../rows/filters';
import type { PartPlan } from '../rows/plan';
import { type Examples, mixKnowledge, readPart } from './examples';
import { growCancellation, linesByLevel } from './heads';

const FEWEST_CANCELLATIONS = 100;
const MOST_ROWS = 200_000;

/** BTS leaves the tail number of many cancelled flights blank, so anything known of the aircraft would betray them. */
function forgetAircraft({ inputs }: Examples, { inputs: { features } }: Fitting): void {
  features.forEach(({ group }, column) => {
    if (group !== 'aircraft') return;
    for (let at = column; at < inputs.values.length; at += inputs.columns) inputs.values[at] = NaN;
  });
}

/** Trees for the odds of a cancellation, where the training days have enough to learn from. It redefines `examples`. */
export async function learnCancellation(
  { source: late, plan, notes }: Lesson,
  fitting: Fitting,
): Promise<[Predictor, Calibration[]] | []> {
  const source = { ...late, recipe: { ...late.recipe, target: { ...late.recipe.target, kind: 'cancelled' as const } } };
  await source.session.define(examplesStep(source.recipe.target, duckDbDialect));
  const read = async (part: PartPlan): Promise<Examples> => {
    const days = `flight_date BETWEEN DATE '${part.from}' AND DATE '${part.to}'`;
    const where = allOf([days, passing(populationFilters(source))]);
    const rows = await readPart(source, fitting.inputs, { ...part, where }, MOST_ROWS);
    forgetAircraft(rows, fitting);
    return rows;
  };
  const train = source.recipe.split.method === 'time' && !plan.withinDay ? await read(plan.train) : undefined;
  if (!train || train.labels.reduce((sum, label) => sum + label, 0) < FEWEST_CANCELLATIONS) {
    notes.note(
      `The forecast has no odds of cancellation: that takes whole training days with ${FEWEST_CANCELLATIONS} cancelled flights.`,
    );
    return [];
  }
  mixKnowledge(train, fitting.inputs.features, source.recipe.seed);
  const parts = { train, validation: plan.validation && (await read(plan.validation)) };
  const predictor = await growCancellation(fitting, parts);
  return [predictor, linesByLevel(fitting, predictor, parts)];
}
