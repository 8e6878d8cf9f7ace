import type { Session } from '@tarmac/engine';
import { FLIGHT_KEY, SCHEMAS } from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import { attachContext, type JoinContext } from './context';

function same(columns: readonly string[]): string {
  return columns.map((column) => `e.${column} IS NOT DISTINCT FROM l.${column}`).join(' AND ');
}

/** Each column from the extra row `e`, or from the lake's row `l` where that is blank. */
function merged(table: 'flights' | 'weather'): string {
  return Object.entries(SCHEMAS[table])
    .map(([name, type]) => `${type === 'BOOLEAN' ? 'greatest' : 'coalesce'}(e.${name}, l.${name}) AS ${name}`)
    .join(', ');
}

/** A flight given without its number is the lake's flight of that carrier, route and time, not a second one. */
const NUMBERED = `
  SELECT e.* REPLACE (coalesce(e.flight_number, (
    SELECT min(l.flight_number) FROM lake_flights l WHERE ${same(FLIGHT_KEY.filter((key) => key !== 'flight_number'))}
  )) AS flight_number) FROM extra_flights e`;

/**
 * Defines `flights`, `weather` and `airports` as the lake's with more laid over them, and stores nothing. The session
 * must have `extra_flights`, `extra_weather` and `extra_airports`. The extra flights, filled in from the lake, become
 * the table `given_flights`.
 */
export async function attachOverlay(session: Session, lake: Lake, context: JoinContext): Promise<void> {
  await attachContext(session, lake, context, 'lake_');
  const report = same(['station', 'observed_utc']);
  await session.define({
    name: 'given_flights',
    sql: `SELECT ${merged('flights')} FROM (${NUMBERED}) e LEFT JOIN lake_flights l ON ${same(FLIGHT_KEY)}`,
  });
  const views = {
    flights: `FROM given_flights UNION ALL BY NAME SELECT l.* FROM lake_flights l ANTI JOIN given_flights e ON ${same(FLIGHT_KEY)}`,
    weather: `SELECT ${merged('weather')} FROM extra_weather e FULL JOIN lake_weather l ON ${report}`,
    airports: 'FROM extra_airports UNION ALL BY NAME FROM lake_airports ANTI JOIN extra_airports USING (airport)',
  };
  for (const [name, sql] of Object.entries(views)) await session.define({ name, sql, view: true });
}
