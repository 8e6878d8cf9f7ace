import { parquetScan, type Session, type StageContext, type WrittenPart } from '@tarmac/engine';
import { FACT_TABLES, type FactTableName, type Partition, SCHEMAS, type TableName } from '@tarmac/engine/tables';
import { type Lake, uniqueName } from '@tarmac/lake';
import { mergeFlights } from './merge-flights';
import { mergeValues } from './merge-values';
import type { MonthPlan } from './months';
import { sumOf } from './summary';

export interface MonthChange {
  readonly month: string;
  /** Rows that the month did not have before, and rows that it no longer has. */
  readonly added: number;
  readonly replaced: number;
}

export interface UpdatedTable {
  readonly partitions: readonly Partition[];
  readonly changes: readonly MonthChange[];
}

const MERGES = { corrections: mergeFlights, latest_value: mergeValues };

/** A job holds its months in memory, so many of them go in turns. */
const ROWS_A_JOB = { duckdb: 2_500_000, spark: Infinity };

async function scanOf(lake: Lake, files: readonly string[]): Promise<string> {
  return parquetScan(await Promise.all(files.map((key) => lake.localPath(key))));
}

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

async function write(
  context: StageContext,
  table: FactTableName,
  months: readonly MonthPlan[],
): Promise<WrittenPart[]> {
  const { engine, signal, report } = context;
  const written = months.flatMap((month) => asItStands(table, month) ?? []);
  const declared = FACT_TABLES[table];
  for (const turn of inTurns(
    months.filter((month) => !asItStands(table, month)),
    ROWS_A_JOB[engine.name],
  )) {
    report({ kind: 'progress', message: `Merging months of ${table}`, done: written.length, total: months.length });
    written.push(
      ...(
        await engine.run(
          MERGES[declared.merge](declared, turn, `tables/${table}/${uniqueName()}`, engine.dialect),
          signal,
        )
      ).flat(),
    );
  }
  return written;
}

async function compare(
  session: Session,
  lake: Lake,
  fresh: WrittenPart,
  old: Partition | undefined,
): Promise<MonthChange> {
  if (!old) return { month: fresh.partition, added: fresh.rows, replaced: 0 };
  const [before, after] = await Promise.all([old, fresh].map(({ files }) => scanOf(lake, files)));
  const { same } = await session.one<{ same: number }>(
    `SELECT count(*) AS same FROM (FROM ${after} INTERSECT FROM ${before})`,
  );
  return { month: fresh.partition, added: fresh.rows - same, replaced: old.rows - same };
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
  const written = await write(
    context,
    table,
    plans.after.filter(({ hash }) => !known.has(hash)),
  );
  const gone = current.filter(({ name }) => !plans.after.some(({ month }) => month === name));
  const changes = gone.map(({ name, rows }): MonthChange => ({ month: name, added: 0, replaced: rows }));
  const partitions: Partition[] = [];
  await duckdb.session(signal, async (session) => {
    for (const { month, hash } of plans.after) {
      const [old, fresh] = [
        current.find(({ name }) => name === month),
        written.find(({ partition }) => partition === month),
      ];
      const change = fresh && (await compare(session, lake, fresh, old));
      if (change && change.added + change.replaced > 0) {
        const { files, rows } = fresh;
        partitions.push({ name: month, hash, files, rows, filled: await filledIn(session, lake, table, files) });
        changes.push(change);
      } else if (old) partitions.push(old);
    }
  });
  return { partitions, changes };
}
