import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import { type Calibration, fitCalibration, type Predictor, UNCALIBRATED } from '@tarmac/learning';
import type { Inputs } from '@tarmac/models';
import { allOf, codeFilters, passing, populationFilters } from '../rows/filters';
import { sampleAtLevel } from '../rows/knowledge';
import { counted } from '../rows/read';
import { trustIn } from '../steps/calibrate';
import type { PartPlan, RowPlan } from '../steps/split';
import type { Training } from '../training';
import { type Examples, type ForecastTables, readMixed } from './examples';
import { categoricalOf, growTrees, SMALL } from './heads';
import { blankColumns, columnsWhere } from './mixing';

const FEWEST_CANCELLATIONS = 100;
const MOST_ROWS = { train: 240_000, validation: 60_000 };
const TREES = { rounds: 40, params: { ...SMALL.params, min_child_weight: 5 } };

/** Trees for the odds of a cancellation and a line for each level of knowledge, where there are enough to learn from. */
export async function learnCancellation(
  late: Training,
  plan: RowPlan,
  schema: Inputs,
  tables: ForecastTables,
): Promise<[Predictor, Calibration[]] | []> {
  const recipe = { ...late.recipe, target: { ...late.recipe.target, kind: 'cancelled' as const } };
  const daysOf = ({ from, to }: PartPlan): string => `flight_date BETWEEN DATE '${from}' AND DATE '${to}'`;
  const cancelled = await counted(late, {
    ...plan.train,
    where: allOf([daysOf(plan.train), 'cancelled', passing(codeFilters(recipe))]),
  });
  if (recipe.split.method !== 'time' || plan.withinDay || cancelled.rows < FEWEST_CANCELLATIONS) {
    late.notes.note(
      `The forecast has no odds of cancellation: that takes whole training days with ${FEWEST_CANCELLATIONS} cancelled flights.`,
    );
    return [];
  }
  const read = async (days: PartPlan, most: number): Promise<Examples> => {
    const part = { ...days, where: allOf([daysOf(days), passing(populationFilters(recipe))]) };
    const rows = await readMixed({ ...late, recipe }, tables, { inputs: schema, part, most });
    // BTS leaves the tail number of many cancelled flights blank, so anything known of the aircraft would betray them.
    blankColumns(
      rows.inputs,
      columnsWhere(schema.features, ({ group }) => group === 'aircraft'),
    );
    return rows;
  };
  const train = await read(plan.train, MOST_ROWS.train);
  const validation = plan.validation && (await read(plan.validation, MOST_ROWS.validation));
  const predictor = await growTrees(late, { train, validation, categorical: categoricalOf(schema) }, TREES);
  const lines = KNOWLEDGE_LEVELS.map((_, level) => {
    if (!validation || !recipe.model.calibrate) return UNCALIBRATED;
    const { inputs, labels } = sampleAtLevel(validation, schema.features, level);
    return fitCalibration(predictor.predict(inputs), labels, UNCALIBRATED, trustIn(recipe, validation, train));
  });
  return [predictor, lines];
}
