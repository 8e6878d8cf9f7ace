import { rm } from 'node:fs/promises';
import { messageOf } from '@tarmac/core';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { type Workspace, writeScratch } from './item';
import { judgeLastCell } from './last-line';
import { LIMITS } from './limits';
import { csvField, RecordReader, type RecordShape, type TextRecord } from './records';
import { type Content, loadInOrder, NO_FAULT, pathLiteral, selectFrom, type Selection } from './sheet';
import { linesOf, type TextFile } from './text';

export interface Dialect extends RecordShape {
  /** The lines before the first row. */
  readonly skip: number;
  /** The fields of the first row. */
  readonly width: number;
}

/** Nothing is left for DuckDB to guess. */
export function csvScan(path: string, columns: readonly string[], options: string): string {
  return `read_csv(${pathLiteral(path)}, columns = {${columns.map((name) => `${name}: 'VARCHAR'`).join(', ')}},
    auto_detect = false, header = false, compression = 'none', hive_partitioning = false,
    max_line_size = ${4 * LIMITS.lineBytes}, buffer_size = ${8 * LIMITS.lineBytes}, ${options})`;
}

/** DuckDB alone reads a file that has one well-formed row on every line. False if this is not one. */
async function loadRegular(
  session: Session,
  name: string,
  selection: Selection,
  file: TextFile,
  { delimiter, skip, width, fewest, most }: Dialect,
): Promise<boolean> {
  const { columns } = selection;
  if (width < fewest || width > most || columns.some((at) => at >= width)) return false;
  const names = Array.from({ length: width }, (_, at) => `c${at}`);
  const options = `delim = ${duckDbDialect.text(delimiter)}, quote = '"', escape = '"', skip = ${skip}`;
  const blank = `coalesce(${columns.map((at) => `nullif(c${at}, ' ')`).join(', ')}) IS NULL`;
  const scan = `SELECT *, ${blank} AS blank, ${NO_FAULT} FROM ${csvScan(file.path, names, options)}`;
  try {
    const { rows, blanks } = await loadInOrder(session, name, { scan, selection, firstLine: skip + 1 });
    return blanks === 0 && rows === file.lines - skip;
  } catch (error) {
    if (messageOf(error).startsWith('Invalid Input Error')) return false;
    throw error;
  }
}

/** The wanted columns as flawless CSV, each row led by its line and its fault. */
async function* tidied(
  file: TextFile,
  dialect: Dialect,
  columns: readonly number[],
  cut: boolean,
): AsyncGenerator<string> {
  const reader = new RecordReader(dialect);
  const row = ({ line, fault, fields }: TextRecord): string => {
    const reason = fault ?? (cut && line === file.lines ? 'the file ends in the middle of this row' : '');
    return `${line},${csvField(reason)},${columns.map((at) => (fault ? '' : csvField(fields[at] ?? ''))).join(',')}\n`;
  };
  let seen = 0;
  for await (const lines of linesOf(file)) {
    const rows = lines.map((line) => (++seen > dialect.skip ? line : ''));
    yield Array.from(reader.read(rows), row).join('');
  }
  yield Array.from(reader.read([], true), row).join('');
}

export function delimitedContent(file: TextFile, dialect: Dialect, workspace: Workspace): Content {
  async function load(session: Session, name: string, selection: Selection): Promise<string | undefined> {
    const exposed = file.endsInLine && selection.columns.includes(dialect.most - 1);
    const ending = exposed ? await judgeLastCell(file.path, dialect.delimiter, dialect.most) : undefined;
    const regular = ending !== 'cut' && (await loadRegular(session, name, selection, file, dialect));
    if (!regular) await loadTidied(session, name, selection, ending === 'cut');
    if (!ending) return undefined;
    if (ending === 'cut') return `It was cut off in line ${file.lines}, so later rows may be missing.`;
    return (
      `It ends with no line end. If it was cut off, the last value of line ${file.lines} may be incomplete, ` +
      'so that row overwrites nothing in the lake. If the file is whole, add a line end.'
    );
  }

  async function loadTidied(session: Session, name: string, selection: Selection, cut: boolean): Promise<void> {
    const copy = await writeScratch(workspace, tidied(file, dialect, selection.columns, cut));
    const names = ['line', 'fault', ...selection.columns.map((at) => `c${at}`)];
    const scan = csvScan(copy, names, `delim = ',', quote = '"', escape = '"', new_line = '\\n'`);
    const sql = selectFrom(`FROM ${scan}`, 'CAST(line AS BIGINT) AS line', selection);
    await session.define({ name: `${name}_rows`, sql });
    await session.define({ name, sql: `FROM ${name}_rows`, view: true });
    await rm(copy);
  }
  return { hash: file.hash, release: file.release, load };
}
