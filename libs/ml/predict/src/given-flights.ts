import { TarmacError } from '@tarmac/core';
import type { Session, StageContext } from '@tarmac/engine';
import { emptyTable, INPUT_TABLE_NAMES, readCatalog } from '@tarmac/engine/tables';
import { attachOverlay, contextOf, type FeatureSpec, LocalJoin, planFeatures, spanOf } from '@tarmac/features';
import type { InputFile } from '@tarmac/formats';
import { type IngestOptions, readFiles } from '@tarmac/ingest';

/** Files of flights to score, with any weather files that go with them. */
export interface GivenFiles {
  readonly files: readonly InputFile[];
  readonly options?: IngestOptions;
  /** Minutes before the scheduled departure, in place of the model's own lead. */
  readonly lead?: number | undefined;
}

export interface RowCounts {
  readonly rows_in: number;
  readonly kept: number;
  readonly duplicates: number;
  readonly rejects: number;
}

/** Flights are joined this many at a time, so that memory stays bounded whatever the size of the files. */
const MOST_ROWS = 150_000;
const REJECTS_SHOWN = 5;

interface Slice {
  readonly first: string;
  readonly last: string;
  readonly rows: number;
}

/** Runs of days within one month, of about MOST_ROWS flights at most. */
const SLICES = `
  SELECT min(flight_date) AS first, max(flight_date) AS last, sum(n) AS rows FROM (
    SELECT *, sum(n) OVER (PARTITION BY month ORDER BY flight_date) // ${MOST_ROWS} AS part
    FROM (SELECT flight_date, date_trunc('month', flight_date) AS month, count(*) AS n FROM extra_flights GROUP BY ALL)
  ) GROUP BY month, part ORDER BY first`;

async function attachFiles(context: StageContext, session: Session, given: GivenFiles): Promise<RowCounts> {
  const read = await readFiles(context, given.files, given.options ?? {}, session.scratch);
  if (read.flights.length === 0) {
    throw new TarmacError('invalid_input', 'These files hold no flights.', { fix: 'Name at least one flight file.' });
  }
  for (const table of INPUT_TABLE_NAMES) {
    const name = `extra_${table}`;
    await (read[table].length ? session.attach(name, read[table]) : session.define({ name, sql: emptyTable(table) }));
  }
  const { rows_in, kept, duplicates, rejects, rejected } = read;
  const examples = rejected
    .slice(0, REJECTS_SHOWN)
    .map(({ file, line, reason }) => `\n  ${file}, line ${line}: ${reason}`);
  if (rejects)
    context.report({ kind: 'warning', message: `${rejects} of ${rows_in} rows were rejected:${examples.join('')}` });
  if (duplicates)
    context.report({ kind: 'note', message: `${duplicates} of ${rows_in} rows repeat another, and count once.` });
  return { rows_in, kept, duplicates, rejects };
}

/**
 * Joins the files' flights with what the lake and the files knew at each one's T, and stores nothing. `work` is called
 * for one run of days after another, with that run's FEATURE_ROWS in the session. It reports progress with `advance`.
 */
export function withGivenFeatures(
  context: StageContext,
  spec: FeatureSpec,
  given: GivenFiles,
  work: (session: Session, advance: (rows: number) => void) => Promise<void>,
): Promise<RowCounts> {
  return context.duckdb.session(context.signal, async (session) => {
    const counts = await attachFiles(context, session, given);
    const catalog = await readCatalog(context.lake);
    const slices = await session.all<Slice>(SLICES);
    const total = slices.reduce((sum, { rows }) => sum + rows, 0);
    let done = 0;
    const advance = (rows: number): void =>
      context.report({ kind: 'progress', message: 'Scoring flights', done: (done += rows), total });
    advance(0);
    const { moment } = spec.settings;
    for (const { first, last } of slices) {
      const span = spanOf(first, last, moment);
      await attachOverlay(session, context.lake, contextOf(catalog, span));
      const subjects = `(FROM given_flights WHERE flight_date BETWEEN DATE '${first}' AND DATE '${last}')`;
      await (await LocalJoin.load(session, { ...planFeatures(spec), moment, span, subjects })).defineRows(session);
      await work(session, advance);
    }
    return counts;
  });
}
