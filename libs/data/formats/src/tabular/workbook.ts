import { readFile, writeFile } from 'node:fs/promises';
import type { CellObject } from '@e965/xlsx';
import { damaged } from './archives';
import { fileItem, type Item, scratchPath, type Workspace } from './item';
import { csvField } from './records';

/** The part of SheetJS's untyped number formatter that is used here. */
interface Formatter {
  is_date(format: string): boolean;
  format(format: string, value: number, options: { date1904?: boolean }): string;
}

/** What a cell holds, whatever its display format, but with dates and times written out. */
function cellText(cell: CellObject | undefined, formatter: Formatter, date1904?: boolean): string {
  if (cell?.t === 'e') return cell.w ?? '#N/A';
  if (typeof cell?.v !== 'number' || !formatter.is_date(String(cell.z ?? ''))) return String(cell?.v ?? '');
  return formatter.format(cell.v <= 1 ? '[h]:mm:ss' : 'yyyy-mm-dd hh:mm:ss', cell.v, { date1904 });
}

function toCsv(rows: (CellObject[] | undefined)[], text: (cell?: CellObject) => string): string {
  const width = rows.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 0);
  // One line for each row, so that a line number is the row number that the spreadsheet shows.
  const line = (row?: CellObject[]): string =>
    row ? Array.from({ length: width }, (_, at) => csvField(text(row[at]).replace(/[\r\n]+/g, ' '))).join(',') : '';
  return Array.from(rows, line).join('\n');
}

/** Each sheet of a workbook that holds anything, as a CSV file. */
export async function worksheets(item: Item, path: string, workspace: Workspace): Promise<Item[]> {
  const xlsx = await import('@e965/xlsx');
  const items: Item[] = [];
  try {
    const book = xlsx.read(await readFile(path), { dense: true, cellNF: true, cellText: false, cellHTML: false });
    const text = (cell?: CellObject): string => cellText(cell, xlsx.SSF as Formatter, book.Workbook?.WBProps?.date1904);
    const filled = Object.entries(book.Sheets).filter(([, sheet]) => sheet['!data']?.length);
    for (const [title, sheet] of filled) {
      const [csv, target] = [toCsv(sheet['!data'] ?? [], text), scratchPath(workspace)];
      await writeFile(target, csv);
      const name = filled.length > 1 ? `${item.name}/${title}` : item.name;
      items.push({ ...fileItem(name, target, csv.length), converted: true });
    }
  } catch (error) {
    throw damaged(item.name, 'workbook', error);
  }
  return items;
}
