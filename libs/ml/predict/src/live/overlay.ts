import type { Session } from '@tarmac/engine';
import { byTable, FACT_TABLE_NAMES, FACT_TABLES, type FactTableName, FLIGHT_KEY, SCHEMAS } from '@tarmac/engine/tables';

/** The names of two tables with the same columns. For `layOver` they are prefixes of every input table's name. */
export interface Layers {
  readonly top: string;
  readonly under: string;
  /**
   * A false flag on top takes a true one back, and a distance there replaces another. Not so for a file, in which a blank
   * becomes false, or the great circle's distance.
   */
  readonly takesBack: boolean;
}

const keyLess = (...columns: string[]): string[] => FLIGHT_KEY.filter((column) => !columns.includes(column));

/** Here and below, `e` is the row on top, and `l` the one under it. */
function same(columns: readonly string[]): string {
  return columns.map((column) => `e.${column} IS NOT DISTINCT FROM l.${column}`).join(' AND ');
}

/** Each column from the row on top, or from the one under it where that is blank. */
function merged(table: FactTableName, { takesBack }: Layers, special: Readonly<Record<string, string>> = {}): string {
  const valueOf = (name: string, type: string): string => {
    if (name === 'distance_mi' && !takesBack) return `coalesce(l.${name}, e.${name})`;
    if (type !== 'BOOLEAN') return `coalesce(e.${name}, ${special[name] ?? `l.${name}`})`;
    const flag = `${takesBack ? 'coalesce' : 'greatest'}(e.${name}, l.${name})`;
    return `coalesce(${flag}, ${FACT_TABLES[table].event.defaults?.[name] ?? 'NULL'})`;
  };
  return Object.entries(SCHEMAS[table])
    .map(([name, type]) => `${valueOf(name, type)} AS ${name}`)
    .join(', ');
}

/** A flight given without its number is the known flight of that carrier, route and time, not a second one. */
function numbered({ top, under }: Layers): string {
  return `
    SELECT e.* REPLACE (coalesce(e.flight_number, l.flight_number) AS flight_number) FROM ${top} e LEFT JOIN (
      SELECT ${keyLess('flight_number').join()}, min(flight_number) AS flight_number FROM ${under} l
      SEMI JOIN (FROM ${top} WHERE flight_number IS NULL) e ON ${same(keyLess('flight_number'))} GROUP BY ALL
    ) l ON ${same(keyLess('flight_number'))}`;
}

/** A numbered flight at a new time is the known one of that day and route, retimed: the nearest, if there are several. */
function retimed({ under }: Layers): string {
  const slot = keyLess('sched_dep_utc');
  const gap = 'abs(epoch(sched_dep_utc) - epoch(was_utc))';
  const nearest = (time: string): string =>
    `row_number() OVER (PARTITION BY ${slot.join()}, ${time} ORDER BY ${gap}, was_utc, sched_dep_utc) = 1`;
  return `
    FROM (
      SELECT ${FLIGHT_KEY.map((column) => `e.${column}`).join()}, l.sched_dep_utc AS was_utc
      FROM (FROM numbered e ANTI JOIN ${under} l ON ${same(FLIGHT_KEY)}) e
      JOIN (FROM ${under} l ANTI JOIN numbered e ON ${same(FLIGHT_KEY)}) l ON ${same(slot)}
      WHERE e.flight_number IS NOT NULL
    ) QUALIFY ${nearest('sched_dep_utc')} AND ${nearest('was_utc')}`;
}

const MOVED = "date_diff('minute', l.sched_dep_utc, e.sched_dep_utc)";
const ARRIVAL_CLOCK = `((l.sched_arr_local // 100 * 60 + l.sched_arr_local % 100 + ${MOVED}) % 1440 + 1440) % 1440`;
/** Unless it is given, the arrival of a retimed flight moves with its departure. */
const MOVED_ARRIVAL = {
  sched_arr_utc: `l.sched_arr_utc + to_minutes(${MOVED})`,
  sched_arr_local: `CAST((${ARRIVAL_CLOCK}) // 60 * 100 + (${ARRIVAL_CLOCK}) % 60 AS INTEGER)`,
};
const WAS = `${same(keyLess('sched_dep_utc'))} AND e.was_utc = l.sched_dep_utc`;

/** Flights with no number can share a key. Which of them a row on top means is not known, so it stands alone. */
function mergedFlights(layers: Layers): string {
  const { under } = layers;
  return `
    WITH numbered AS MATERIALIZED (${numbered(layers)})
    SELECT ${merged('flights', layers, MOVED_ARRIVAL)}, e.was_utc FROM (
      SELECT e.*, coalesce(l.was_utc, e.sched_dep_utc) AS was_utc
      FROM numbered e LEFT JOIN (${retimed(layers)}) l ON ${same(FLIGHT_KEY)}
    ) e LEFT JOIN (
      FROM ${under} WHERE flight_number IS NOT NULL UNION ALL
      FROM ${under} WHERE flight_number IS NULL QUALIFY count(*) OVER (PARTITION BY ${FLIGHT_KEY.join()}) = 1
    ) l ON ${WAS}`;
}

function flightsWith(merged: string, under: string): string {
  return `SELECT * EXCLUDE (was_utc) FROM ${merged} UNION ALL BY NAME SELECT l.* FROM ${under} l ANTI JOIN ${merged} e ON ${WAS}`;
}

/** A query for the rows of a table, with one layer over the other. */
export function overlaid(table: FactTableName, layers: Layers): string {
  const { top, under } = layers;
  if (table === 'flights')
    return `WITH merged AS MATERIALIZED (${mergedFlights(layers)}) ${flightsWith('merged', under)}`;
  return `SELECT ${merged(table, layers)} FROM ${top} e FULL JOIN ${under} l ON ${same(FACT_TABLES[table].key)}`;
}

/**
 * Defines each input table as a view of one layer over the other, and stores nothing. The flights on top, with their
 * blanks filled from under them, are also the table `${top}merged`.
 */
export async function layOver(session: Session, { top, under, takesBack }: Layers): Promise<void> {
  const layersOf = (table: FactTableName): Layers => ({ top: top + table, under: under + table, takesBack });
  await session.define({ name: `${top}merged`, sql: mergedFlights(layersOf('flights')) });
  const views = {
    ...byTable(FACT_TABLE_NAMES, (table) => overlaid(table, layersOf(table))),
    flights: flightsWith(`${top}merged`, `${under}flights`),
    airports: `FROM ${top}airports UNION ALL BY NAME FROM ${under}airports ANTI JOIN ${top}airports USING (airport)`,
  };
  for (const [name, sql] of Object.entries(views)) await session.define({ name, sql, view: true });
}
