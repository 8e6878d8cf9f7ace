import { mergeReferences } from '@tarmac/airports';
import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import type { Hints } from '@tarmac/engine/tables';
import type { Content, KnownSheet } from '@tarmac/formats';
import { hashOf, uniqueName } from '@tarmac/lake';
import { readReferences } from '../preprocessing/names';
import type { KnownSources } from '../preprocessing/revise';
import type { RawBatch } from '../preprocessing/summary';
import { READER_VERSION, readSource } from './read-source';
import type { Reading, ReadOptions } from './reading';
import type { Skips } from './skips';

type RawSource = RawBatch['sources'][number];

/** Reads one command's files, each with the reference tables that came before it. */
export class BatchReader {
  readonly prefix = `raw/${uniqueName()}`;
  readonly sources: RawSource[] = [];

  constructor(
    private readonly context: StageContext,
    private readonly options: ReadOptions,
    private known: KnownSources,
  ) {}

  /** Each file is unpacked while DuckDB reads the one before it. */
  async addAll(sheets: readonly KnownSheet[], skips: Skips): Promise<void> {
    let next = sheets[0]?.sheet.open();
    for (const [index, known] of sheets.entries()) {
      const count = sheets.length > 1 && { done: index + 1, total: sheets.length };
      this.context.report({ kind: 'progress', message: `Reading ${known.sheet.name}`, ...count });
      const opening = next!;
      await Promise.allSettled([opening]);
      next = sheets[index + 1]?.sheet.open();
      const settled = Promise.allSettled([next]);
      await skips.ifUnreadable(async () => this.add(known, await opening, skips)).finally(() => settled);
    }
  }

  private async add(known: KnownSheet, content: Content, skips: Skips): Promise<void> {
    const { name } = known.sheet;
    const had = [...this.sources, ...this.known.sources].find((source) => source.content === content.hash);
    const hints = this.hintsFor(had);
    const source =
      had && had.settings === this.settingsOf(had, hints) ? { ...had, name } : await this.read(known, content, hints);
    await content.release();
    if (source) this.sources.push(source);
    else skips.add(new TarmacError('invalid_input', 'it has a header but no rows.', { file: name }));
  }

  /** What the user once said of a file still holds when it is given again without the flag. */
  private hintsFor(had: RawSource | undefined): Hints {
    const { dateOrder, zones, weatherZone, metarMonth, station, force } = this.options;
    const earlier = force ? {} : (had?.hints ?? {});
    return {
      dateOrder: dateOrder ?? earlier.dateOrder,
      zones: (zones ?? earlier.zones) && { ...earlier.zones, ...zones },
      weatherZone: weatherZone ?? earlier.weatherZone,
      metarMonth: metarMonth ?? earlier.metarMonth,
      station: station ?? earlier.station,
    };
  }

  private async read(known: KnownSheet, content: Content, hints: Hints): Promise<RawSource | undefined> {
    const { lake, duckdb, signal, report } = this.context;
    const [file, prefix] = [known.sheet.name, `${this.prefix}/${uniqueName()}`];
    const tell: Reading['tell'] = (kind, message) => report({ kind, message: `${file}: ${message}` });
    const [{ references }, options] = [this.known, { ...this.options, ...hints }];
    const source = await duckdb.session(signal, (session) =>
      readSource({ file, content, session, lake, prefix, references, options, tell }, known),
    );
    if (source?.manifest) {
      this.known = { ...this.known, references: mergeReferences([references, await readReferences(lake, [source])]) };
    }
    return source && { ...source, hints, settings: this.settingsOf(source, hints) };
  }

  /** A new reference table may rescue rows that were rejected, so it is a reason to read such a file again. */
  private settingsOf({ kind, rejects }: Pick<RawSource, 'kind' | 'rejects'>, hints: Hints): string {
    const tables = [...this.known.sources, ...this.sources].filter(({ manifest }) => manifest).map(({ id }) => id);
    const given = [hints, this.options.mapping, rejects && [...new Set(tables)].sort()];
    return hashOf([READER_VERSION, kind !== 'reference' && given]);
  }
}
