import type { IngestSummary, RowChanges, UndoSummary } from '@tarmac/ingest';
import { formatCount, formatTable } from './format';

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

function formatChanges({ rows_added, rows_changed, rows_removed }: RowChanges): string {
  return `Rows added: ${formatCount(rows_added)}, changed: ${formatCount(rows_changed)}, removed: ${formatCount(rows_removed)}.`;
}

function footerLines(summary: IngestSummary): string[] {
  const { coverage, tables, rejects, changed, files } = summary;
  const share = (count: number): string => `${formatCount(count)} (${((100 * count) / coverage.flights).toFixed(1)}%)`;
  const weather = tables.weather.total_rows
    ? `Of ${formatCount(coverage.flights)} flights, ${share(coverage.origin_weather)} have weather at the origin and ${share(coverage.dest_weather)} at the destination.`
    : 'The lake has no weather yet. A model can do without it, but does better with it.';
  return [
    formatChanges(summary),
    coverage.flights > 0 && weather,
    rejects > 0 && '`tarmac query "SELECT * FROM rejects"` lists each row that was left out, and why.',
    !changed && files.every((file) => file.already_ingested) && 'Nothing changed.',
  ].filter((line) => line !== false);
}

export function formatIngestSummary(summary: IngestSummary): string {
  return [formatFiles(summary), formatTables(summary), footerLines(summary).join('\n')].filter(Boolean).join('\n\n');
}

export function formatUndoSummary({ files, tables }: UndoSummary): string {
  const more = files.length > LISTED_FILES ? ` and ${formatCount(files.length - LISTED_FILES)} more` : '';
  const rows = Object.entries(tables).map(([name, { rows_added, rows_changed, rows_removed, total_rows }]) => [
    name,
    ...[rows_added, rows_changed, rows_removed, total_rows].map(formatCount),
  ]);
  const table = formatTable(['table', 'added', 'changed', 'removed', 'now holds'], rows);
  return `Took back the ingest of ${files.slice(0, LISTED_FILES).join(', ')}${more}.\n\n${table}`;
}
