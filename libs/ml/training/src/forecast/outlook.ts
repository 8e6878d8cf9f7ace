import { type Calibration, compileEncoder, logit, mean, type Predictor, UNCALIBRATED } from '@tarmac/learning';
import type { Bundle, OutlookStages } from '@tarmac/models';
import { levelOf } from '../rows/knowledge';
import type { Rows } from '../rows/read';
import { type RowPlan, trainingAndValidation } from '../steps/split';
import type { Training } from '../training';
import { type ForecastTables, readExamples } from './examples';
import { growTrees } from './heads';
import { blankColumns, columnOf, columnsWhere } from './mixing';

const MOST_ROWS = 150_000;
const TREES = { rounds: 40, params: { max_depth: 3, eta: 0.2, min_child_weight: 100, colsample_bytree: 0.5 } };

/** With fewer training days than this, the months to come may be of a season that was never seen. */
const YEAR = 365;
/** These would tell the trees which of the training days a row is from. */
const DATING = ['history_age', 'days_from_holiday', 'lead_time'];

/** About the share of US flights that are late over many years. */
const LONG_RUN_SHARE = 0.2;
/** How far the log-odds of an unseen season are drawn toward that, and the most by which their level moves. */
const DOUBT = 0.25;
const MOST_SHIFT = 0.12;

/** Each row's late share among the rows of the same key. */
function sharesBy(keys: Float32Array, labels: Float32Array): Float32Array {
  const tallies = new Map<number, { rows: number; late: number }>();
  keys.forEach((key, row) => {
    const tally = tallies.get(key) ?? tallies.set(key, { rows: 0, late: 0 }).get(key)!;
    tally.rows++;
    tally.late += labels[row]!;
  });
  return keys.map((key) => Math.min(0.98, Math.max(0.02, tallies.get(key)!.late / tallies.get(key)!.rows)));
}

/** Weights under which every day is as late as any other, but for half of its weekday's difference. */
function evenDays({ days, labels }: Rows): Float32Array {
  const [byDay, byWeekday, overall] = [
    sharesBy(days, labels),
    sharesBy(
      days.map((day) => day % 7),
      labels,
    ),
    mean(labels),
  ];
  return labels.map((late, row) => {
    const wanted = (byWeekday[row]! + overall) / 2;
    return late ? wanted / byDay[row]! : (1 - wanted) / (1 - byDay[row]!);
  });
}

function lineForUnseenSeason(lateShare: number): Calibration {
  const level = logit(lateShare);
  const shift = Math.min(MOST_SHIFT, Math.max(-MOST_SHIFT, DOUBT * (logit(LONG_RUN_SHARE) - level)));
  return { slope: 1 - DOUBT, intercept: DOUBT * level + shift };
}

/** Small trees for a flight of which only the schedule and an old history are known. They learn from such histories. */
export async function learnOutlook(
  training: Training,
  plan: RowPlan,
  bundle: Bundle,
  tables: ForecastTables,
): Promise<[Predictor, OutlookStages]> {
  const { features, encoder } = bundle;
  const part = trainingAndValidation(plan);
  const rows = await readExamples(training, tables.gaps, { inputs: bundle, part, most: MOST_ROWS });
  const seenSeasons = plan.train.days >= YEAR;
  const hidden = columnsWhere(
    features,
    (feature) =>
      levelOf(feature) > 0 ||
      ['aircraft', 'network'].includes(feature.group) ||
      (!seenSeasons && DATING.includes(feature.name)),
  );
  blankColumns(rows.inputs, hidden);
  const train = {
    ...rows,
    inputs: compileEncoder(encoder)(rows.inputs),
    weights: seenSeasons ? undefined : evenDays(rows),
  };
  const trees = await growTrees(training, { train, categorical: encoder.map(({ categorical }) => categorical) }, TREES);
  const line = seenSeasons || !training.recipe.model.calibrate ? UNCALIBRATED : lineForUnseenSeason(mean(rows.labels));
  return [trees, { ageColumn: columnOf(features, 'history_age'), line }];
}
