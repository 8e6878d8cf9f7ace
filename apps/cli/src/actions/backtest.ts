import { lstat, mkdir, open, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { messageOf, TarmacError } from '@tarmac/core';
import { DEFAULT_RECIPE, loadRecipe } from '@tarmac/models/recipes';
import { backtest, renderBacktest, savePage } from '@tarmac/training';
import type { GlobalOptions } from '../shell/options';
import { performOnLake } from '../shell/perform';
import { describeBacktest } from '../text/backtest';

interface BacktestFlags extends GlobalOptions {
  readonly recipe?: string;
  readonly set?: readonly string[];
  readonly folds?: number;
  readonly lag?: number;
  readonly feed?: readonly string[];
  readonly lead?: number;
  readonly by?: string;
  readonly report?: string;
}

/** A back-test keeps nothing, so a path that cannot be written must be found before it starts. */
async function checkWritable(file: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true });
    const handle = await open(file, 'a');
    const { size } = await handle.stat().finally(() => handle.close());
    if (size === 0 && (await lstat(file)).isFile()) await rm(file);
  } catch (cause) {
    throw new TarmacError('invalid_usage', `the report cannot be written here (${messageOf(cause)}).`, {
      file,
      fix: 'Give --report another path.',
      cause,
    });
  }
}

export function backtestCommand(flags: BacktestFlags): Promise<void> {
  const { folds, lag: lagDays, feed: feeds, lead, by, report: file } = flags;
  return performOnLake(flags, async (context) => {
    const recipe = await loadRecipe(flags.recipe ?? DEFAULT_RECIPE, flags.set ?? []);
    if (file) await checkWritable(file);
    const options = { folds, lagDays, feeds, lead, by };
    const result = await backtest(context, recipe, options);
    const page = renderBacktest(result);
    if (file) await writeFile(file, page);
    const report = file ? resolve(file) : (await savePage(context.lake, 'backtest', [recipe, options], page)).report;
    return { json: { ...result, report }, text: describeBacktest(result, report) };
  });
}
