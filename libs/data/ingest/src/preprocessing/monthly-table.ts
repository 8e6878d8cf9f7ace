import type { Session, StageContext, WrittenPart } from '@tarmac/engine';
import { FACT_TABLES, type FactTableName, type Partition, SCHEMAS, type TableName } from '@tarmac/engine/tables';
import { type Lake, uniqueName } from '@tarmac/lake';
import { compareMonth, type MonthChange } from './changes';
import { mergeFlights } from './flights/merge';
import { addPushed, withoutPushed } from './merge-pushed';
import { mergeValues } from './merge-values';
import type { MonthPlan } from './months';
import { scanOf } from './sql';
import { sumOf } from './summary';

/** The flights of a month that a command's files lack, and that stay all the same. */
export interface Spared {
  readonly month: string;
  readonly batch: number;
  readonly flights: number;
}

export interface UpdatedTable {
  readonly partitions: readonly Partition[];
  readonly changes: readonly MonthChange[];
  readonly spared: readonly Spared[];
}

const MERGES = { corrections: mergeFlights, latest_value: mergeValues };

/** A job holds its months in memory, so many of them go in turns. */
const ROWS_A_JOB = { duckdb: 2_500_000, spark: Infinity };

async function filledIn(session: Session, lake: Lake, table: TableName, files: readonly string[]): Promise<string[]> {
  const counts = await session.one<Record<string, number>>(
    `SELECT count(COLUMNS(*)) FROM ${await scanOf(lake, files)}`,
  );
  return Object.keys(SCHEMAS[table]).filter((column) => counts[column]);
}

/** One file's flights are free of duplicates already, so its raw month serves as it is. */
function asItStands(
  table: FactTableName,
  { month, contributions: [only, ...others] }: MonthPlan,
): WrittenPart | undefined {
  if (FACT_TABLES[table].merge !== 'corrections' || !only || others.length || Object.values(only.renames).flat().length)
    return undefined;
  return { partition: month, files: only.files, rows: only.rows };
}

function inTurns(months: readonly MonthPlan[], limit: number): MonthPlan[][] {
  const turns: MonthPlan[][] = [];
  const rowsOf = (plans: readonly MonthPlan[]): number =>
    sumOf(
      plans.flatMap(({ contributions }) => contributions),
      ({ rows }) => rows,
    );
  for (const month of months) {
    const last = turns.at(-1);
    if (last && rowsOf([...last, month]) <= limit) last.push(month);
    else turns.push([month]);
  }
  return turns;
}

/** Reads a merge's second output, which belongs to no table, and removes it. */
async function takeSpared({ lake, duckdb, signal }: StageContext, output: readonly WrittenPart[]): Promise<Spared[]> {
  const files = output.flatMap((part) => part.files);
  if (files.length === 0) return [];
  const sql = `FROM ${await scanOf(lake, files)} ORDER BY month`;
  const spared = await duckdb.session(signal, (session) => session.all<Spared>(sql));
  for (const key of files) await lake.remove(key);
  return spared;
}

async function write(
  context: StageContext,
  table: FactTableName,
  months: readonly MonthPlan[],
): Promise<{ written: WrittenPart[]; spared: Spared[] }> {
  const { engine, signal, report } = context;
  const declared = FACT_TABLES[table];
  const written = months.flatMap((month) => asItStands(table, month) ?? []);
  const spared: Spared[] = [];
  const merged = months.filter((month) => !asItStands(table, month));
  for (const turn of inTurns(merged, ROWS_A_JOB[engine.name])) {
    report({ kind: 'progress', message: `Merging months of ${table}`, done: written.length, total: months.length });
    const job = MERGES[declared.merge](declared, turn, `tables/${table}/${uniqueName()}`, engine.dialect);
    const [parts = [], notices = []] = await engine.run(job, signal);
    written.push(...parts);
    spared.push(...(await takeSpared(context, notices)));
  }
  return { written, spared };
}

/** Rewrites the months whose plan differs. One that comes out the same keeps its partition, and so its joins. */
export async function updateTable(
  context: StageContext,
  table: FactTableName,
  current: readonly Partition[],
  plans: { readonly before: readonly MonthPlan[]; readonly after: readonly MonthPlan[] },
): Promise<UpdatedTable> {
  const { lake, duckdb, signal } = context;
  const known = new Set(plans.before.map(({ hash }) => hash));
  const months = plans.after.filter(({ hash }) => !known.has(hash));
  const { written: fromFiles, spared } = await write(context, table, withoutPushed(months));
  const written = await addPushed(context, table, months, fromFiles);
  const gone = current.filter(({ name }) => !plans.after.some(({ month }) => month === name));
  const changes = gone.map(({ name, rows }): MonthChange => ({
    month: name,
    rows_added: 0,
    rows_changed: 0,
    rows_removed: rows,
  }));
  const partitions: Partition[] = [];
  await duckdb.session(signal, async (session) => {
    for (const { month, hash } of plans.after) {
      const [old, fresh] = [
        current.find(({ name }) => name === month),
        written.find(({ partition }) => partition === month),
      ];
      const change = fresh && (await compareMonth(session, lake, table, { before: old, after: fresh }));
      if (change && Object.values(change).some(Boolean)) {
        const { files, rows } = fresh;
        partitions.push({ name: month, hash, files, rows, filled: await filledIn(session, lake, table, files) });
        changes.push({ month, ...change });
      } else if (old) partitions.push(old);
    }
  });
  return { partitions, changes, spared };
}
