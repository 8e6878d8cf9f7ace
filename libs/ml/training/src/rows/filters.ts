import { duckDbDialect } from '@tarmac/engine/sql';
import type { FeatureInfo } from '@tarmac/features';
import { delayColumn } from '@tarmac/models';
import { momentOf, type Recipe } from '@tarmac/models/recipes';
import type { Training } from '../training';
import { draw, drawnWithin } from './draw';

/** A test that rows must pass. Its SQL is read alike by every engine. */
export interface Filter {
  /** Why a row that fails is left out. */
  readonly reason: string;
  readonly keep: string;
  /** Validation and test rows are not put to it. */
  readonly trainingOnly?: boolean;
}

export function allOf(tests: readonly string[]): string {
  return tests.map((test) => `(${test})`).join(' AND ') || 'true';
}

export function passing(filters: readonly Filter[]): string {
  return allOf(filters.map(({ keep }) => keep));
}

function present(filters: readonly [reason: string, keep: string | false | null][]): Filter[] {
  return filters.flatMap(([reason, keep]) => (keep ? { reason, keep } : []));
}

function leftLate({ rows }: Recipe): [string, string | false] {
  const least = rows.min_dep_delay_min;
  return ['left earlier than rows.min_dep_delay_min', least !== null && `dep_delay_min >= ${least}`];
}

/** The filters by carrier and airport. */
export function codeFilters({ rows }: Recipe): Filter[] {
  // A recipe's codes hold no quote or backslash, so every engine writes them alike.
  const among = (codes: readonly string[], ...columns: string[]): string | false =>
    codes.length > 0 &&
    columns.map((column) => `${column} IN (${codes.map(duckDbDialect.text).join(', ')})`).join(' AND ');
  return present([
    ['not among rows.carriers', among(rows.carriers, 'carrier')],
    ['not among rows.origins', among(rows.origins, 'origin')],
    ['not among rows.dests', among(rows.dests, 'dest')],
    ['not among rows.airports', among(rows.airports, 'origin', 'dest')],
  ]);
}

/** The flights that the question is asked of. These filters touch every part. */
export function populationFilters(recipe: Recipe): Filter[] {
  const { rows, target } = recipe;
  const gone = momentOf(recipe.lead).kind !== 'lead';
  const others = present([
    ['before rows.from', rows.from && `flight_date >= DATE '${rows.from}'`],
    ['after rows.to', rows.to && `flight_date <= DATE '${rows.to}'`],
    ['cancelled', target.kind !== 'cancelled' && 'NOT cancelled'],
    ['diverted', target.kind !== 'cancelled' && target.event === 'arrival' && 'NOT diverted'],
    ['did not leave late', target.kind === 'recovery' && 'dep_delay_min > 0'],
    ['outcome not recorded', 'label IS NOT NULL'],
    [`time of ${recipe.lead === 'gate' ? 'departure' : 'take-off'} not recorded`, gone && 'predicted_utc IS NOT NULL'],
    ...(gone ? [leftLate(recipe)] : []),
    ['outside rows.fraction', rows.fraction < 1 && drawnWithin(draw(recipe, 'fraction'), rows.fraction)],
  ]);
  return [...codeFilters(recipe), ...others];
}

/** Tukey's fences. */
async function fences({ session, recipe }: Training, where: string): Promise<string | null> {
  const [delay, reach] = [delayColumn(recipe.target), recipe.rows.outliers];
  if (reach === null) return null;
  const { quartiles } = await session.one<{ quartiles: [number, number] | null }>(
    `SELECT quantile_cont(${delay}, [0.25, 0.75]) AS quartiles FROM examples WHERE ${where}`,
  );
  if (!quartiles) return null;
  const [low, high] = quartiles;
  return `${delay} BETWEEN ${Math.ceil(low - reach * (high - low))} AND ${Math.floor(high + reach * (high - low))}`;
}

/** An input that few rows have, such as a gust, would take nearly all rows with it, so only the usual ones count. */
async function completeness(
  { session, recipe }: Training,
  features: readonly FeatureInfo[],
  where: string,
): Promise<string | null> {
  const dropsReadings = recipe.features.readings.missing === 'drop';
  const names = features
    .filter(({ reading }) => recipe.rows.complete || (reading && dropsReadings))
    .map(({ name }) => name);
  if (names.length === 0) return null;
  const { usual } = await session.one<{ usual: boolean[] }>(
    `SELECT [${names.map((name) => `2 * count(${name}) > count(*)`).join(', ')}] AS usual FROM examples WHERE ${where}`,
  );
  return allOf(names.filter((_, index) => usual[index]).map((name) => `${name} IS NOT NULL`));
}

/** Filters by what became of a flight, or by gaps in its inputs. Their bounds are learnt from the rows of `where`. */
export async function cleaningFilters(
  training: Training,
  features: readonly FeatureInfo[],
  where: string,
): Promise<Filter[]> {
  const { recipe } = training;
  const { rows, target } = recipe;
  const delay = delayColumn(target);
  const filters = present([
    ...(momentOf(recipe.lead).kind === 'lead' ? [leftLate(recipe)] : []),
    ['delay under rows.min_delay_min', rows.min_delay_min !== null && `${delay} >= ${rows.min_delay_min}`],
    ['delay over rows.max_delay_min', rows.max_delay_min !== null && `${delay} <= ${rows.max_delay_min}`],
    [
      `late through causes outside ${target.causes}`,
      target.causes !== 'D4' && `${delay} < ${target.threshold_min} OR label = 1`,
    ],
    ['delay is an outlier', await fences(training, where)],
    ['an input is missing', await completeness(training, features, where)],
  ]);
  return filters.map((filter) => ({ ...filter, trainingOnly: rows.scope === 'training' }));
}
