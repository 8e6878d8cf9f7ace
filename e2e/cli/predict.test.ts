import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withEmbeddedContext } from '@tarmac/engine';
import { FolderLake } from '@tarmac/lake';
import { loadModel } from '@tarmac/models';
import { type FlightEvent, LivePredictor, type Prediction } from '@tarmac/predict';
import { scratchFolders, tarmac, tarmacJson } from '../support/cli';
import { smallAirline, writeSmallAirline } from '../../libs/data/ingest/test/small-airline';

const folder = scratchFolders()();
const lake = join(folder, 'lake');
const on = (...args: string[]) => [...args, '--lake', lake];

// The lake has March. Its model is asked about the first two days of April.
const [header, ...april] = smallAirline('2024-04').trim().split('\n');
const rows = april.slice(0, 200).map((line) => line.split(','));
const [DEPARTS, DEP_DELAY, ARRIVES, ARR_DELAY] = [6, 7, 8, 9];
const minuteOf = (clock = '') => Math.floor(Number(clock) / 100) * 60 + (Number(clock) % 100);
const clockOf = (clock = '') => clock.padStart(4, '0').replace(/(..)/, '$1:');

function fileOf(name: string, cells: string[][], head = header) {
  writeFileSync(join(folder, name), [head, ...cells.map((row) => row.join())].join('\n'));
  return join(folder, name);
}

const file = fileOf('april.csv', rows);
const MARCH_FLIGHT = ['--carrier', 'aa', '--origin', 'JFK', '--dest', 'bos', '--date', '2024-03-27', '--time', '06:00'];
/** The third leg of the first aircraft. */
const AFTERNOON = ['--carrier', 'AA', '--origin', 'ATL', '--dest', 'DCA', '--date', '2024-03-27', '--time', '12:40'];

type Answer = Prediction & { flight_date: string; flight_number: number; knowledge: string };
let trained: { model_id: string; rows: { test: number }; metrics: { test: object }; by_lead: unknown[] };
let answers: Answer[];
const answerTo = (all: Answer[], [date, , , number]: string[]) =>
  all.find((each) => each.flight_date === date && each.flight_number === Number(number))!;

beforeAll(async () => {
  trained = await tarmacJson(on('run', writeSmallAirline(folder, '2024-03'), '--set', 'split.test_from=2024-03-25'));
  answers = await tarmacJson(on('predict', file));
});

test('each flight of a file gets its keys, ordered odds and reasons in words, and nothing is stored', async () => {
  expect(answers).toHaveLength(200);
  expect(answers[0]).toMatchObject({ flight_date: '2024-04-01', origin: 'JFK', sched_dep_utc: '2024-04-01T10:00:00Z' });
  for (const { probability, odds, median_min, p90_min, reasons } of answers) {
    expect(Object.keys(odds!)).toEqual(['15', '30', '60', '120']);
    expect(Object.values(odds!)).toEqual(Object.values(odds!).sort((a, b) => b - a));
    expect(odds![15]).toBe(probability);
    expect(median_min).toBeLessThanOrEqual(p90_min!);
    expect(reasons[0]!.text).toMatch(/^The .+ is .+, which (raises|lowers) the odds\.$/);
  }
  expect(await tarmacJson(on('query', 'SELECT count(*) AS n FROM flights'))).toEqual([{ n: 2800 }]);
});

test('a file as it stood at T gives the same answer as the whole one', async () => {
  const flight = rows[103]!;
  const t = minuteOf(flight[DEPARTS]) - 120;
  const then = rows.map((row) => {
    const future = (clock: number, delay: number) =>
      row[0] === flight[0] && minuteOf(row[clock]) + Number(row[delay]) > t;
    return row.map((cell, column) =>
      (column === DEP_DELAY || column === ARR_DELAY) && future(column - 1, column) ? '' : cell,
    );
  });
  const blanked = answerTo(await tarmacJson(on('predict', fileOf('then.csv', then))), flight);
  expect(blanked.knowledge).toBe('live');
  expect(blanked).toEqual(answerTo(answers, flight));
});

