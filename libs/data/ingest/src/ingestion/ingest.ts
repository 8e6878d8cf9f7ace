import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { readCatalog } from '@tarmac/engine/tables';
import type { InputFile } from '@tarmac/formats';
import { readReferences } from '../preprocessing/names';
import { preprocess } from '../preprocessing/preprocess';
import type { KnownSources } from '../preprocessing/revise';
import type { IngestSummary, RawBatch } from '../preprocessing/summary';
import { BatchReader } from './batch-reader';
import { checkOptions, type IngestOptions } from './options';
import type { ReadOptions } from './reading';
import { checkReplacing } from './replacing';
import { Skips } from './skips';
import { survey } from './survey';

function nothingRead({ files: [first] }: Skips): TarmacError {
  const reason = first?.reason ?? 'No file was given.';
  return new TarmacError('invalid_input', reason, { file: first?.file, fix: 'There is nothing to read.' });
}

/** `ingestRaw`, with what is known given rather than taken from the lake. */
export async function readBatch(
  context: StageContext,
  files: readonly InputFile[],
  options: ReadOptions,
  { ignored, ...known }: KnownSources & { readonly ignored: readonly string[] },
): Promise<RawBatch> {
  checkOptions(options);
  const { lake, duckdb, signal, report } = context;
  const { mapping = {}, skipUnreadable = false, force = false, replace = false } = options;
  const [reader, skips] = [new BatchReader(context, options, known), new Skips(report, skipUnreadable)];
  try {
    await duckdb.session(signal, async (session) => {
      const workspace = { folder: session.scratch, signal };
      await reader.addAll(await survey(files, { mapping, ignored, session, workspace, skips }), skips);
      if (replace) await checkReplacing(session, lake, reader.sources);
    });
    if (reader.sources.length === 0) throw nothingRead(skips);
  } catch (error) {
    // The first failure is the one to report, and what is left behind is in no table.
    await lake.remove(reader.prefix).catch(() => undefined);
    throw error;
  }
  return { sources: reader.sources, skipped: skips.files, force, replace };
}

/** The first stage: users' files to typed raw files in the lake. No table changes until the batch is preprocessed. */
export async function ingestRaw(
  context: StageContext,
  files: readonly InputFile[],
  options: IngestOptions = {},
): Promise<RawBatch> {
  const { lake } = context;
  const { sources = [] } = await readCatalog(lake);
  const references = await readReferences(lake, sources);
  return readBatch(context, files, options, { sources, references, ignored: [lake.location] });
}

/** Recognises files, folders and archives by their content, and brings the lake's tables up to date with them. */
export async function ingest(
  context: StageContext,
  files: readonly InputFile[],
  options: IngestOptions = {},
): Promise<IngestSummary> {
  return preprocess(context, await ingestRaw(context, files, options));
}
