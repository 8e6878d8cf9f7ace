import type { SqlStep } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import { labelSql } from '@tarmac/models';
import type { Target } from '@tarmac/models/recipes';

/**
 * The table `features` with a `label`, and the scheduled departure in minutes as `departure_at`. It holds all that the
 * engines spell differently, so that the SQL which filters and splits `examples` is the same text on each.
 */
export function examplesStep(target: Target, dialect: Dialect): SqlStep {
  const added = `${labelSql(target, dialect)} AS label, ${dialect.epochMinutes('sched_dep_utc')} AS departure_at`;
  return { name: 'examples', sql: `SELECT *, ${added} FROM features`, view: true };
}
