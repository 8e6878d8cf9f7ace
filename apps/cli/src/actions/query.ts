import { type QueryResult, runQuery } from '@tarmac/explore';
import { openLake } from '@tarmac/lake';
import type { GlobalOptions } from '../shell/options';
import { perform } from '../shell/perform';
import { formatCount, formatTable } from '../text/format';

/** Rows are printed this many at a time. So a smaller result is all in one table, and one that fails prints nothing. */
const PAGE_ROWS = 10_000;

/** Waits for a slow reader. False once the reader has gone, as `head` does. */
function print(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}

async function* pagesOf({ batches }: QueryResult): AsyncGenerator<unknown[][]> {
  let [page, first]: [unknown[][], boolean] = [[], true];
  for await (const batch of batches) {
    page = page.concat(batch);
    if (page.length < PAGE_ROWS) continue;
    yield page;
    [page, first] = [[], false];
  }
  if (page.length || first) yield page;
}

async function printJson(result: QueryResult): Promise<void> {
  let opening = '[';
  for await (const page of pagesOf(result)) {
    const objects = page.map((row) => Object.fromEntries(result.columns.map((column, at) => [column, row[at]])));
    if (!(await print(opening + JSON.stringify(objects).slice(1, -1)))) return;
    opening = ',';
  }
  await print(']\n');
}

function cellText(value: unknown): string {
  return value === null ? '' : typeof value === 'string' ? value : JSON.stringify(value);
}

async function printTable(result: QueryResult): Promise<void> {
  let rows = 0;
  for await (const page of pagesOf(result)) {
    const table = formatTable(
      result.columns,
      page.map((row) => row.map(cellText)),
    );
    if (!(await print(`${rows ? '\n' : ''}${table}\n`))) return;
    rows += page.length;
  }
  if (rows !== 1) process.stderr.write(`${formatCount(rows)} rows\n`);
}

export function queryAction(sql: string, options: GlobalOptions): Promise<void> {
  return perform(options, async ({ signal }) => {
    const lake = await openLake(options.lake);
    await runQuery(lake, sql, { signal, memoryBytes: options.memory }, options.json ? printJson : printTable);
    return undefined;
  });
}
