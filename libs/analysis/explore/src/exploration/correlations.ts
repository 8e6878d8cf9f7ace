import type { Session } from '@tarmac/engine';
import type { Correlations } from './exploration';
import { SAMPLE_ORDER } from './views';

/** Enough to fix a correlation to about two places. */
const MAX_ROWS = 200_000;

const MEASURES = ['arr_delay_min', 'dep_delay_min', 'taxi_out_min', 'taxi_in_min', 'air_time_min', 'distance_mi'];
const WEATHER = ['temp_c', 'wind_kt', 'gust_kt', 'visibility_mi', 'ceiling_ft', 'precip_mm'];
const COLUMNS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(MEASURES.map((name) => [name, name])),
  sched_elapsed_min: "date_diff('minute', sched_dep_utc, sched_arr_utc)",
  dep_hour: 'sched_dep_local // 100',
  weekday: 'isodow(flight_date)',
  month: 'month(flight_date)',
  ...Object.fromEntries(WEATHER.map((name) => [name, name])),
};

/** Columns that are empty or constant are left out. */
export async function correlationsOf(session: Session, flights: number): Promise<Correlations> {
  const names = Object.keys(COLUMNS);
  const values = names.map((name) => `CAST(${COLUMNS[name]} AS DOUBLE) AS ${name}`);
  // The sample of a scope is the low end of this hash, so its low digits are still as good as random.
  const sql = `SELECT ${values.join(', ')} FROM departures WHERE ${SAMPLE_ORDER} % ${flights} < ${MAX_ROWS}`;
  await session.define({ name: 'measured', sql });
  const { rows, varies } = await session.one<{ rows: number; varies: (boolean | null)[] }>(
    `SELECT count(*) AS rows, [${names.map((name) => `min(${name}) < max(${name})`).join(', ')}] AS varies FROM measured`,
  );
  const columns = names.filter((_, at) => varies[at]);
  const lists = columns.map(
    (a, at) =>
      `[${columns
        .slice(0, at + 1)
        .map((b) => `round(nullif(corr(${a}, ${b}), 'NaN'), 4)`)
        .join(', ')}]`,
  );
  const { lower } = await session.one<{ lower: (number | null)[][] }>(
    `SELECT count(*), [${lists.join(', ')}] AS lower FROM measured`,
  );
  const between = (a: number, b: number): number | null => lower[Math.max(a, b)]![Math.min(a, b)] ?? null;
  return { rows, columns, values: columns.map((_, a) => columns.map((_, b) => between(a, b))) };
}
