// Some files write 00:00 and 0 for what never happened. A flight can also leave at midnight, or on time, so a zero is
// taken for a blank only where the rest of its row shows that.

const isZero = (column: string): string => `coalesce(${column}, 0) = 0`;
/** A flight that is on time at 00:00 was due then. */
const contradicts = (end: 'dep' | 'arr'): string => `(${end}_delay_min = 0 AND sched_${end}_time % 2400 <> 0)`;

/** A query over `table` with such zeros as nulls. `always` is for a layout that writes midnight as 24:00. */
export function withoutZeros(table: string, always: boolean): string {
  const grounded = `${always} OR cancelled = 1 OR elapsed_min = 0 OR (dep_time = 0 AND arr_time = 0)`;
  const noDeparture = `dep_time = 0 AND ${isZero('dep_delay_min')} AND (${grounded} OR ${contradicts('dep')})`;
  const noArrival = `${isZero('arr_delay_min')} AND (elapsed_min = 0
    OR (arr_time = 0 AND (${grounded} OR diverted = 1 OR ${contradicts('arr')})) OR (${noDeparture} AND ${isZero('arr_time')}))`;
  const blanked = (condition: string, columns: string[]): string[] =>
    columns.map((column) => `CASE WHEN ${condition} THEN nullif(${column}, 0) ELSE ${column} END AS ${column}`);
  const columns = [
    ...blanked('no_departure', ['dep_time', 'dep_delay_min', 'dep_late_min', 'taxi_out_min']),
    ...blanked('no_arrival', [
      'arr_time',
      'arr_delay_min',
      'arr_late_min',
      'taxi_in_min',
      'air_time_min',
      'elapsed_min',
    ]),
  ];
  return `SELECT * EXCLUDE (no_departure, no_arrival) REPLACE (${columns.join(', ')})
    FROM (SELECT *, ${noDeparture} AS no_departure, ${noArrival} AS no_arrival FROM ${table})`;
}
