import { changed, csvOf, fullMonth, OUTCOMES, type Row, without } from './full-month';

/** For each month of damaged-lake.tar.br, the copy that commit ceee416 ingested after the month's original. */
export const DAMAGED_COPIES: Record<string, (rows: Row[]) => string> = {
  '2024-01': (rows) => csvOf(changed(rows, [20, 21], { ARR_DELAY: 'x' })),
  '2024-02': (rows) => csvOf(rows.slice(0, -5)).slice(0, -40),
  '2024-03': (rows) => csvOf(rows.filter(({ ARR_DELAY }) => Number(ARR_DELAY) < 15)),
  '2024-04': (rows) => csvOf(without(rows, ...OUTCOMES, 'DISTANCE')),
  '2024-05': (rows) => csvOf(rows.slice(0, -2)),
};

export const ORIGINALS = Object.fromEntries(
  Object.keys(DAMAGED_COPIES).map((month) => [`${month}.csv`, csvOf(fullMonth(month))]),
);
