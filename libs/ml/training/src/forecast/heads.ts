import {
  type Calibration,
  fitCalibration,
  type FitRequest,
  type Predictor,
  rowsWhere,
  take,
  UNCALIBRATED,
} from '@tarmac/learning';
import { treeLearner, type TreeSettings } from '@tarmac/learning/xgboost';
import {
  type CurveLines,
  earlyScore,
  type Inputs,
  LATE_FROM,
  lateScore,
  type Scorer,
  STEPS,
  treeSettingsOf,
} from '@tarmac/models';
import type { Training } from '../training';
import { type Examples, someExamples } from './examples';
import { directionsOf } from './mixing';

/** The side questions have less to learn than lateness has, and every answer pays for their trees. */
export const SMALL = { rounds: 30, params: { max_depth: 4, eta: 0.2, min_child_weight: 100 } };
const MOST_ROWS = 100_000;

/** Grows trees by the recipe's settings, with some changed. */
export function growTrees(
  { recipe, signal }: Training,
  rows: Pick<FitRequest<TreeSettings>, 'train' | 'validation' | 'categorical' | 'directions'>,
  changes: TreeSettings,
): Promise<Predictor> {
  const usual = treeSettingsOf(recipe);
  const settings = { ...usual, ...changes, params: { ...usual.params, ...changes.params } };
  const task = settings.params['objective'] === 'binary:logistic' ? 'classification' : 'regression';
  return treeLearner.fit({ ...rows, task, settings, seed: recipe.seed, signal });
}

export const categoricalOf = ({ features }: Inputs): boolean[] => features.map(({ kind }) => kind === 'category');

const SIDES = {
  severity: {
    has: (delay: number) => delay >= LATE_FROM,
    label: (delay: number) => Math.log(delay / 45),
    score: (value: number) => value,
  },
  earliness: {
    has: (delay: number) => delay < LATE_FROM,
    label: (delay: number) => Math.max(delay, -45),
    score: earlyScore,
  },
};
type Side = keyof typeof SIDES;

function lineOf(
  scores: Float32Array,
  delays: Float32Array,
  among: (delay: number) => boolean,
  reaches: (delay: number) => boolean,
): Calibration {
  const rows = rowsWhere(delays.length, (row) => among(delays[row]!));
  return fitCalibration(
    take(scores, rows),
    take(delays, rows).map((delay) => Number(reaches(delay))),
    UNCALIBRATED,
    1,
  );
}

/** The lines of one side's steps. */
function stepLines(side: Side, scores: Float32Array, delays: Float32Array): Calibration[] {
  const past =
    (knot: number) =>
    (delay: number): boolean =>
      side === 'severity' ? delay >= knot : delay < knot;
  return STEPS.filter(({ to }) => SIDES[side].has(to)).map(({ from, to }) =>
    lineOf(scores, delays, past(from), past(to)),
  );
}

/** The trees for one side of being late, and the lines of that side's steps. */
export async function growSide(
  training: Training,
  side: Side,
  schema: Inputs,
  examples: Examples,
): Promise<[Predictor, Calibration[]]> {
  const { has, label, score } = SIDES[side];
  const { inputs, delays } = someExamples(
    examples,
    rowsWhere(examples.delays.length, (row) => has(examples.delays[row]!)).subarray(0, MOST_ROWS),
  );
  const predictor = await growTrees(
    training,
    {
      train: { inputs, labels: delays.map(label) },
      categorical: categoricalOf(schema),
      directions: directionsOf(schema.features),
    },
    { ...SMALL, params: { ...SMALL.params, objective: 'reg:squarederror' } },
  );
  return [predictor, stepLines(side, predictor.predict(inputs).map(score), delays)];
}

/** The curve of the departure delay, which needs no trees of its own. Undefined if the rows have no such delays. */
export function departureLines(lateness: Scorer, severity: Predictor, examples: Examples): CurveLines | undefined {
  const timed = rowsWhere(examples.delays.length, (row) => !Number.isNaN(examples.departureDelays[row]));
  if (timed.length === 0) return undefined;
  const { inputs, knowledge, departureDelays: delays } = someExamples(examples, timed.subarray(0, MOST_ROWS));
  const scores = lateness.score(inputs, knowledge).map(lateScore);
  return {
    late: lineOf(scores, delays, () => true, SIDES.severity.has),
    steps: [
      ...stepLines(
        'earliness',
        scores.map((score) => -score),
        delays,
      ),
      ...stepLines('severity', severity.predict(inputs), delays),
    ],
  };
}
