import { readFile } from 'node:fs/promises';
import { messageOf, TarmacError } from '@tarmac/core';
import { ingest, type IngestOptions, type IngestSummary } from '@tarmac/ingest';
import { recordRun } from '@tarmac/runs';
import type { GlobalOptions } from '../shell/options';
import { performOnLake } from '../shell/perform';
import { formatCount, formatTable } from '../shell/text';

/** What `addIngestOptions` gives. */
export interface IngestFlags extends Omit<IngestOptions, 'mapping' | 'zones'> {
  readonly map?: readonly string[];
  readonly mapping?: string;
  readonly zone?: readonly string[];
}

function pairsOf(flag: string, example: string, values: readonly string[] = []): [string, string][] {
  return values.map((text) => {
    const [, key, value] = /^\s*([^=]+?)\s*=(.+)$/s.exec(text) ?? [];
    if (key && value) return [key, value.trim()];
    throw new TarmacError('invalid_usage', `${flag} cannot take ${JSON.stringify(text)}.`, {
      fix: `Write it as in ${flag} ${example}.`,
    });
  });
}

async function readMapping(file: string): Promise<[string, string][]> {
  const fix = 'A mapping is YAML or JSON with a line such as `origin: From` for each field.';
  try {
    const { parse } = await import('yaml');
    const mapping: unknown = parse(await readFile(file, 'utf8'), { schema: 'failsafe' });
    const entries = typeof mapping === 'object' && mapping !== null ? Object.entries(mapping) : [];
    if (entries.length && entries.every(([, column]) => typeof column === 'string'))
      return entries as [string, string][];
  } catch (error) {
    throw new TarmacError('invalid_input', `it cannot be read (${messageOf(error).split('\n')[0]}).`, { file, fix });
  }
  throw new TarmacError('invalid_input', 'it does not pair fields with columns.', { file, fix });
}

export async function ingestOptionsOf(flags: IngestFlags): Promise<IngestOptions> {
  const { dateOrder, weatherZone, metarMonth, force, skipUnreadable } = flags;
  const mapping = [
    ...(flags.mapping ? await readMapping(flags.mapping) : []),
    ...pairsOf('--map', 'origin=From', flags.map),
  ];
  const zones = pairsOf('--zone', 'XYZ=America/Chicago', flags.zone).map(
    ([code, zone]) => [code.toUpperCase(), zone] as const,
  );
  return {
    dateOrder,
    mapping: mapping.length ? Object.fromEntries(mapping) : undefined,
    zones: zones.length ? Object.fromEntries(zones) : undefined,
    weatherZone,
    metarMonth,
    force,
    skipUnreadable,
  };
}

const LISTED_FILES = 30;

function formatFiles({ files }: IngestSummary): string {
  const rows = files.slice(0, LISTED_FILES).map(({ file, layout, rows, rejects, already_ingested }) => {
    return [file, layout, formatCount(rows), formatCount(rejects), already_ingested ? 'already in the lake' : ''];
  });
  const more = files.length > LISTED_FILES ? `\n… and ${formatCount(files.length - LISTED_FILES)} more` : '';
  return formatTable(['file', 'layout', 'rows', 'rejects', ''], rows) + more;
}

function formatTables({ tables }: IngestSummary): string {
  const rows = Object.entries(tables).map(([name, table]) => {
    const { rows_in, kept, duplicates, rejects, replaced, total_rows, months } = table;
    const span = [...new Set([months[0], months.at(-1)])].join(' to ');
    return [name, ...[rows_in, kept, duplicates, rejects, replaced, total_rows].map(formatCount), span];
  });
  return formatTable(['table', 'rows in', 'kept', 'duplicates', 'rejects', 'replaced', 'now holds', 'months'], rows);
}

function closingLines({ coverage, tables, rejects, changed, files }: IngestSummary): string[] {
  const share = (count: number): string => `${formatCount(count)} (${((100 * count) / coverage.flights).toFixed(1)}%)`;
  const weather = tables.weather.total_rows
    ? `Of ${formatCount(coverage.flights)} flights, ${share(coverage.origin_weather)} have weather at the origin and ${share(coverage.dest_weather)} at the destination.`
    : 'The lake has no weather yet. A model can do without it, but does better with it.';
  return [
    coverage.flights > 0 && weather,
    rejects > 0 && '`tarmac query "SELECT * FROM rejects"` lists each row that was left out, and why.',
    !changed && files.every((file) => file.already_ingested) && 'Nothing changed.',
  ].filter((line) => line !== false);
}

export function formatIngestSummary(summary: IngestSummary): string {
  return [formatFiles(summary), formatTables(summary), closingLines(summary).join('\n')].filter(Boolean).join('\n\n');
}

/** What a run's record keeps of an ingest. */
export function ingestCounts({ rows_in, kept, duplicates, rejects, replaced }: IngestSummary): Record<string, number> {
  return { rows_in, kept, duplicates, rejects, replaced };
}

export async function ingestAction(paths: string[], flags: IngestFlags & GlobalOptions): Promise<void> {
  const options = await ingestOptionsOf(flags);
  await performOnLake(flags, async (context) => {
    const run = { kind: 'ingest', settings: { paths, ...options }, summarize: ingestCounts } as const;
    const summary = await recordRun(context, run, (recorded) => ingest(recorded, paths, options));
    return { json: summary, text: formatIngestSummary(summary) };
  });
}
