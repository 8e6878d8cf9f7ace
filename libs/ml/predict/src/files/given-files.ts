import { TarmacError } from '@tarmac/core';
import type { Session, StageContext } from '@tarmac/engine';
import { emptyTable, INPUT_TABLE_NAMES } from '@tarmac/engine/tables';
import type { InputFile } from '@tarmac/formats';
import { type IngestOptions, readFiles } from '@tarmac/ingest';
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
  reportRows(context, read);
  const { informs } = await session.one<{ informs: boolean }>(INFORMS);
  const others = INPUT_TABLE_NAMES.filter((table) => table !== 'flights' && table !== 'airports');
  return { flights: informs, weather: others.some((table) => read[table].length > 0) };
}
