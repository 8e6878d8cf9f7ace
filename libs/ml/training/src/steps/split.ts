import { TarmacError } from '@tarmac/core';
import type { FeatureInfo } from '@tarmac/features';
import { type Part, PARTS } from '@tarmac/models';
import { taskOf } from '@tarmac/models/recipes';
import type { ReasonCount } from '@tarmac/reports';
import { countOf } from '../notes';
import { planSplit, type Split } from '../rows/cuts';
import { allOf, cleaningFilters, type Filter, passing, populationFilters } from '../rows/filters';
import { presamplingFilters } from '../rows/strata';
import type { Training } from '../training';

export interface PartPlan {
  /** SQL that is true of the part's rows in `examples`. */
  readonly where: string;
  readonly rows: number;
  /** The first and last flight dates, and how many there are. */
  readonly from: string;
  readonly to: string;
  readonly days: number;
  readonly meanLabel: number;
}

/** Which rows are used for what, as SQL that every engine reads. */
export interface RowPlan {
  readonly train: PartPlan;
  readonly validation?: PartPlan;
  readonly test: PartPlan;
  readonly excluded: readonly ReasonCount[];
  readonly withinDay: boolean;
}

/** All the rows before the test, as one part. */
export function trainingAndValidation({ train, validation }: RowPlan): PartPlan {
  if (!validation) return train;
  return { ...train, where: `((${train.where}) OR (${validation.where}))`, rows: train.rows + validation.rows };
}

const FEWEST_TRAINING_ROWS = 20;
const FEW_TEST_ROWS = 1000;

/** A row's fate is the first filter that it fails, or else its part. */
function fateSql(filters: readonly Filter[], { parts }: Split): string {
  const dropped = filters.map(({ reason, keep, trainingOnly }) => {
    const fails = allOf([`NOT coalesce(${keep}, false)`, ...(trainingOnly ? [parts.train] : [])]);
    return `WHEN ${fails} THEN '${reason}'`;
  });
  return `CASE ${dropped.join(' ')} ${PARTS.map((part) => `WHEN ${parts[part]} THEN '${part}'`).join(' ')} END`;
}

function tooFew(
  train: PartPlan | undefined,
  test: PartPlan | undefined,
  excluded: readonly ReasonCount[],
): TarmacError {
  const left = excluded.map(({ reason, rows }) => `${countOf(rows)} ${reason}`).join('; ');
  const counts = `There are ${train?.rows ?? 0} flights to train on and ${test?.rows ?? 0} to test on`;
  return new TarmacError(
    'invalid_input',
    `${counts}, and a model needs at least ${FEWEST_TRAINING_ROWS} and 1.${left && ` Left out: ${left}.`}`,
    { fix: "Ingest more flights, or loosen the recipe's `rows` and `split`." },
  );
}

function checkClasses({ recipe }: Training, { rows, meanLabel }: PartPlan): void {
  if (taskOf(recipe.target) === 'regression' || (meanLabel > 0 && meanLabel < 1)) return;
  throw new TarmacError(
    'invalid_input',
    `The answer is ${meanLabel ? 'yes' : 'no'} for all of the ${rows} training flights, so there is nothing to learn.`,
    { fix: 'Ingest more flights, or choose another target.kind or target.threshold_min.' },
  );
}

async function filtersAndSplit(training: Training, features: readonly FeatureInfo[]): Promise<[Filter[], Split]> {
  const population = populationFilters(training.recipe);
  const cuts = await planSplit(training, passing(population));
  const learntFrom = [passing(population), ...(training.recipe.rows.scope === 'training' ? [cuts.parts.train] : [])];
  const filters = [...population, ...(await cleaningFilters(training, features, allOf(learntFrom)))];
  const everywhere = filters.filter(({ trainingOnly }) => !trainingOnly);
  return [[...filters, ...(await presamplingFilters(training, passing(everywhere)))], cuts];
}

function warnOfFewRows({ notes }: Training, { withinDay, test }: RowPlan): void {
  if (withinDay) notes.warn('There are too few days to split by whole days, so a day is cut at a time of departure.');
  if (test.rows < FEW_TEST_ROWS) notes.warn(`With ${countOf(test.rows)} test rows, the metrics are rough.`);
}

/** Decides of every row whether it is for training, validation or the test, or is left out. It reads none of them. */
export async function split(training: Training, features: readonly FeatureInfo[]): Promise<RowPlan> {
  const [filters, cuts] = await filtersAndSplit(training, features);
  // A decimal sum is exact, so the mean does not depend on the order in which threads finish.
  const fates = await training.session.all<Omit<PartPlan, 'where'> & { fate: string }>(`
    SELECT ${fateSql(filters, cuts)} AS fate, count(*) AS rows, min(flight_date) AS "from",
      max(flight_date) AS "to", count(DISTINCT flight_date) AS days,
      sum(CAST(label AS DECIMAL(18, 6))) / count(*) AS "meanLabel"
    FROM examples GROUP BY 1 ORDER BY 2 DESC, 1`);
  const [train, validation, test] = PARTS.map((part: Part): PartPlan | undefined => {
    const found = fates.find(({ fate }) => fate === part);
    const own = filters.filter(({ trainingOnly }) => part === 'train' || !trainingOnly);
    return found && { ...found, where: allOf([cuts.parts[part], passing(own)]) };
  });
  const excluded = fates.flatMap(({ fate, rows }) =>
    PARTS.some((part) => part === fate) ? [] : { reason: fate, rows },
  );
  if (!train || train.rows < FEWEST_TRAINING_ROWS || !test) throw tooFew(train, test, excluded);
  checkClasses(training, train);
  const plan = { train, validation, test, excluded, withinDay: cuts.withinDay };
  warnOfFewRows(training, plan);
  return plan;
}