test.each([
  ['in the present', '2024-04-02T23:59Z'],
  ['long after', '2030-01-01T00:00Z'],
])('events give the answers of the file, pushed %s', (_, now) =>
  withEmbeddedContext(new FolderLake(lake), {}, async (context) => {
    const eventOf = (row: string[]): FlightEvent => ({
      ...{
        flight_date: row[0]!,
        carrier: row[1]!,
        tail_number: row[2],
        flight_number: Number(row[3]),
        distance_mi: 600,
      },
      ...{
        origin: row[4]!,
        dest: row[5]!,
        sched_dep_time: clockOf(row[DEPARTS]),
        sched_arr_time: clockOf(row[ARRIVES]),
      },
    });
    const queryOf = (row: string[]) => ({ ...eventOf(row), lead_min: 120 });
    const live = new LivePredictor(context, { now: () => new Date(now) });
    await live.use(await loadModel(context.lake));
    await live.apply({ flights: rows.map(eventOf) });
    for (const day of [rows.slice(0, 100), rows.slice(100)]) {
      expect((await live.predict([queryOf(day[3]!)]))[0]).toMatchObject({ known: { level: 'schedule' } });
      await live.apply({ flights: day.map((row) => ({ ...eventOf(row), dep_delay_min: Number(row[DEP_DELAY]) })) });
      await live.apply({ flights: day.map((row) => ({ ...eventOf(row), arr_delay_min: Number(row[ARR_DELAY]) })) });
      const served = (await live.predict(day.map(queryOf), { reasons: false })) as Prediction[];
      expect(served.map(({ odds }) => odds)).toEqual(day.map((row) => answerTo(answers, row).odds));
    }
    live.model!.close();
  }),
);

test("evaluate on the test days gives train's metrics", async () => {
  const days = smallAirline('2024-03')
    .trim()
    .split('\n')
    .slice(1)
    .filter((line) => line >= '2024-03-25');
  const evaluated = await tarmacJson(
    on(
      'evaluate',
      fileOf(
        'test-days.csv',
        days.map((line) => [line]),
      ),
    ),
  );
  expect(evaluated.rows).toEqual({ flights: trained.rows.test, scored: trained.rows.test, on_training_days: 0 });
  expect(evaluated.metrics.test).toEqual(
    Object.fromEntries(Object.entries(trained.metrics.test).map(([name, value]) => [name, expect.closeTo(value, 6)])),
  );
  expect(Object.keys(evaluated.baselines)).toEqual(['never_late', 'historical_rate']);
});

test('a bare schedule is answered from the schedule, into a table, and cannot be evaluated', async () => {
  const head = 'FL_DATE,OP_UNIQUE_CARRIER,ORIGIN,DEST,CRS_DEP_TIME';
  const schedule = fileOf('schedule.csv', [['2024-10-01,ZZ,JFK,SEA,0600']], head);
  const { stderr } = await tarmac(on('predict', schedule, '--out', join(folder, 'out.csv')));
  expect(stderr).toMatch(/no flights of the carrier ZZ[^]*no flights to SEA[^]*another season/);
  const [names, values] = readFileSync(join(folder, 'out.csv'), 'utf8').split('\n');
  expect(names).toMatch(
    /^flight_date,carrier,.*probability,odds_15,odds_30,odds_60,odds_120,median_min,p90_min,knowledge,reasons,warnings,/,
  );
  expect(values).toMatch(/^2024-10-01,ZZ,,JFK,SEA,2024-10-01T10:00:00Z,.*,schedule,/);
  expect(await tarmac(on('evaluate', schedule))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has an outcome'),
  });
});

test('one flight by flags is found in the lake, at any lead, and a late inbound flight raises its odds', async () => {
  const ask = async (...flags: string[]) => (await tarmacJson(on('predict', ...AFTERNOON, ...flags)))[0];
  expect(await ask()).toMatchObject({ sched_arr_utc: '2024-03-27T18:30:00Z', known: { lead_min: 120, level: 'live' } });
  const [little, much] = [
    await ask('--lead', '30m', '--inbound-delay', '-5'),
    await ask('--lead', '30m', '--inbound-delay', '80'),
  ];
  expect(much.known.as_of).toBe('2024-03-27T16:10:00Z');
  expect(much.probability).toBeGreaterThan(little.probability + 0.2);
});

test('a connection is likelier when it needs less time', async () => {
  const ask = (minimum: string) =>
    tarmacJson(on('predict', ...MARCH_FLIGHT, '--connect', 'AA,ATL,09:20', '--min-connection', minimum));
  const [easy, hard] = [await ask('20'), await ask('95')];
  expect([easy.slack_min, hard.slack_min]).toEqual([70, -5]);
  expect(easy.probability).toBeGreaterThan(hard.probability + 0.2);
});

test.each([
  [[], /either files or one flight/],
  [['--origin', 'JFK'], /lacks --carrier, --dest, --date, --time/],
  [[...MARCH_FLIGHT, '--dest', 'Q9Q'], /--dest: "Q9Q" is not valid/],
  [[...MARCH_FLIGHT, '--date', '2024-02-30'], /--date: "2024-02-30" is not valid/],
  [[...MARCH_FLIGHT, '--connect', 'AA,ATL,05:00'], /--connect: .* after the first flight leaves/],
])('predict %j is refused with its cause', async (flags, message) => {
  const { status, stderr } = await tarmac(on('predict', ...flags));
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
