import type { Session, StageContext } from '@tarmac/engine';
import { dateOf, type DaySpan, reachOf } from '@tarmac/features';
import type { Model } from '@tarmac/models';
import type { LivePredictor } from '../live/live-predictor';
import { DAYS_AHEAD, periodFor, spanOfPeriod } from '../live/periods';
import { DAY } from '../question/fields';
import type { Question } from '../question/question';
import { askedInstant, type Timing, timingOf } from '../question/timing';
import { type Additions, attachFiles, type GivenFiles, layFilesOver } from './given-files';
import { readSubjects, type SubjectsRequest } from './subjects';
import { type ScoredBlock, TableScorer } from './table-scorer';

/** The lake and the pushed events, over which files are laid. */
export type KnownTables = Pick<LivePredictor, 'attach' | 'now' | 'news'>;

export interface FilesRequest extends GivenFiles, Pick<SubjectsRequest, 'reasons' | 'blind' | 'values' | 'recorded'> {
  readonly take: (block: ScoredBlock) => Promise<void> | void;
}

interface Scoring {
  readonly session: Session;
  readonly model: Model;
  readonly tables: KnownTables;
  readonly request: FilesRequest;
  readonly adds: Additions;
  readonly now: number;
}

/** Flights are joined this many at a time, so that memory stays bounded whatever the size of the files. */
const MOST_ROWS = 150_000;

interface Slice {
  readonly first: string;
  readonly last: string;
  readonly rows: number;
}

/** Runs of days within one month, of about MOST_ROWS flights at most. */
const SLICES = `
  SELECT min(flight_date) AS first, max(flight_date) AS last, sum(n) AS rows FROM (
    SELECT *, sum(n) OVER (PARTITION BY month ORDER BY flight_date) // ${MOST_ROWS} AS part
    FROM (SELECT flight_date, date_trunc('month', flight_date) AS month, count(*) AS n FROM file_flights GROUP BY ALL)
  ) GROUP BY month, part ORDER BY first`;

interface Run {
  readonly from: number;
  to: number;
  readonly period: number | undefined;
  span: DaySpan;
}

/**
 * Cuts flights into runs that share their timelines. A flight far ahead of its T gets the very span that a call
 * about it would, since the span's end decides whether its schedule is seen. For any other the span makes no difference.
 */
function runsOf(departures: Float64Array, timingAt: (departs: number) => Timing): Run[] {
  const runs: Run[] = [];
  departures.forEach((departs, place) => {
    const timing = timingAt(departs);
    const at = Math.min(timing.at, departs);
    const period = departs - at > DAYS_AHEAD * DAY ? periodFor({ flight: { departs }, timing } as Question) : undefined;
    const span =
      period === undefined ? { first: Math.floor(at / DAY), last: Math.ceil(departs / DAY) } : spanOfPeriod(period);
    const run = runs.at(-1);
    if (!run || run.period !== period) return void runs.push({ from: place, to: place + 1, period, span });
    run.to++;
    run.span = { first: Math.min(run.span.first, span.first), last: Math.max(run.span.last, span.last) };
  });
  return runs;
}

/** Defines the input tables of a span: the known ones, with the files laid over. `flights` says which of theirs. */
async function attachLayers(session: Session, tables: KnownTables, span: DaySpan, flights: string): Promise<void> {
  await tables.attach(session, span);
  await layFilesOver(session, flights);
}

async function* scoreSlice(
  { session, model, tables, request, adds, now }: Scoring,
  { first, last }: Slice,
): AsyncGenerator<ScoredBlock> {
  const own = `flight_date BETWEEN DATE '${first}' AND DATE '${last}'`;
  const [departures] = await session.columns(
    `SELECT floor(epoch(sched_dep_utc) / 60) FROM file_flights WHERE ${own} ORDER BY flight_date, sched_dep_utc`,
    'DOUBLE',
  );
  const asked = askedInstant(request);
  const timingAt = (departs: number): Timing => timingOf(model, { departs }, asked({ departs }), now);
  const subjects = `(FROM ${adds.flights ? 'added_merged' : 'file_flights'} WHERE ${own})`;
  for (const { from, to, span } of runsOf(departures!, timingAt)) {
    const flights = adds.flights ? `flight_date <= DATE '${dateOf(reachOf(span).last)}' OR ${own}` : 'false';
    await (adds.flights || adds.weather ? attachLayers(session, tables, span, flights) : tables.attach(session, span));
    const wanted = { ...request, subjects, recorded: adds.flights, figuresOnly: true };
    const read = await readSubjects(session, model, wanted, now);
    yield* (await TableScorer.load(session, model, span)).answer(read, tables.news, from, to);
  }
}

/** Answers the files' flights from what the lake, the pushed events and the files knew at each one's T. */
export async function scoreFiles(
  context: StageContext,
  model: Model,
  tables: KnownTables,
  request: FilesRequest,
): Promise<void> {
  // A bad instant is refused before any file is read.
  askedInstant(request);
  return context.duckdb.session(context.signal, async (session) => {
    const found = await attachFiles(context, session, request);
    const adds = { ...found, flights: found.flights || !!request.recorded };
    const slices = await session.all<Slice>(SLICES);
    const total = slices.reduce((sum, { rows }) => sum + rows, 0);
    let done = 0;
    const advance = (rows: number): void =>
      context.report({ kind: 'progress', message: 'Scoring flights', done: (done += rows), total });
    advance(0);
    const scoring = { session, model, tables, request, adds, now: tables.now() };
    for (const slice of slices) {
      for await (const block of scoreSlice(scoring, slice)) {
        await request.take(block);
        await session.pause();
        advance(block.flights.length);
      }
    }
  });
}
