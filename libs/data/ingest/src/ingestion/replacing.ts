import { TarmacError } from '@tarmac/core';
import type { Session } from '@tarmac/engine';
import type { Lake } from '@tarmac/lake';
import { scanOf } from '../preprocessing/sql';
import type { RawBatch } from '../preprocessing/summary';

type RawSource = RawBatch['sources'][number];

const LINES_SHOWN = 10;

/** The lines of a file's rejects that name no flight. */
async function unnamedLines(session: Session, lake: Lake, { rejectFiles, rejectKeys }: RawSource): Promise<number[]> {
  if (rejectFiles.length === 0) return [];
  const named = rejectKeys ? `EXCEPT SELECT line FROM ${await scanOf(lake, rejectKeys.files)}` : '';
  const sql = `SELECT line FROM ${await scanOf(lake, rejectFiles)} ${named} ORDER BY line`;
  return (await session.all<{ line: number }>(sql)).map(({ line }) => line);
}

function placeOf(lines: readonly number[]): string {
  const more = lines.length > LINES_SHOWN ? ` and ${(lines.length - LINES_SHOWN).toLocaleString('en-US')} more` : '';
  return `${lines.length > 1 ? 'lines' : 'line'} ${lines.slice(0, LINES_SHOWN).join(', ')}${more}`;
}

/** `--replace` withdraws what a file lacks, so it refuses a file in which that cannot be told from damage. */
export async function checkReplacing(session: Session, lake: Lake, sources: readonly RawSource[]): Promise<void> {
  for (const source of sources.filter(({ kind }) => kind === 'flights')) {
    const [{ name: file, doubtfulEnd }, lines] = [source, await unnamedLines(session, lake, source)];
    if (lines.length > 0) {
      const reason = 'a rejected row does not say which flight it is, so --replace could withdraw that flight.';
      const fix = 'Mend or delete each such line, or ingest the file without --replace.';
      throw new TarmacError('invalid_input', reason, { file, place: placeOf(lines), fix });
    }
    if (doubtfulEnd) {
      const reason = 'it may have been cut off here, so --replace could withdraw the flights that followed.';
      const fix = 'If the file is whole, add a line end at its end. Otherwise ingest it without --replace.';
      throw new TarmacError('invalid_input', reason, { file, place: placeOf([doubtfulEnd.line]), fix });
    }
  }
}
