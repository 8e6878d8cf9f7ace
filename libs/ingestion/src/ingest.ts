import { mergeReferences } from '@tarmac/airports';
import { TarmacError } from '@tarmac/errors';
import type { KnownSheet } from '@tarmac/formats';
import { hashOf, uniqueName } from '@tarmac/lake';
import {
  type IngestSummary,
  preprocess,
  type RawBatch,
  readReferences,
  type Surroundings,
} from '@tarmac/preprocessing';
import type { StageContext } from '@tarmac/stage';
import { readCatalog } from '@tarmac/tables';
import type { Content, InputFile } from '@tarmac/tabular';
import { checkOptions, type IngestOptions } from './options';
import { READER_VERSION, readSource } from './read-source';
import type { Reading, ReadOptions } from './reading';
import { Skips } from './skips';
import { survey } from './survey';

type RawSource = RawBatch['sources'][number];

/** Reads one command's files, each with the reference tables that came before it. */
class BatchReader {
  readonly prefix = `raw/${uniqueName()}`;
  readonly sources: RawSource[] = [];

  constructor(
    private readonly context: StageContext,
    private readonly options: ReadOptions,
    private known: Surroundings,
  ) {}

  /** False for a file with no rows. */
  async add(sheet: KnownSheet): Promise<boolean> {
    const content = await sheet.sheet.open();
    try {
      const had = [...this.sources, ...this.known.sources].find((source) => source.content === content.hash);
      const current = had && had.settings === this.settingsOf(had);
      const source = current ? { ...had, name: sheet.sheet.name } : await this.read(sheet, content);
      if (source) this.sources.push(source);
      return Boolean(source);
    } finally {
      await content.release();
    }
  }

  private async read(known: KnownSheet, content: Content): Promise<RawSource | undefined> {
    const { lake, duckdb, signal, report } = this.context;
    const [file, prefix] = [known.sheet.name, `${this.prefix}/${uniqueName()}`];
    const tell: Reading['tell'] = (kind, message) => report({ kind, message: `${file}: ${message}` });
    const { references } = this.known;
    const source = await duckdb.session(signal, (session) =>
      readSource({ file, content, session, lake, prefix, references, options: this.options, tell }, known),
    );
    if (source?.manifest) {
      this.known = { ...this.known, references: mergeReferences([references, await readReferences(lake, [source])]) };
    }
    return source && { ...source, settings: this.settingsOf(source) };
  }

  /** A new reference table may rescue rows that were rejected, so it is a reason to read such a file again. */
  private settingsOf({ kind, rejects }: Pick<RawSource, 'kind' | 'rejects'>): string {
    const { dateOrder, mapping, zones, weatherZone, metarMonth } = this.options;
    const tables = [...this.known.sources, ...this.sources].filter(({ manifest }) => manifest).map(({ id }) => id);
    const given =
      kind === 'reference'
        ? []
        : [dateOrder, mapping, zones, weatherZone, metarMonth, rejects && [...new Set(tables)].sort()];
    return hashOf([READER_VERSION, given]);
  }
}

/** `ingestRaw`, with what is known given rather than taken from the lake. */
export async function readBatch(
  context: StageContext,
  files: readonly InputFile[],
  options: ReadOptions,
  known: Surroundings & { readonly ignored: readonly string[] },
): Promise<RawBatch> {
  checkOptions(options);
  const { lake, duckdb, signal, report } = context;
  const [reader, skips] = [
    new BatchReader(context, options, known),
    new Skips(report, options.skipUnreadable ?? false),
  ];
  try {
    await duckdb.session(signal, async (session) => {
      const workspace = { folder: session.scratch, signal };
      const sheets = await survey(files, {
        mapping: options.mapping ?? {},
        ignored: known.ignored,
        session,
        workspace,
        skips,
      });
      for (const [done, sheet] of sheets.entries()) {
        const { name: file } = sheet.sheet;
        report({
          kind: 'progress',
          message: `Reading ${file}`,
          ...(sheets.length > 1 && { done: done + 1, total: sheets.length }),
        });
        await skips.ifUnreadable(async () => {
          if (!(await reader.add(sheet)))
            skips.add(new TarmacError('invalid_input', 'it has a header but no rows.', { file }));
        });
      }
    });
    if (reader.sources.length === 0) throw nothingRead(skips);
  } catch (error) {
    await lake.remove(reader.prefix).catch(() => undefined);
    throw error;
  }
  return { sources: reader.sources, skipped: skips.files, force: options.force ?? false };
}

function nothingRead({ files: [first] }: Skips): TarmacError {
  return new TarmacError('invalid_input', first?.reason ?? 'No file was given.', {
    file: first?.file,
    fix: 'There is nothing to read.',
  });
}

/** The first stage: users' files to typed raw files in the lake. No table changes until the batch is preprocessed. */
export async function ingestRaw(
  context: StageContext,
  files: readonly InputFile[],
  options: IngestOptions = {},
): Promise<RawBatch> {
  const { lake } = context;
  const { sources = [] } = await readCatalog(lake);
  return readBatch(context, files, options, {
    sources,
    references: await readReferences(lake, sources),
    ignored: [lake.location],
  });
}

/** Recognises files, folders and archives by their content, and brings the lake's tables up to date with them. */
export async function ingest(
  context: StageContext,
  files: readonly InputFile[],
  options: IngestOptions = {},
): Promise<IngestSummary> {
  return preprocess(context, await ingestRaw(context, files, options));
}
