import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { DuckDb } from '@tarmac/engine';
import { dateOf, dayOf } from '@tarmac/features';
import { FolderLake } from '@tarmac/lake';
import { EventStore } from '../src/live/event-store';
import { attachWithEvents } from '../src/live/event-tables';
import { checkEvents } from '../src/live/events';
import { LivePeriod } from '../src/live/live-period';
import { Periods, PRESENT } from '../src/live/periods';
import * as operation from './operation';

const { batchFeatures, differences, FIRST_DAY, flightNews, MODEL, minuteOf, weatherNews } = operation;
const [HOUR, DAY, DAYS] = [60, 1440, 6];
const folder = mkdtempSync(join(tmpdir(), 'tarmac-live-'));
const stop = new AbortController();
const context = { lake: new FolderLake(folder), duckdb: await DuckDb.open({ threads: 1 }), signal: stop.signal };
afterAll(async () => {
  stop.abort();
  await context.duckdb.close();
  rmSync(folder, { recursive: true });
});

/** A lake with the first days whole, and the schedule of half of the later flights. The rest is news, some of it wrong. */
async function operationFrom(seed: number, firstPushed: number) {
  const { flights, weather, airports } = operation.rowsOf(seed, DAYS);
  const isEarly = (row) => dayOf((row.flight_date ?? row.observed_utc).slice(0, 10)) < firstPushed;
  const tables = structuredClone({
    flights: flights.flatMap((row) => (isEarly(row) ? row : row.id % 2 ? operation.scheduleOf(row) : [])),
    weather: weather.filter((row) => isEarly(row) || row.id % 5 === 0),
    airports,
  });
  const ofFlight = (row, other) => [
    operation.scheduleNews(row),
    flightNews(row, ['dep_delay_min', 'taxi_out_min', 'cancelled']),
    flightNews(row, ['arr_delay_min']),
    ...(row.id % 3 ? [] : [flightNews(row, [], { dep_delay_min: row.id % 90, cancelled: !row.cancelled })]),
    ...(row.id % 4 ? [] : [flightNews(row, [], { tail_number: other.tail_number ?? 'N999' })]),
  ];
  const ofReport = (row, other) => [
    weatherNews(row),
    ...(row.id % 4
      ? []
      : [
          weatherNews(row, { wind_kt: 44, known_utc: other.station === row.station ? other.known_utc : row.known_utc }),
        ]),
  ];
  const rival = (row) =>
    flights.find(({ id, sched_dep_utc }) => id !== row.id && sched_dep_utc === row.sched_dep_utc) ?? flights[0];
  const news = [
    ...flights.flatMap((row) => (isEarly(row) ? [] : ofFlight(row, rival(row)))),
    ...weather.flatMap((row) => (isEarly(row) ? [] : ofReport(row, weather[row.id + 1] ?? row))),
  ];
  const sources = {
    lake: context.lake,
    catalog: await operation.catalogWith(context, tables),
    events: new EventStore(),
  };
  const own = { tables, news, loads: 0, now: (FIRST_DAY + DAYS) * DAY - 2 * HOUR };
  const withTables = (span, history, work) =>
    context.duckdb.session(context.signal, async (session) => {
      own.loads++;
      await attachWithEvents(session, sources, span, history);
      return work(session);
    });
  const tell = (batch) =>
    batch.flatMap((each) => {
      operation.tellTo(tables, each);
      return checkEvents({ [each.table]: [each.event] }).flatMap((row) => sources.events.add(row) ?? []);
    });
  const options = { withTables, signal: context.signal, now: () => own.now, editable: () => true };
  return Object.assign(own, { withTables, tell, newPeriods: () => new Periods(MODEL, options) });
}

/** Pushes of news that is drawn at random, so it comes in any order, some of it twice and some never. */
const pushes = (count: number) =>
  fc.array(fc.array(fc.noBias(fc.nat()), { minLength: 1, maxLength: 150, size: 'max' }), {
    minLength: count,
    maxLength: count,
  });
const RUNS = { numRuns: Number(process.env.TARMAC_TEST_RUNS ?? 2), endOnFailure: true };

