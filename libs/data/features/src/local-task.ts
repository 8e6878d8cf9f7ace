import { availableParallelism } from 'node:os';
import { type StageContext, writeOutput, type WrittenPart } from '@tarmac/engine';
import { attachTable } from '@tarmac/engine/tables';
import { attachContext } from './context';
import { dateOf, dayOf } from './days';
import { FEATURE_ROWS, type RowsRequest } from './feature-rows';
import { datesOf, flightsBetween, type JoinMonth, type JoinTask } from './join-plan';
import { LocalJoin } from './local-join';

/** A month is written in slices of days, each of about this many rows, so that little of it is in memory at once. */
const SLICE_ROWS = 50_000;
/** While one slice is looked up in JavaScript, DuckDB reads and writes others. */
const LANES = Math.min(4, availableParallelism() + 1);

interface Slice {
  readonly month: string;
  readonly dates: readonly [string, string];
}

function slicesOf(month: JoinMonth): Slice[] {
  const [first, last] = datesOf([month]).map(dayOf) as [number, number];
  const days = Math.ceil((last - first + 1) / Math.max(1, Math.round(month.rows / SLICE_ROWS)));
  const slices: Slice[] = [];
  for (let day = first; day <= last; day += days) {
    slices.push({ month: month.name, dates: [dateOf(day), dateOf(Math.min(last, day + days - 1))] });
  }
  return slices;
}

/** Writes a task's features below a prefix with the embedded engine: one part for each slice, named by its month. */
export async function writeLocally(
  { duckdb, lake, signal }: StageContext,
  task: JoinTask,
  request: RowsRequest,
  prefix: string,
): Promise<WrittenPart[]> {
  const join = await duckdb.session(signal, async (session) => {
    await attachContext(session, lake, task.context);
    return LocalJoin.load(session, request);
  });
  const slices = task.months.flatMap(slicesOf);
  const parts: WrittenPart[] = [];
  const lane = (): Promise<void> =>
    duckdb.session(signal, async (session) => {
      for (let slice = slices.shift(); slice; slice = slices.shift()) {
        const { month, dates } = slice;
        await attachTable(
          session,
          lake,
          'flights',
          task.context.flights.filter(({ name }) => name === month),
        );
        await join.defineRows(session, flightsBetween(...dates));
        const written = await writeOutput(session, lake, {
          sql: `FROM ${FEATURE_ROWS}`,
          prefix: `${prefix}/${dates[0]}`,
        });
        parts.push(...written.map((part) => ({ ...part, partition: month })));
      }
    });
  // No lane may still be using the database when a failure closes it.
  const ended = await Promise.allSettled(Array.from({ length: LANES }, lane));
  for (const end of ended) if (end.status === 'rejected') throw end.reason;
  return parts;
}
