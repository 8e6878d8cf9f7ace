import { TarmacError } from '@tarmac/core';
import { writeOutput } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { FACT_TABLES, type FactTable, type Source } from '@tarmac/engine/tables';
import { type KnownSheet, spellingMacros } from '@tarmac/formats';
import { hashOf } from '@tarmac/lake';
import { namesRow } from '../preprocessing/rejects';
import { counted, sumOf } from '../preprocessing/summary';
import { CLOCK_MACROS } from './clocks';
import { readFlights } from './flights';
import type { Checked, Reading } from './reading';
import { readReference } from './references';
import { readWeather } from './weather';

/** Raise it when the same file would be read to other rows. Files are then read again when they are next given. */
export const READER_VERSION = 2;

type Reader<Sheet> = (reading: Reading, known: Sheet) => Promise<Checked>;

const READERS: { readonly [Kind in KnownSheet['kind']]: Reader<Extract<KnownSheet, { kind: Kind }>> } = {
  flights: readFlights,
  weather: readWeather,
  reference: readReference,
};

/** Refuses a file that is mostly rejects, and otherwise says what they are and stores them. */
async function handleRejects(
  { file, session, lake, prefix, tell }: Reading,
  { rows, rejects, asides = 0, advice }: Checked,
): Promise<string[]> {
  const { line, reason } = await session.one<{ line: number; reason: string }>(`
    SELECT min(line) AS line, arg_min(reason, line) AS reason FROM checked WHERE reason IS NOT NULL
    GROUP BY split_part(checked.reason, ': ', 1) ORDER BY count(*) DESC, 1 LIMIT 1`);
  if (rejects === rows || rejects - asides > (rows - asides) / 2) {
    throw new TarmacError(
      'invalid_input',
      `${reason}. That leaves out ${rejects.toLocaleString('en-US')} of ${counted(rows, 'row')}, so none was taken.`,
      {
        file,
        place: `line ${line}`,
        fix: advice ?? 'Check the file against its header, or name the right columns with --map.',
      },
    );
  }
  const example = `${rejects > 1 ? 'The commonest cause is on' : 'It is'} line ${line}: ${reason}.`;
  tell(
    rejects === asides || reason.includes('summary') ? 'note' : 'warning',
    [`Left out ${counted(rejects, 'row')}.`, example, advice ?? []].flat().join(' '),
  );
  const sql = `SELECT ${duckDbDialect.text(file)} AS file, line, reason FROM checked WHERE reason IS NOT NULL ORDER BY line`;
  return (await writeOutput(session, lake, { sql, prefix: `${prefix}/rejects` })).flatMap(({ files }) => files);
}

/** Stores the keys of the rejects that name their row. Such a row is not withdrawn, and a later file may supply it. */
async function writeRejectKeys({ session, lake, prefix }: Reading, table: FactTable): Promise<Source['rejectKeys']> {
  const sql = `SELECT line, ${table.key.join()} FROM checked WHERE reason IS NOT NULL AND ${namesRow(table)}`;
  const written = await writeOutput(session, lake, { sql, prefix: `${prefix}/reject-keys` });
  const [files, rows] = [written.flatMap((part) => part.files), sumOf(written, (part) => part.rows)];
  if (rows) return { files, rows };
  await lake.remove(`${prefix}/reject-keys`);
  return undefined;
}

/** The fields in which a file of flights has values. The merge believes those more than what was derived. */
async function filledFields({ session }: Reading): Promise<string[]> {
  const fields = `COLUMNS(lambda name: name NOT SIMILAR TO 'line|fault|.*_(day|plus|ahead)')`;
  const counts = await session.one<Record<string, number>>(`SELECT count(${fields}) FROM loaded`);
  return Object.keys(counts).filter((field) => counts[field]);
}

/** Reads one file into typed raw files. Undefined if it has a header and no rows. */
export async function readSource(
  reading: Reading,
  known: KnownSheet,
): Promise<Omit<Source, 'batch' | 'settings'> | undefined> {
  const { file: name, session, content } = reading;
  await session.run(spellingMacros(known.sheet.decimalComma) + CLOCK_MACROS);
  const checked = await (READERS[known.kind] as Reader<KnownSheet>)(reading, known);
  const { rows, rejects, decisions } = checked;
  if (rows === 0) return undefined;
  const rejectFiles = rejects ? await handleRejects(reading, checked) : [];
  return {
    id: hashOf([READER_VERSION, content.hash, decisions]),
    content: content.hash,
    name,
    layout: known.layout.name,
    kind: known.kind,
    rows,
    rejects,
    rejectFiles,
    rejectKeys:
      rejects && known.kind !== 'reference' ? await writeRejectKeys(reading, FACT_TABLES[known.kind]) : undefined,
    fields: known.kind === 'flights' ? await filledFields(reading) : undefined,
    ...(await checked.finish()),
  };
}
