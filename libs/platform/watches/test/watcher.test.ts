import { DuckDb } from '@tarmac/engine';
import { FolderLake } from '@tarmac/lake';
import { loadModel, type Model } from '@tarmac/models';
import { LivePredictor } from '@tarmac/predict';
import { Journal, Watcher } from '@tarmac/watches';
import { scratchFolders } from '../../../foundation/core/test/scratch';
import { lakeOf, trainOn } from '../../../ml/training/test/lake';
import { byNumber, flightIn } from './flights';

const folder = scratchFolders();
const LIMITS = { watches: 10, wide: 1 };
/** 21:00 on 29 March in New York, the day after the lake's last. */
const START = Date.parse('2024-03-30T01:00Z');

let now: number;
let duckdb: DuckDb;
let model: Model;
let live: LivePredictor;
let journal: Journal;
let watcher: Watcher;
let reopen: () => Watcher;
let lake: FolderLake;
let heard: number;

const flight = (minutes: number, number: number, more = {}) => flightIn(minutes, number, more, START);
const create = (request: object) => watcher.create(request, LIMITS);

/** The updates since the last call. */
async function news() {
  const updates = [];
  for (await journal.catchUp(); heard < journal.state.next; heard++) updates.push(...(await journal.updatesAt(heard))!);
  return updates;
}

async function push(...flights: object[]) {
  watcher.note(await live.apply({ flights }));
}

async function after(minutes: number, ...flights: object[]) {
  now += minutes * 60_000;
  await push(...flights);
  await watcher.review();
  return news();
}

const changesOf = (updates) => updates.map(({ changes }) => changes.join());

beforeAll(async () => {
  lake = await lakeOf();
  const { model_id } = await trainOn(lake, ['forecast=true']);
  [duckdb, model] = [await DuckDb.open({}), await loadModel(lake, model_id)];
});
afterAll(() => (model.close(), duckdb.close()));

beforeEach(async () => {
  [now, heard] = [START, 1];
  live = new LivePredictor({ lake, duckdb }, { now: () => new Date(now) });
  await live.use(model);
  const place = new FolderLake(folder());
  reopen = () => new Watcher(new Journal(place), live, async () => undefined);
  [journal, watcher] = [new Journal(place), reopen()];
});

it('follows a flight through a delay, a restart and a new time to its arrival', async () => {
  const mine = flight(60, 900);
  await push(mine);
  const request = { flight: { carrier: 'aa', flight_number: 900 }, threshold: 0.7, label: 'mine' };
  const watch = await create(request);
  expect(watch).toMatchObject({ kind: 'flight', flights: [{ flight_date: '2024-03-29', sched_dep_time: '22:00' }] });
  expect(await create(request)).toEqual(watch);
  expect(await news()).toMatchObject([{ changes: ['started'], label: 'mine', current: { status: 'scheduled' } }]);
  expect(await after(1)).toEqual([]);

  const [late] = await after(1, { ...mine, est_dep_delay_min: 80 });
  expect(late).toMatchObject({
    changes: ['status', 'risk_rose', 'delay'],
    reason: expect.stringContaining('80 min late'),
  });
  expect(late.text).toMatch(/^AA 900 JFK-BOS at 22:00 on 2024-03-29\. .* is \d+% \(was \d+%\)\./);

  watcher = reopen();
  expect(await after(1)).toEqual([]);
  const moved = flight(140, 900);
  expect(await after(1, moved)).toMatchObject([
    { changes: expect.arrayContaining(['schedule']), flights: [{ sched_dep_time: '23:20' }] },
  ]);
  expect(await after(140, { ...moved, dep_delay_min: 2 })).toMatchObject([{ current: { status: 'departed' } }]);
  expect(await after(110, { ...moved, arr_delay_min: -4 })).toMatchObject([
    { current: { status: 'arrived' }, text: expect.stringContaining('arrived 4 min early') },
    { changes: ['ended'] },
  ]);
  expect(journal.state.active.size).toBe(0);
});

it('tells of a change once, however many replicas find it', async () => {
  await push(flight(60, 900));
  await create({ flight: byNumber(flight(60, 900)), threshold: 0.99 });
  await push(flight(60, 900, { cancelled: true }));
  await Promise.all([reopen(), reopen(), reopen()].map((replica) => replica.review()));
  expect(changesOf(await news())).toEqual(['started', 'status,risk_rose']);
  expect(await after(5, flight(60, 900, { cancelled: false }))).toMatchObject([
    { changes: ['status', 'risk_fell'], reason: 'The flight is no longer cancelled.' },
  ]);
  await after(5, flight(60, 900, { cancelled: true }));
  expect(changesOf(await after(120))).toEqual(['ended']);
});

