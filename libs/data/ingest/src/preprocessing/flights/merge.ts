import type { SqlJob, SqlStep } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import { emptyTable, type FactTable } from '@tarmac/engine/tables';
import type { Contribution, MonthPlan } from '../months';
import { renamedColumns } from '../names';
import { hasOutcomes, unnamedRejects } from '../rejects';
import { unionAll } from '../sql';
import { COLUMNS, list } from './columns';
import { matchingSteps } from './matching';
import { precedenceOf, valueSteps, weightsOf } from './values';
import { SPARED, WITHDRAWAL_STEPS } from './withdrawals';

/** What each row carries beside the table's columns. `part` numbers the files' months, oldest first. */
function tagsOf(
  { source, month, rows }: Contribution,
  index: number,
  dialect: Dialect,
): Record<string, string | number> {
  return {
    period: dialect.text(month),
    part: index,
    batch: source.batch,
    part_rows: rows,
    precedence: precedenceOf(source, index, dialect),
    ...weightsOf(source),
  };
}

function offered(table: FactTable, parts: readonly Contribution[], dialect: Dialect): SqlStep {
  const queries = parts.map((part, index) => {
    const tags = Object.entries(tagsOf(part, index, dialect)).map(([name, sql]) => `${sql} AS ${name}`);
    return `SELECT ${renamedColumns(table, part.renames, dialect)}, ${tags.join(', ')} FROM raw_${index}`;
  });
  return { name: 'offered', sql: unionAll(queries), view: true };
}

function rejected(table: FactTable, parts: readonly Contribution[], dialect: Dialect): SqlStep {
  const queries = parts.flatMap(({ source, renames }, index) =>
    source.rejectKeys
      ? `SELECT ${renamedColumns(table, renames, dialect, table.key)}, ${source.batch} AS batch FROM rejected_${index}`
      : [],
  );
  const none = `SELECT ${list(table.key)}, 0 AS batch FROM (${emptyTable('flights')}) none`;
  return { name: 'rejected', sql: unionAll([none, ...queries]), view: true };
}

/**
 * A reject that names no flight could be any of those that its file lacks, and so could the rest of a file that was cut
 * off. Such a command withdraws none unasked.
 */
function batches(months: readonly MonthPlan[], dialect: Dialect): SqlStep {
  const rows = months.flatMap(({ month, contributions }) =>
    [...new Set(contributions.map(({ source }) => source.batch))].map((batch) => {
      const sources = contributions.flatMap(({ source }) => (source.batch === batch ? source : []));
      const replaces = sources.some((source) => source.replaces?.includes(month));
      const withdraws = sources.every(
        (source) => !unnamedRejects(source) && !source.doubtfulEnd && !source.partial?.includes(month),
      );
      const outcomes = sources.every((source) => !source.fields || hasOutcomes(source));
      return `(${dialect.text(month)}, ${batch}, ${replaces}, ${withdraws}, ${outcomes})`;
    }),
  );
  return {
    name: 'batches',
    sql: `SELECT * FROM (VALUES ${rows.join(', ')}) b(period, batch, replaces, withdraws, has_outcomes)`,
    view: true,
  };
}

function inputsOf(parts: readonly Contribution[]): SqlJob['inputs'] {
  return Object.fromEntries(
    parts.flatMap(({ files, source: { rejectKeys } }, index) => [
      [`raw_${index}`, files],
      ...(rejectKeys ? [[`rejected_${index}`, rejectKeys.files] as const] : []),
    ]),
  );
}

/**
 * The rule `corrections`: finds the rows of each flight, drops the flights that a correction withdraws, and gives each
 * of the others its latest values. Where a month has files of several commands, a second output lists what was SPARED.
 */
export function mergeFlights(table: FactTable, months: readonly MonthPlan[], prefix: string, dialect: Dialect): SqlJob {
  const parts = months.flatMap(({ contributions }) => contributions);
  const correcting = months.some(
    ({ contributions }) => new Set(contributions.map(({ source }) => source.batch)).size > 1,
  );
  return {
    inputs: inputsOf(parts),
    steps: [
      offered(table, parts, dialect),
      ...matchingSteps([...COLUMNS, ...Object.keys(tagsOf(parts[0]!, 0, dialect))], dialect),
      ...(correcting ? [rejected(table, parts, dialect), batches(months, dialect), ...WITHDRAWAL_STEPS] : []),
      ...valueSteps(correcting ? 'remaining' : 'matched', dialect),
    ],
    outputs: [
      { sql: 'SELECT * FROM merged', prefix, partitionBy: 'period' },
      ...(correcting ? [{ sql: SPARED, prefix: `${prefix}-spared` }] : []),
    ],
  };
}
