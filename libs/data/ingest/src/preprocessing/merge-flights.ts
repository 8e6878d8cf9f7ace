import type { SqlJob, SqlStep } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import { FACT_TABLES, type FactTable, FLIGHT_KEY, SCHEMAS } from '@tarmac/engine/tables';
import type { Contribution, MonthPlan } from './months';
import { renamedColumns } from './names';

const COLUMNS = Object.keys(SCHEMAS.flights);
/** The same flight, even if it was retimed. One with no number has only its time to be known by. */
const SLOT = ['flight_date', 'carrier_key', 'number_key', 'origin', 'dest'];
/** What a file may be limited to. */
const SCOPES = ['flight_date', 'carrier_key', 'origin', 'dest'];
/** A day, carrier or airport with this many flights does not vanish by a correction: the new file just lacks it. */
const SPARED_FLIGHTS = 10;

const sameSlot = (a: string, b: string): string =>
  SLOT.map((column) => `${a}.${column} = ${b}.${column}`).join(' AND ');

function offered({ source, month, rows, renames }: Contribution, index: number, dialect: Dialect): string {
  return `SELECT ${renamedColumns(FACT_TABLES.flights, renames, dialect)}, ${dialect.text(month)} AS period, ${index} AS part, ${source.batch} AS batch,
    ${rows} AS held FROM raw_${index}`;
}

/** A batch corrects an earlier file's month if it repeats more than half of that file's flights. */
const CORRECTIONS = `
  SELECT o.period, o.part, n.batch
  FROM offered o JOIN (SELECT DISTINCT ${SLOT.join(', ')}, batch FROM offered) n ON ${sameSlot('o', 'n')}
  WHERE n.batch > o.batch
  GROUP BY o.period, o.part, n.batch HAVING 2 * count(*) > max(o.held)`;

function spared(scope: string): SqlStep[] {
  const sizes = `SELECT period, part, batch, ${scope} AS item, count(*) AS flights FROM offered GROUP BY period, part, batch, ${scope}`;
  const sql = `
    SELECT c.part, c.batch, o.item
    FROM corrections c JOIN sizes_${scope} o ON o.part = c.part
    LEFT JOIN sizes_${scope} n ON n.period = c.period AND n.batch = c.batch AND n.item = o.item
    WHERE n.item IS NULL AND o.flights >= ${SPARED_FLIGHTS}`;
  return [
    { name: `sizes_${scope}`, sql: sizes },
    { name: `spared_${scope}`, sql, view: true },
  ];
}

const WITHDRAWN = `
  SELECT DISTINCT o.part, ${SLOT.map((column) => `o.${column}`).join(', ')}
  FROM offered o JOIN corrections c ON c.part = o.part
  ${SCOPES.map((scope, n) => `LEFT JOIN spared_${scope} s${n} ON s${n}.part = c.part AND s${n}.batch = c.batch AND s${n}.item = o.${scope}`).join('\n')}
  WHERE ${SCOPES.map((_, n) => `s${n}.item IS NULL`).join(' AND ')}`;

const CORRECTING: readonly SqlStep[] = [
  { name: 'corrections', sql: CORRECTIONS },
  ...SCOPES.flatMap(spared),
  { name: 'withdrawn', sql: WITHDRAWN },
  {
    name: 'standing',
    sql: `SELECT * FROM (
        SELECT o.*, max(o.batch) OVER (PARTITION BY ${SLOT.map((column) => `o.${column}`).join(', ')}) AS latest
        FROM offered o LEFT JOIN withdrawn w ON w.part = o.part AND ${sameSlot('w', 'o')} WHERE w.part IS NULL
      ) kept WHERE batch = latest`,
    view: true,
  },
];

/** The latest word on each flight holds, and a correction withdraws the flights that it no longer has. */
export function mergeFlights(_: FactTable, months: readonly MonthPlan[], prefix: string, dialect: Dialect): SqlJob {
  const parts = months.flatMap(({ contributions }) => contributions);
  const correcting = months.some(
    ({ contributions }) => new Set(contributions.map(({ source }) => source.batch)).size > 1,
  );
  const all = `SELECT *, coalesce(carrier, '') AS carrier_key, coalesce(flight_number, -1 - sched_dep_local) AS number_key
    FROM (${parts.map((part, index) => offered(part, index, dialect)).join(' UNION ALL ')}) parts`;
  // Within one file only a renamed id can make two rows alike, and then any fixed order will do.
  const sql = `SELECT ${COLUMNS.join(', ')}, period FROM (
      SELECT *, row_number() OVER (PARTITION BY ${FLIGHT_KEY.join(', ')} ORDER BY part DESC, tail_number, dep_delay_min) AS place
      FROM ${correcting ? 'standing' : 'offered'}
    ) ranked WHERE place = 1`;
  return {
    inputs: Object.fromEntries(parts.map(({ files }, index) => [`raw_${index}`, files])),
    steps: [{ name: 'offered', sql: all, view: true }, ...(correcting ? CORRECTING : [])],
    outputs: [{ sql, prefix, partitionBy: 'period' }],
  };
}
