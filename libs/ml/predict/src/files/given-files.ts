import { TarmacError } from '@tarmac/core';
import type { Session, StageContext } from '@tarmac/engine';
import { emptyTable, FACT_TABLES, INPUT_TABLE_NAMES } from '@tarmac/engine/tables';
import type { InputFile } from '@tarmac/formats';
import { type IngestOptions, readFiles } from '@tarmac/ingest';
import { layOver } from '../live/overlay';
import type { When } from '../question/flight';

/** Files of flights to score, with any weather files that go with them. */
export interface GivenFiles extends When {
  readonly files: readonly InputFile[];
  readonly options?: IngestOptions;
}

/** Which of the files' rows are laid over the tables. */
export interface Additions {
  readonly flights: boolean;
  readonly weather: boolean;
}

const REJECTS_SHOWN = 5;
/** So many flights of one day, each with its arrival time, are that day's schedule. */
const SCHEDULE_FLIGHTS = 50;

/** Whether a row can say something of another flight: through its status, its aircraft, or as part of a day's traffic. */
const INFORMS = `
  SELECT bool_or(cancelled OR diverted OR coalesce(dep_delay_min, arr_delay_min) IS NOT NULL)
    OR count(tail_number) > count(DISTINCT tail_number)
    OR EXISTS (SELECT 1 FROM file_flights GROUP BY flight_date HAVING count(sched_arr_utc) >= ${SCHEDULE_FLIGHTS})
    AS informs
  FROM file_flights`;

function reportRows({ report }: StageContext, read: Awaited<ReturnType<typeof readFiles>>): void {
  const { rows_in, duplicates, rejects, rejected } = read;
  const examples = rejected
    .slice(0, REJECTS_SHOWN)
    .map(({ file, line, reason }) => `\n  ${file}, line ${line}: ${reason}`);
  if (rejects) report({ kind: 'warning', message: `${rejects} of ${rows_in} rows were rejected:${examples.join('')}` });
  if (duplicates) report({ kind: 'note', message: `${duplicates} of ${rows_in} rows repeat another, and count once.` });
}

/**
 * Reads the files into the session as `file_flights` and so on, and stores nothing. It gives what they add to the
 * tables. Flights that are only named add nothing, so each gets the answer that it would get alone.
 */
export async function attachFiles(context: StageContext, session: Session, given: GivenFiles): Promise<Additions> {
  const read = await readFiles(context, given.files, given.options ?? {}, session.scratch);
  if (read.flights.length === 0) {
    throw new TarmacError('invalid_input', 'These files hold no flights.', { fix: 'Name at least one flight file.' });
  }
  for (const table of INPUT_TABLE_NAMES) {
    const name = `file_${table}`;
    await (read[table].length ? session.attach(name, read[table]) : session.define({ name, sql: emptyTable(table) }));
  }
  await (read.corrected.length
    ? session.attach('file_corrected', read.corrected)
    : session.define({ name: 'file_corrected', sql: emptyTable('weather') }));
  reportRows(context, read);
  const { informs } = await session.one<{ informs: boolean }>(INFORMS);
  const others = INPUT_TABLE_NAMES.filter((table) => table !== 'flights' && table !== 'airports');
  return { flights: informs, weather: others.some((table) => read[table].length > 0) };
}

/**
 * Lays the attached files over the views of the input tables. `flights` is a condition on the files' flights.
 * A corrected report stands alone, so the known report of its time is left out.
 */
export async function layFilesOver(session: Session, flights: string): Promise<void> {
  const view = (name: string, sql: string): Promise<void> => session.define({ name, sql, view: true });
  const notWithdrawn = `ANTI JOIN file_corrected USING (${FACT_TABLES.weather.key.join()})`;
  for (const table of INPUT_TABLE_NAMES) {
    await session.run(`DROP VIEW IF EXISTS known_${table}; ALTER VIEW ${table} RENAME TO known_${table}`);
    await view(`standing_${table}`, `FROM known_${table} ${table === 'weather' ? notWithdrawn : ''}`);
    await view(`added_${table}`, `FROM file_${table} WHERE ${table === 'flights' ? flights : 'true'}`);
  }
  await layOver(session, { top: 'added_', under: 'standing_', takesBack: false });
}
