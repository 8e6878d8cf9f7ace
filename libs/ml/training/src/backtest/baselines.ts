import type { Session } from '@tarmac/engine';
import type { Task } from '@tarmac/learning';
import { type Fold, onDays } from './folds';

export const ODDS_MINUTES = [15, 30, 60, 120] as const;
export const QUANTILES = { median_min: 0.5, p90_min: 0.9 } as const;

/** Each effect is what the earlier ones leave unexplained. It is shrunk as if its group had so many more flights at 0. */
const EFFECTS = [
  { key: 'sched_dep_local // 100', priorRows: 0 },
  { key: "concat_ws(' ', carrier, origin)", priorRows: 100 },
  { key: 'dest', priorRows: 100 },
  { key: "concat_ws(' ', carrier, flight_number)", priorRows: 100 },
];

/** A table's sum can leave the range of a probability. */
const LEAST_PROBABILITY = 0.005;

/** The flights of a query with `history`'s columns and `lookup`, the sum of the mean and the first `count` effects. */
function withLookup(flights: string, count: number): string {
  const effects = EFFECTS.slice(0, count);
  const joins = effects.map(({ key }, at) => `LEFT JOIN effect_${at} e${at} ON e${at}.key = ${key}`);
  const terms = effects.map((_, at) => `coalesce(e${at}.effect, 0)`);
  return `SELECT f.*, history.*, ${['usual', ...terms].join(' + ')} AS lookup
    FROM (${flights}) f CROSS JOIN history ${joins.join(' ')}`;
}

/**
 * Defines `subjects`: a fold's flights, with the guesses that its history gives with no model. `usual` is the mean of
 * the target, `usual_30` and its like are those of a forecast's other answers, and `lookup` is the lookup table's.
 */
export async function defineSubjects(session: Session, fold: Fold, task: Task): Promise<void> {
  const past = `FROM outcomes WHERE flight_date < DATE '${fold.cut}'`;
  const usual = [
    'avg(target) AS usual',
    'avg(CAST(cancelled AS INTEGER)) AS usual_cancelled',
    ...ODDS_MINUTES.map((minutes) => `avg(CAST(delay >= ${minutes} AS INTEGER)) AS usual_${minutes}`),
    ...Object.entries(QUANTILES).map(([name, share]) => `quantile_disc(delay, ${share}) AS usual_${name}`),
  ];
  await session.define({ name: 'history', sql: `SELECT ${usual.join(', ')} ${past}` });
  for (const [at, { key, priorRows }] of EFFECTS.entries()) {
    // Rounding hides the order in which threads add up.
    const sql = `SELECT ${key} AS key, round(sum(target - lookup) / (count(*) + ${priorRows}), 9) AS effect
      FROM (${withLookup(`${past} AND target IS NOT NULL`, at)}) GROUP BY 1`;
    await session.define({ name: `effect_${at}`, sql });
  }
  const bounded =
    task === 'classification' ? `greatest(${LEAST_PROBABILITY}, least(${1 - LEAST_PROBABILITY}, lookup))` : 'lookup';
  const flights = withLookup(`FROM outcomes WHERE ${onDays(fold.days)}`, EFFECTS.length);
  await session.define({ name: 'subjects', sql: `SELECT * REPLACE (${bounded} AS lookup) FROM (${flights})` });
}
