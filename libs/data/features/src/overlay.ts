import type { Session } from '@tarmac/engine';
import { byTable, FACT_TABLE_NAMES, FACT_TABLES, type FactTableName, FLIGHT_KEY, SCHEMAS } from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import { attachContext, type JoinContext } from './context';

function same(columns: readonly string[]): string {
  return columns.map((column) => `e.${column} IS NOT DISTINCT FROM l.${column}`).join(' AND ');
}

/** Each column from the extra row `e`, or from the lake's row `l` where that is blank. */
function merged(table: FactTableName): string {
  return Object.entries(SCHEMAS[table])
    .map(([name, type]) => `${type === 'BOOLEAN' ? 'greatest' : 'coalesce'}(e.${name}, l.${name}) AS ${name}`)
    .join(', ');
}

/** A flight given without its number is the lake's flight of that carrier, route and time, not a second one. */
const NUMBERED = `
  SELECT e.* REPLACE (coalesce(e.flight_number, (
    SELECT min(l.flight_number) FROM lake_flights l WHERE ${same(FLIGHT_KEY.filter((key) => key !== 'flight_number'))}
  )) AS flight_number) FROM extra_flights e`;

function overlaid(table: FactTableName): string {
  return `SELECT ${merged(table)} FROM extra_${table} e FULL JOIN lake_${table} l ON ${same(FACT_TABLES[table].key)}`;
}

/**
 * Defines each input table as the lake's with more laid over it, and stores nothing. The session must have
 * `extra_TABLE` for each. The extra flights, filled in from the lake, become the table `given_flights`.
 */
export async function attachOverlay(session: Session, lake: Lake, context: JoinContext): Promise<void> {
  await attachContext(session, lake, context, 'lake_');
  await session.define({
    name: 'given_flights',
    sql: `SELECT ${merged('flights')} FROM (${NUMBERED}) e LEFT JOIN lake_flights l ON ${same(FLIGHT_KEY)}`,
  });
  const views = {
    ...byTable(FACT_TABLE_NAMES, overlaid),
    flights: `FROM given_flights UNION ALL BY NAME SELECT l.* FROM lake_flights l ANTI JOIN given_flights e ON ${same(FLIGHT_KEY)}`,
    airports: 'FROM extra_airports UNION ALL BY NAME FROM lake_airports ANTI JOIN extra_airports USING (airport)',
  };
  for (const [name, sql] of Object.entries(views)) await session.define({ name, sql, view: true });
}
