import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { splitRecord } from './records';

// A file that is cut off inside its last column still has all its fields, and 135 has become 13. Only the lack of a
// line end, and the cells above, can show that.

const TAIL_BYTES = 1 << 16;
/** From this many rows on, a file was written by a program, and those end their last line. */
const MANY_ROWS = 20;
const FEWEST_ROWS = 3;

const decimalsOf = (cell: string): number => /[.,:](\d*)$/.exec(cell)?.[1]?.length ?? 0;
const isNumeric = (cell: string): boolean => /^[-+]?\d[\d.,:]*$/.test(cell);

/** For a file with no line end at its end: whether its last cell is plainly `cut`, or `doubtful`, or neither. */
export async function judgeLastCell(
  path: string,
  delimiter: string,
  width: number,
): Promise<'cut' | 'doubtful' | undefined> {
  const start = Math.max((await stat(path)).size - TAIL_BYTES, 0);
  const rows = (await text(createReadStream(path, { start })))
    .split(/\r*\n/)
    .map((line) => splitRecord(line, delimiter));
  const last = rows.pop();
  if (last?.length !== width) return undefined;
  const cell = last.at(-1)!.trim();
  const above = rows.flatMap((row) => (row?.length === width ? row.at(-1)!.trim() : [])).filter(isNumeric);
  if (above.length < FEWEST_ROWS || !(cell === '' || cell === '-' || isNumeric(cell))) return undefined;
  const decimals = decimalsOf(above[0]!);
  const fixed = decimals > 0 && above.every((other) => decimalsOf(other) === decimals);
  if (fixed && isNumeric(cell)) return decimalsOf(cell) < decimals ? 'cut' : undefined;
  return above.length >= MANY_ROWS && cell.length < Math.max(...above.map(({ length }) => length))
    ? 'doubtful'
    : undefined;
}
