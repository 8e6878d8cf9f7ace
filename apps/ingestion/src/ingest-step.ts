import { TarmacError } from '@tarmac/core';
import { ingestRaw } from '@tarmac/ingest';
import { type Step, Uploads } from '@tarmac/runs';

/** Uploads to raw files. Its input is the uploads that a fetch made. No table changes yet. */
export const ingestStep: Step<readonly string[] | undefined> = async (context, { settings, input: fetched = [] }) => {
  const ids = [...fetched, ...(settings.uploads ?? [])];
  if (!ids.length) throw new TarmacError('not_found', 'BTS has published none of these months yet.');
  const uploads = new Uploads(context.lake);
  const files = [];
  for (const id of ids) files.push(await uploads.open(id));
  return { next: [await ingestRaw(context, files, settings.ingest_options)] };
};
