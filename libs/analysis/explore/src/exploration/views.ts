import { TarmacError } from '@tarmac/core';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { attachTable, type Catalog, FLIGHT_KEY } from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import type { Exploration, Scope } from './exploration';

/** Orders flights as if at random, but the same way every time. */
export const SAMPLE_ORDER = `hash(${FLIGHT_KEY.join(', ')})`;

/** The fields of `Delays`, over a group of `flights`. */
export const DELAYS = `count(*) AS flights, count(*) FILTER (cancelled) AS cancelled, count(*) FILTER (late) AS late,
  avg(CAST(late AS INTEGER)) AS late_share, avg(delay_min) AS mean_delay_min`;

function withinDates(day: string, { from, to }: Scope): string {
  const date = (text: string): string => `DATE ${duckDbDialect.text(text)}`;
  return ['true', from && `${day} >= ${date(from)}`, to && `${day} <= ${date(to)}`].filter(Boolean).join(' AND ');
}

/**
 * Defines `flights`, `weather` and `airports` as the scope sees them. Flights gain `delay_min` and `late`, of the
 * event that this gives. `all_weather` keeps the reports around the scope's ends too.
 */
export async function defineViews(
  session: Session,
  lake: Lake,
  { tables }: Catalog,
  scope: Scope,
): Promise<Exploration['event']> {
  await attachTable(session, lake, 'flights', tables.flights, 'all_flights');
  await attachTable(session, lake, 'weather', tables.weather, 'all_weather');
  await attachTable(session, lake, 'airports', tables.airports);
  const chosen = `all_flights WHERE ${withinDates('flight_date', scope)}`;
  const found = await session.one<{ flights: number; arrivals: number; departures: number }>(
    `SELECT count(*) AS flights, count(arr_delay_min) AS arrivals, count(dep_delay_min) AS departures FROM ${chosen}`,
  );
  if (found.flights === 0) {
    const months = tables.flights.map(({ name }) => name);
    throw new TarmacError('not_found', `The lake has no flights${months.length ? ' on those dates' : ''}.`, {
      fix: months.length ? `Its months run from ${months[0]} to ${months.at(-1)}.` : 'Add some with `tarmac ingest`.',
    });
  }
  const event = found.arrivals === 0 && found.departures > 0 ? 'departure' : 'arrival';
  const delay = event === 'arrival' ? 'arr_delay_min' : 'dep_delay_min';
  const drawn = scope.sample ? `ORDER BY ${SAMPLE_ORDER} LIMIT ${scope.sample}` : '';
  await session.define({
    name: 'flights',
    sql: `SELECT *, ${delay} AS delay_min, ${delay} >= ${scope.threshold_min} AS late FROM ${chosen} ${drawn}`,
    view: !scope.sample,
  });
  const reports = `SELECT * FROM all_weather WHERE ${withinDates('CAST(observed_utc AS DATE)', scope)}`;
  await session.define({ name: 'weather', sql: reports, view: true });
  return event;
}
