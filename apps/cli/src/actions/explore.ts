import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { diskFull, isDiskFull, messageOf, TarmacError } from '@tarmac/core';
import { describeScope, type Exploration, publishExploration } from '@tarmac/explore';
import type { Lake } from '@tarmac/lake';
import { count, decimal, percent } from '@tarmac/reports/display';
import type { GlobalOptions } from '../shell/options';
import { performOnLake } from '../shell/perform';
import { formatTable } from '../text/format';

interface ExploreOptions extends GlobalOptions {
  readonly from?: string;
  readonly to?: string;
  readonly threshold: number;
  readonly sample?: number;
  readonly out?: string;
}

async function copyOut(lake: Lake, key: string, file: string): Promise<string> {
  const body = await lake.read(key);
  if (!body)
    throw new TarmacError('not_found', 'the report is gone.', {
      file: lake.address(key),
      fix: 'Remove its folder, and explore again.',
    });
  await writeFile(file, body).catch((cause: unknown) => {
    if (isDiskFull(cause)) throw diskFull(file, cause);
    throw new TarmacError('invalid_usage', `it cannot be written (${messageOf(cause)}).`, {
      file,
      fix: 'Give --out a file in a folder that exists.',
      cause,
    });
  });
  return resolve(file);
}

function summaryOf(exploration: Exploration): string {
  const { late_share, mean_delay_min, cancelled, diverted, carriers, airports, routes } = exploration.overview;
  const figures = [
    percent(late_share),
    decimal(mean_delay_min, 1),
    ...[cancelled, diverted, carriers, airports, routes].map(count),
  ];
  const table = formatTable(
    ['late', 'mean delay (min)', 'cancelled', 'diverted', 'carriers', 'airports', 'routes'],
    [figures],
  );
  return [describeScope(exploration), ...exploration.notes, '', table].join('\n');
}

export function explore({ from, to, threshold, sample, out, ...options }: ExploreOptions): Promise<void> {
  if (from && to && from > to)
    throw new TarmacError('invalid_usage', `--from ${from} is after --to ${to}.`, { fix: 'Swap them.' });
  return performOnLake(options, async (context) => {
    const { exploration, reportKey, jsonKey } = await publishExploration(context, {
      from,
      to,
      threshold_min: threshold,
      sample,
    });
    const report = out ? await copyOut(context.lake, reportKey, out) : context.lake.address(reportKey);
    const json = context.lake.address(jsonKey);
    return {
      json: { report, json, ...exploration },
      text: `${summaryOf(exploration)}\n\nReport: ${report}\nJSON:   ${json}`,
    };
  });
}
