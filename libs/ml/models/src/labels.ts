import type { Dialect } from '@tarmac/engine/sql';
import type { Target } from './recipes/schema';

const CAUSE_COLUMNS = ['weather_delay_min', 'nas_delay_min'];

/** The column with the delay at the target's event. */
export function delayColumn({ event }: Target): string {
  return event === 'arrival' ? 'arr_delay_min' : 'dep_delay_min';
}

/** The columns of `flights` that must hold values for there to be any label. */
export function labelColumns(target: Target): string[] {
  if (target.kind === 'cancelled') return [];
  if (target.kind === 'late' || target.kind === 'minutes') {
    return [delayColumn(target), ...(target.causes === 'D4' ? [] : CAUSE_COLUMNS)];
  }
  return ['dep_delay_min', 'arr_delay_min', ...(target.kind === 'elapsed_ratio' ? ['sched_arr_utc'] : [])];
}

function causeTest({ causes, threshold_min }: Target): string {
  const [weather, nas] = CAUSE_COLUMNS.map((column) => `coalesce(${column}, 0)`);
  const others = ['carrier', 'security', 'late_aircraft'].map((cause) => `coalesce(${cause}_delay_min, 0)`);
  return {
    D1: `${weather} + ${nas} > 0 AND ${others.join(' + ')} = 0`,
    D2: `(${weather} > 0 OR ${nas} >= ${threshold_min})`,
    D3: `${weather} + ${nas} > 0`,
    D4: 'true',
  }[causes];
}

const flag = (test: string): string => `CASE WHEN ${test} THEN 1 ELSE 0 END`;

/**
 * SQL over the columns of `flights` for the label as a FLOAT, on any engine. It is null for a flight that has none:
 * one that was cancelled, has not flown yet or, for recovery, did not leave late.
 */
export function labelSql(target: Target, dialect: Dialect): string {
  const [delay, minutes] = [delayColumn(target), target.threshold_min];
  const scheduled = `(${dialect.epochMinutes('sched_arr_utc')} - ${dialect.epochMinutes('sched_dep_utc')})`;
  const flew = `NOT cancelled AND ${delay} IS NOT NULL`;
  const timed = `${flew} AND dep_delay_min IS NOT NULL`;
  const [known, value] = {
    late: [flew, flag(`${delay} >= ${minutes} AND ${causeTest(target)}`)],
    minutes: [flew, delay],
    recovery: [`${timed} AND dep_delay_min > 0`, flag(`arr_delay_min < ${minutes}`)],
    overrun: [timed, flag(`arr_delay_min - dep_delay_min > ${minutes}`)],
    elapsed_ratio: [`${timed} AND ${scheduled} > 0`, `1e0 + (arr_delay_min - dep_delay_min) / nullif(${scheduled}, 0)`],
    cancelled: ['cancelled OR diverted OR coalesce(dep_delay_min, arr_delay_min) IS NOT NULL', flag('cancelled')],
  }[target.kind];
  return `CAST(CASE WHEN ${known} THEN ${value} END AS FLOAT)`;
}