it('follows a flight that no schedule has, and ends with no word of it', async () => {
  const { flight_number: _, ...unlisted } = flight(60, 0);
  await create({ flight: unlisted });
  expect(changesOf(await after(400))).not.toContain('ended');
  expect(changesOf(await after(600))).toContain('ended');
});

it('follows a connection until its second flight leaves', async () => {
  const [first, second] = [flight(-10, 900), flight(175, 901, { origin: 'BOS', dest: 'ATL' })];
  await push({ ...first, dep_delay_min: 0 }, second);
  await create({ connection: { first: byNumber(first), second: byNumber(second) } });
  await news();
  const [missed] = await after(1, { ...first, est_arr_delay_min: 150 });
  expect(missed).toMatchObject({ changes: ['risk_rose', 'delay'], reason: expect.stringContaining('150 min late') });
  expect(missed.current.risk).toBeCloseTo(1 - missed.connection.probability);
  expect(await after(176, { ...second, dep_delay_min: 0 })).toMatchObject([
    { current: { onward_status: 'departed' }, text: expect.stringContaining('AA 901 left on time.') },
    { changes: ['ended'] },
  ]);
});

it.each([
  [{ airport: 'JFK' }, [900, 902, 903]],
  [{ carrier: 'AA' }, [900, 901, 903]],
  [{ airport: 'JFK', carrier: 'DL', flight_date: 'today' }, [902]],
])('tells only of the troubled flights of %j, also of those that come later', async (subject, numbers) => {
  const flights = [flight(60, 900), flight(70, 901, { origin: 'ATL' }), flight(80, 902, { carrier: 'DL' })];
  await push(...flights, flight(90, 904));
  await create({ ...subject, threshold: 0.95 });
  expect(await news()).toEqual([]);
  const updates = await after(1, ...[...flights, flight(100, 903)].map((each) => ({ ...each, cancelled: true })));
  expect(updates.map(({ flights }) => flights[0].flight_number)).toEqual(numbers);
  const ended = changesOf(await after(3 * 1440)).includes('ended');
  expect([ended, journal.state.active.values().next().value?.marks.size ?? 0]).toEqual(['flight_date' in subject, 0]);
});

it('gives the outcome of a flight of the past, and ends', async () => {
  const watch = await create({ flight: { carrier: 'AA', flight_number: 100, flight_date: '2024-03-20' } });
  expect(watch.ended_utc).toBeDefined();
  expect(await news()).toMatchObject([{ current: { status: 'arrived' } }, { changes: ['ended'] }]);
});

it('refuses what it cannot follow, and what is past a limit', async () => {
  const [mine, other] = [flight(60, 900), flight(240, 901, { origin: 'ATL' })];
  await push(mine, other);
  const refusals = [
    [{}, 'follows one thing'],
    [{ flight: byNumber(mine), airport: 'JFK' }, 'follows one thing'],
    [{ flight: { carrier: 'AA' } }, 'flight.flight_number: it is missing'],
    [{ flight: { ...byNumber(mine), flight_date: 'tomorrow' } }, 'No flight AA 900 is known tomorrow'],
    [{ flight: { ...byNumber(mine), flight_date: 'soon' } }, 'flight.flight_date: "soon" is not valid'],
    [{ connection: { first: byNumber(mine), second: byNumber(other) } }, /^connection.second.origin:.* from BOS/],
    [{ airport: 'Nowhere' }, /^airport:/],
    [{ airport: 'JFK', threshold: 50 }, /^threshold:/],
  ];
  for (const [request, message] of refusals) await expect(create(request)).rejects.toThrow(message);

  const { id } = await create({ airport: 'JFK' });
  await expect(create({ carrier: 'AA' })).rejects.toThrow('TARMAC_MAX_WIDE_WATCHES');
  await watcher.delete(id);
  const racing = Array.from({ length: 12 }, (_, label) => create({ flight: byNumber(mine), label: `${label}` }));
  const refused = (await Promise.allSettled(racing)).flatMap((each) => each.reason?.code ?? []);
  expect(refused).toEqual(['limit_exceeded', 'limit_exceeded']);
});

it('reads the schedule again only when an event changes it, however the event spells the flight', async () => {
  const mine = flight(60, 900);
  await push(mine);
  await create({ flight: byNumber(mine) });
  await news();
  const [schedule, reads] = [live.schedule.bind(live), []];
  live.schedule = (filter) => (reads.push(filter), schedule(filter));
  await after(0, { ...mine, carrier: 'AAL', origin: 'KJFK', tail_number: 'N1' });
  await after(0, { ...mine, flight_number: undefined, tail_number: 'N2' });
  expect(reads).toEqual([]);
  const retimed = { ...mine, flight_date: '', sched_dep_time: '2024-03-29T22:30', sched_arr_time: undefined };
  expect(changesOf(await after(0, retimed))).toEqual([expect.stringContaining('schedule')]);
});
