import { basename } from 'node:path';
import { cachePath, TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { type Downloaded, downloadMonths, type DownloadRequest, ingest, type IngestSummary } from '@tarmac/ingest';
import { recordRun } from '@tarmac/runs';
import { ingestCounts } from '../backend/local/ingest-counts';
import type { GlobalOptions } from '../shell/options';
import { performOnLake } from '../shell/perform';
import { formatIngestSummary } from '../text/ingest';

interface FetchFlags extends GlobalOptions {
  readonly from: string;
  readonly to?: string;
  readonly airports?: readonly string[];
  readonly folder?: string;
}

/** A sentence for each reason, with the months that it holds for. */
function explainUnpublished({ unpublished }: Downloaded): string[] {
  return [...new Set(unpublished.map(({ reason }) => reason))].map((reason) => {
    const months = unpublished.filter((each) => each.reason === reason).map(({ month }) => month);
    return `No flights for ${months.length > 3 ? `${months[0]} to ${months.at(-1)}` : months.join(', ')}: ${reason}`;
  });
}

async function fetchAndIngest(
  context: StageContext,
  request: DownloadRequest,
): Promise<IngestSummary & Omit<Downloaded, 'files'>> {
  const downloaded = await downloadMonths(context, request);
  const { files, months, unpublished } = downloaded;
  if (months.length === 0) throw new TarmacError('not_found', explainUnpublished(downloaded).join(' '));
  for (const message of explainUnpublished(downloaded)) context.report({ kind: 'warning', message });
  return { ...(await ingest(context, files)), months, unpublished };
}

export function fetchAction(flags: FetchFlags): Promise<void> {
  const { from, to = from, folder = cachePath('downloads') } = flags;
  const request = {
    from,
    to,
    folder,
    airports: flags.airports?.flatMap((codes) => codes.split(/[\s,]+/)).filter(Boolean),
  };
  return performOnLake(flags, async (context) => {
    const run = { kind: 'ingest', settings: request, summarize: ingestCounts } as const;
    const summary = await recordRun(context, run, (recorded) => fetchAndIngest(recorded, request));
    const files = summary.files.map((each) => ({ ...each, file: basename(each.file) }));
    return {
      json: { ...summary, folder },
      text: `${formatIngestSummary({ ...summary, files })}\nThe downloads are in ${folder}.`,
    };
  });
}