test('one loading of a period, updated in place, gives the features of the batch join whatever order events come in', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), pushes(16), async (seed, draws) => {
      const own = await operationFrom(seed, FIRST_DAY + 3);
      const period = new LivePeriod({ first: FIRST_DAY + 2, last: FIRST_DAY + 14 }, true);
      await period.load(MODEL, own.withTables, context.signal);
      for (const [push, drawn] of draws.entries()) {
        period.note(own.tell(drawn.map((place) => own.news[place % own.news.length])));
        await period.update();
        if (push % 8 !== 7) continue;
        const flights = (await batchFeatures(context, own.tables, own.now)).filter(
          ({ question }) => question.timing.at >= period.span.first * DAY,
        );
        // Past a closing it lacks only the routes of whole days, and which days are whole.
        const isInPlace = ({ group, name }, { question, features }, found) =>
          question.timing.at < period.validUntil ||
          (group !== 'network' && name !== 'aircraft_known' && found.history_age === features.history_age) ||
          group === 'weather' ||
          group === 'congestion';
        expect(flights.length).toBeGreaterThan(50);
        expect(differences(period, flights, isInPlace)).toEqual([]);
      }
      period.close();
      expect(own.loads).toBe(1);
    }),
    RUNS,
  ));

test('the present and earlier periods give every feature of the batch join, also after events for days long closed', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), pushes(6), fc.boolean(), async (seed, draws, busy) => {
      const own = await operationFrom(seed, FIRST_DAY + 1);
      const periods = own.newPeriods();
      await periods.present.keep();
      for (const round of [draws.slice(0, 3), draws.slice(3)]) {
        if (!busy) own.now += 10;
        await Promise.all(
          round.map((drawn) => periods.take(own.tell(drawn.map((place) => own.news[place % own.news.length])))),
        );
        const flights = await batchFeatures(context, own.tables, own.now);
        const indexes = new Set(flights.map(({ question }) => periods.indexFor(question)));
        expect([indexes.size > 1, indexes.has(PRESENT)]).toEqual([true, true]);
        for (const index of indexes) {
          const asked = flights.filter(({ question }) => periods.indexFor(question) === index);
          const until = Math.max(...asked.map(({ question }) => question.timing.at));
          expect(differences(await periods.get(index, until), asked)).toEqual([]);
        }
      }
      periods.close();
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  ));

describe('the present', () => {
  const today = FIRST_DAY + DAYS - 1;
  let own, periods: Periods;
  const ofToday = () => own.news.filter(({ values }) => values.flight_date === dateOf(today));
  beforeAll(async () => {
    own = await operationFrom(1, today);
    periods = own.newPeriods();
    await periods.present.keep();
  });
  afterAll(() => periods.close());

  test("takes today's events without loading anything", async () => {
    for (const news of ofToday().slice(0, 20)) await periods.take(own.tell([news]));
    await periods.present.keep();
    expect(own.loads).toBe(1);
  });

  test('is neither evicted nor held up by other dates, which stop loading when their caller leaves', async () => {
    const [present, loads] = [periods.get(PRESENT), own.loads];
    const hasLeft = () => own.loads >= loads + 3;
    const others = Promise.allSettled(Array.from({ length: 300 }, (_, index) => periods.get(4000 + index, 0, hasLeft)));
    await periods.take(own.tell(ofToday().slice(20, 30)));
    expect(own.loads).toBeLessThan(loads + 3);
    expect((await others).filter(({ status }) => status === 'fulfilled')).toHaveLength(3);
    expect(periods.get(PRESENT)).toBe(present);
  });

  test.each([
    ['midnight', 0],
    ['the closing of a day', 8 * HOUR],
  ])('answers at once across %s, and keeps the events that come while it loads again', async (_, minute) => {
    await periods.take(own.tell([flightNews(own.tables.flights.at(-1), [], { tail_number: `N${minute}` })]));
    own.now = (today + 1) * DAY + minute;
    const [before, keeping] = [periods.get(PRESENT), periods.present.keep()];
    let kept = false;
    void keeping.then(() => (kept = true));
    const reports = own.news.filter(
      ({ values }) => values.station && minuteOf(values.known_utc) > today * DAY + 12 * HOUR,
    );
    for (let n = 0; !kept; n++) {
      expect(periods.get(PRESENT)).toBeInstanceOf(LivePeriod);
      await periods.take(own.tell([weatherNews(reports[n % reports.length].values, { temp_c: (n + minute) % 40 })]));
    }
    const flights = (await batchFeatures(context, own.tables, own.now)).filter(
      ({ question }) => periods.indexFor(question) === PRESENT,
    );
    expect(periods.get(PRESENT)).not.toBe(before);
    expect(differences(periods.get(PRESENT), flights)).toEqual([]);
  });
});
