import { rm } from 'node:fs/promises';
import { messageOf } from '@tarmac/core';
import { csvScan } from './delimited';
import { type Workspace, writeScratch } from './item';
import { type Content, loadInOrder, NO_FAULT } from './sheet';
import { linesOf, type TextFile } from './text';

const WHOLE_LINES = `delim = '\u0001', quote = '', escape = ''`;

async function* withoutControls(file: TextFile): AsyncGenerator<string> {
  for await (const lines of linesOf(file)) yield `${lines.join('\n').replace(/[^\P{Cc}\n]/gu, ' ')}\n`;
}

/** Hands `work` a scan with each line of the file as `text`. Mixed line ends or control bytes take a second try. */
export async function withLines<T>(
  file: TextFile,
  workspace: Workspace,
  work: (scan: string) => Promise<T>,
): Promise<T> {
  try {
    return await work(csvScan(file.path, ['text'], WHOLE_LINES));
  } catch (error) {
    if (!messageOf(error).startsWith('Invalid Input Error')) throw error;
    const copy = await writeScratch(workspace, withoutControls(file));
    return work(csvScan(copy, ['text'], WHOLE_LINES)).finally(() => rm(copy));
  }
}

export const BLANK_LINE = `coalesce(regexp_matches(text, '^\\s*(#|$)'), true) AS blank`;

export function linesContent(file: TextFile, workspace: Workspace): Content {
  const load: Content['load'] = async (session, name, selection) => {
    await withLines(file, workspace, (lines) => {
      const scan = `SELECT text AS c0, ${BLANK_LINE}, ${NO_FAULT} FROM ${lines}`;
      return loadInOrder(session, name, { scan, selection, firstLine: 1 });
    });
    return undefined;
  };
  return { hash: file.hash, release: file.release, load };
}
