import type { Session, StageContext } from '@tarmac/engine';
import type { RawPart, Source } from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import { scanOf } from './sql';
import type { RawBatch } from './summary';

type RawSource = RawBatch['sources'][number];

/** A month with less than this share of a file's fullest month is a stray edge of it, which `--replace` leaves alone. */
const STRAY_SHARE = 0.01;

export interface AddedSources {
  /** All of the lake's, oldest first. */
  readonly sources: readonly Source[];
  /** For each source of the batch, whether it brought nothing new. */
  readonly repeated: readonly boolean[];
}

/** A source as it was read, without what an earlier command made of it. */
function asGiven({ replaces, partial, ...source }: RawSource, replace: boolean): RawSource {
  if (!replace || source.kind !== 'flights') return source;
  const most = Math.max(...source.parts.map(({ rows }) => rows));
  return { ...source, replaces: source.parts.flatMap(({ month, rows }) => (rows >= STRAY_SHARE * most ? month : [])) };
}

function lastBatch(sources: readonly Source[]): number {
  return sources.reduce((last, { batch }) => Math.max(last, batch), 0);
}

/** Whether the last command gave just these files, and asked to replace with them. */
function replacedAlready(current: readonly Source[], { sources }: RawBatch): boolean {
  const number = lastBatch(current);
  const last = current.filter(({ batch }) => batch === number);
  const done = (source: RawSource): boolean =>
    last.some(({ id, replaces, partial }) => id === source.id && replaces && !partial);
  return last.length === sources.length && sources.every(done);
}

/** A file that is read again in another way takes its own earlier place, so that later corrections still hold. */
export function addSources(current: readonly Source[], batch: RawBatch): AddedSources {
  const { sources, force, replace = false } = batch;
  const number = lastBatch(current) + 1;
  const byContent = new Map(current.map((source) => [source.content, source]));
  if (force || (replace && !replacedAlready(current, batch)))
    for (const { content } of sources) byContent.delete(content);
  const repeated = sources.map((source) => {
    const earlier = byContent.get(source.content);
    const same = earlier?.id === source.id;
    const next = same
      ? { ...earlier, settings: source.settings, hints: source.hints }
      : {
          ...asGiven(source, earlier ? !!earlier.replaces : replace),
          batch: source.pushed ? 0 : (earlier?.batch ?? number),
        };
    byContent.set(source.content, next);
    return same;
  });
  return { sources: [...byContent.values()], repeated };
}

const AGREES = [
  ...['flight_date', 'origin', 'dest', 'sched_dep_utc'].map((column) => `c.${column} = o.${column}`),
  ...['carrier', 'flight_number', 'tail_number', 'sched_arr_utc', 'dep_delay_min', 'arr_delay_min'].map(
    (column) => `(c.${column} IS NULL OR c.${column} = o.${column})`,
  ),
].join(' AND ');

/** Whether a file's month is most of another's, or any part if it replaced that, and says nothing else. */
async function isPartOf(
  session: Session,
  lake: Lake,
  { fields, replaces }: Source,
  copy: RawPart,
  original: RawPart,
): Promise<boolean> {
  if (copy.month !== original.month || copy.rows >= original.rows) return false;
  if (2 * copy.rows <= original.rows && !replaces?.includes(copy.month)) return false;
  const [own, other] = [await scanOf(lake, copy.files), await scanOf(lake, original.files)];
  // A flag that was guessed from blanks says nothing.
  const flags = ['cancelled', 'diverted'].filter((flag) => fields?.includes(flag) ?? true);
  const agrees = [AGREES, ...flags.map((flag) => `(o.${flag} OR NOT c.${flag})`)].join(' AND ');
  return (await session.all(`SELECT 1 FROM ${own} c ANTI JOIN ${other} o ON ${agrees} LIMIT 1`)).length === 0;
}

/**
 * A copy that only lacks a few flights passes for a correction, and any copy may be given with `--replace`. When its
 * original is given again without it, it is marked as `partial`, and the flights come back.
 */
export function markPartialCopies(
  { lake, duckdb, signal }: StageContext,
  sources: readonly Source[],
  batch: RawBatch,
): Promise<Source[]> {
  const isGiven = ({ content }: Source): boolean => batch.sources.some((source) => source.content === content);
  const flights = sources.filter(({ kind, pushed }) => kind === 'flights' && !pushed);
  const originals = flights.filter(isGiven);
  return duckdb.session(signal, async (session) => {
    const marked = new Map<Source, Source>();
    for (const copy of flights.filter((source) => !isGiven(source))) {
      const earlier = originals.flatMap((source) => (source.batch < copy.batch ? source.parts : []));
      const partial = new Set(copy.partial);
      for (const part of copy.parts) {
        for (const original of earlier)
          if (await isPartOf(session, lake, copy, part, original)) partial.add(part.month);
      }
      const replaces = copy.replaces?.filter((month) => !partial.has(month));
      if (partial.size) marked.set(copy, { ...copy, partial: [...partial], ...(replaces && { replaces }) });
    }
    return sources.map((source) => marked.get(source) ?? source);
  });
}
