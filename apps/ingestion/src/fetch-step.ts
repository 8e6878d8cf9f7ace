import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { downloadMonths } from '@tarmac/ingest';
import { type Step, Uploads } from '@tarmac/runs';

/** Months of BTS and IEM to uploads. The services' addresses are the server's settings, never the request's. */
export const fetchStep: Step = async (context, { settings }) => {
  // A task's temporary folder goes with its process.
  const folder = join(tmpdir(), 'downloads');
  const [files, fetched] = [new Set<string>(), [] as string[]];
  for (const month of settings.months ?? []) {
    const { files: paths, months, unpublished } = await downloadMonths(context, { from: month, to: month, folder });
    for (const { reason } of unpublished) context.report({ kind: 'note', message: reason });
    for (const path of paths) files.add(path);
    fetched.push(...months);
  }
  const [uploads, ids] = [new Uploads(context.lake), [] as string[]];
  for (const path of files) ids.push((await uploads.storeFile(basename(path), path, context.signal)).id);
  return { next: [ids], result: { fetched } };
};
