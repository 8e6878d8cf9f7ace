import { STATION_RADIUS_KM } from '@tarmac/airports';
import type { StageContext } from '@tarmac/engine';
import { attachTable, type Catalog, type Partition } from '@tarmac/engine/tables';
import type { Coverage } from './summary';

/** A flight has weather if there is a report in the clock hour of its scheduled time, or in the two before. */
const HOURS = 3;
const ENOUGH = 0.9;

interface Measured extends Coverage {
  /** Flights whose origin has a station at all. */
  readonly linked: number;
  readonly flight_dates: string | null;
  readonly weather_dates: string | null;
}

const span = (column: string): string =>
  `strftime(min(${column}), '%Y-%m-%d') || ' to ' || strftime(max(${column}), '%Y-%m-%d')`;
const hourOf = (instant: string): string => `epoch_ms(${instant}) // 3600000`;

const MEASURE = `
  WITH hours AS MATERIALIZED (
    SELECT DISTINCT station, hour + later AS hour
    FROM (SELECT DISTINCT station, ${hourOf('known_utc')} AS hour FROM weather), range(${HOURS}) t(later))
  SELECT count(*) AS flights, count(o.station) AS linked, count(oh.hour) AS origin_weather, count(dh.hour) AS dest_weather,
    ${span('flight_date')} AS flight_dates, (SELECT ${span('observed_utc')} FROM weather) AS weather_dates
  FROM flights f
  LEFT JOIN airports o ON o.airport = f.origin
  LEFT JOIN airports d ON d.airport = f.dest
  LEFT JOIN hours oh ON oh.station = o.station AND oh.hour = ${hourOf('sched_dep_utc')}
  LEFT JOIN hours dh ON dh.station = d.station AND dh.hour = ${hourOf('coalesce(sched_arr_utc, sched_dep_utc)')}`;

const monthNumber = (month: string): number => Number(month.slice(0, 4)) * 12 + Number(month.slice(5));

function near(partitions: readonly Partition[], months: readonly string[], apart: number): Partition[] {
  return partitions.filter(({ name }) =>
    months.some((month) => Math.abs(monthNumber(month) - monthNumber(name)) <= apart),
  );
}

function monthSpan(partitions: readonly Partition[]): string {
  return [...new Set([partitions[0]?.name, partitions.at(-1)?.name])].join(' to ');
}

function warningsOf(measured: Measured, { tables }: Catalog): string[] {
  const { flights, linked, origin_weather: covered } = measured;
  const share = (count: number): string => `${Math.round((100 * count) / flights)}% of the flights`;
  const otherDates = `The weather covers other dates: the flights are of ${measured.flight_dates ?? monthSpan(tables.flights)}, and the weather of ${measured.weather_dates ?? monthSpan(tables.weather)}.`;
  if (flights === 0) return [otherDates];
  return [
    linked < ENOUGH * flights &&
      `The weather covers other places: ${share(flights - linked)} leave from airports with no station within ${STATION_RADIUS_KM} km. The table \`airports\` shows each one's station.`,
    (covered < ENOUGH * linked || !measured.weather_dates) &&
      `${otherDates}${linked ? ` ${share(linked - covered)} have a station but no report in time.` : ''}`,
  ].filter((warning) => warning !== false);
}

/** Measures how well the weather serves the flights of some months, and warns where it does not. */
export async function checkCoverage(
  context: StageContext,
  catalog: Catalog,
  months: readonly string[],
): Promise<Coverage> {
  const { lake, duckdb, signal, report } = context;
  const { tables } = catalog;
  const measured = await duckdb.session(signal, async (session) => {
    await attachTable(session, lake, 'flights', near(tables.flights, months, 0));
    await attachTable(session, lake, 'weather', near(tables.weather, months, 1));
    await attachTable(session, lake, 'airports', tables.airports);
    return session.one<Measured>(MEASURE);
  });
  if (months.length && tables.flights.length && tables.weather.length) {
    for (const message of warningsOf(measured, catalog)) report({ kind: 'warning', message });
  }
  const { flights, origin_weather, dest_weather } = measured;
  return { flights, origin_weather, dest_weather };
}
