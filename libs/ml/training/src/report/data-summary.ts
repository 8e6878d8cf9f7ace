import { attachTable, type Catalog, type Partition } from '@tarmac/engine/tables';
import { PARTS } from '@tarmac/models';
import type { DataSummary, ReasonCount } from '@tarmac/reports';
import type { RowPlan } from '../steps/split';
import type { Training } from '../training';

const MOST_REASONS = 15;

async function rejectsOf({ lake, session }: Training, { tables }: Catalog): Promise<ReasonCount[]> {
  await attachTable(session, lake, 'rejects', tables.rejects);
  const commonest = await session.all<ReasonCount>(
    `SELECT reason, count(*) AS rows FROM rejects GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ${MOST_REASONS}`,
  );
  const total = (counts: readonly { rows: number }[]): number => counts.reduce((sum, { rows }) => sum + rows, 0);
  const others = total(tables.rejects) - total(commonest);
  return others > 0 ? [...commonest, { reason: 'other reasons', rows: others }] : commonest;
}

/** What the lake holds, and what became of it. */
export async function summarizeData(training: Training, plan: RowPlan, catalog: Catalog): Promise<DataSummary> {
  const { flights, weather } = catalog.tables;
  const rowsIn = (table: readonly Partition[], month: string): number =>
    table.find(({ name }) => name === month)?.rows ?? 0;
  const months = [...new Set([...flights, ...weather].map(({ name }) => name))].sort();
  return {
    months: months.map((month) => ({ month, flights: rowsIn(flights, month), weatherReports: rowsIn(weather, month) })),
    rejects: await rejectsOf(training, catalog),
    excluded: plan.excluded,
    splits: PARTS.flatMap((name) => {
      const part = plan[name];
      return part ? { name, rows: part.rows, from: part.from, to: part.to, meanLabel: part.meanLabel } : [];
    }),
  };
}
