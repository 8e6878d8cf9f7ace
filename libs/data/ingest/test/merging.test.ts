import { ingest, ingestRaw, parseIngestOptions, preprocess } from '@tarmac/ingest';
import { lines, testLakes } from './test-lake';

const newLake = testLakes();

/** 2 carriers, 2 origins and 10 days, with 3 flights each: 120 flights. */
function month(name = '2024-01') {
  return Array.from({ length: 120 }, (_, n) => ({
    date: `${name}-${String(1 + Math.floor(n / 12)).padStart(2, '0')}`,
    carrier: n % 2 ? 'AA' : 'DL',
    number: n % 12,
    origin: n % 4 < 2 ? 'JFK' : 'LGA',
    time: 900,
    delay: 0,
  }));
}
type Flight = ReturnType<typeof month>[number];

const csv = (flights: Flight[]) =>
  lines(
    'FL_DATE,OP_CARRIER,FL_NUM,ORIGIN,CRS_DEP_TIME,DEP_DELAY,DEST',
    ...flights.map((flight) => `${Object.values(flight)},ORD`),
  );
const TOTALS = 'SELECT count(*) AS flights, sum(dep_delay_min) AS delay, max(sched_dep_local) AS latest FROM flights';

async function lakeWith(...files: Flight[][]) {
  const lake = newLake();
  for (const flights of files) await lake.ingest({ 'flights.csv': csv(flights) });
  return lake;
}

it('accounts for every row, and lets the last line of a flight hold', async () => {
  const [lake, flights] = [newLake(), month()];
  const file = csv([...flights, { ...flights[0]!, delay: 7 }, { ...flights[1]!, time: 2575 }]);
  expect(await lake.ingest({ file })).toMatchObject({
    rows_in: 122,
    kept: 120,
    duplicates: 1,
    rejects: 1,
    replaced: 0,
  });
  expect(await lake.query(TOTALS)).toMatchObject([{ flights: 120, delay: 7 }]);
  expect(await lake.query('FROM rejects')).toEqual([
    { file: 'file', line: 123, reason: 'CRS_DEP_TIME is not a time of day: 2575' },
  ]);
});

it('changes nothing for the same file again, nor for the same rows in another file', async () => {
  const lake = await lakeWith(month());
  const before = await lake.catalog();
  const again = await lake.ingest({ 'renamed.csv': csv(month()) });
  expect(again).toMatchObject({ kept: 0, duplicates: 120, changed: false, files: [{ already_ingested: true }] });
  expect(await lake.catalog()).toEqual(before);
  expect(await lake.ingest({ other: csv(month().reverse()) })).toMatchObject({
    kept: 0,
    duplicates: 120,
    changed: false,
  });
  expect((await lake.catalog()).tables).toEqual(before.tables);
});

it('names a month by its inputs alone, and rewrites only the months that a file touches', async () => {
  const [one, other] = [await lakeWith(month(), month('2024-02')), await lakeWith(month('2024-03'), month())];
  const [january] = (await one.catalog()).tables.flights;
  expect((await other.catalog()).tables.flights[0]?.hash).toBe(january?.hash);
  await one.ingest({ fixed: csv(month('2024-02').map((flight) => ({ ...flight, delay: 1 }))) });
  expect((await one.catalog()).tables.flights[0]).toEqual(january);
});

describe('a corrected month', () => {
  const corrected = month()
    .slice(1)
    .map((flight, n) => ({ ...flight, delay: n === 0 ? 30 : 0, time: n === 1 ? 1000 : 900 }));

  it('replaces changed and retimed flights, withdraws dropped ones, and says so', async () => {
    const lake = await lakeWith(month());
    expect(await lake.ingest({ fixed: csv(corrected) })).toMatchObject({
      rows_in: 119,
      kept: 2,
      duplicates: 117,
      replaced: 3,
      rows_added: 0,
      rows_changed: 2,
      rows_removed: 1,
    });
    expect(await lake.query(TOTALS)).toEqual([{ flights: 119, delay: 30, latest: 1000 }]);
    expect(lake.said).toContain('In flights of 2024-01, 3 earlier rows gave way to 2 new rows.');
  });

  it('is not undone by the old file, unless that is forced', async () => {
    const lake = await lakeWith(month(), corrected, month());
    expect(await lake.query(TOTALS)).toMatchObject([{ flights: 119 }]);
    await lake.ingest({ old: csv(month()) }, { force: true });
    expect(await lake.query(TOTALS)).toEqual([{ flights: 120, delay: 0, latest: 900 }]);
  });

  it('withdraws nothing if it lacks whole days', async () => {
    const lake = await lakeWith(
      month(),
      corrected.filter(({ date }) => date <= '2024-01-08'),
    );
    expect(await lake.query(TOTALS)).toEqual([{ flights: 120, delay: 30, latest: 1000 }]);
  });
});

it.each<[string, (flight: Flight, n: number) => boolean]>([
  ['carriers', ({ carrier }) => carrier === 'AA'],
  ['airports', ({ origin }) => origin === 'JFK'],
  ['days', ({ date }) => date < '2024-01-04'],
  ['rows', (_, n) => n % 7 < 3],
])('adds up files with other %s of one month', async (_, inFirst) => {
  const lake = await lakeWith(
    month().filter(inFirst),
    month().filter((flight, n) => !inFirst(flight, n)),
  );
  expect(await lake.query(TOTALS)).toMatchObject([{ flights: 120 }]);
  expect(lake.said).toBe('');
});

it('lets a few rows change those flights and no others', async () => {
  const lake = await lakeWith(month(), [{ ...month()[5]!, time: 1100, delay: 9 }]);
  expect(await lake.query(TOTALS)).toEqual([{ flights: 120, delay: 9, latest: 1100 }]);
});

it('never lets the files of one command withdraw flights from each other', async () => {
  const lake = newLake();
  const summary = await lake.ingest({ all: csv(month()), most: csv(month().slice(3)), again: csv(month()) });
  expect(summary).toMatchObject({ rows_in: 357, kept: 120, duplicates: 237 });
});

it('moves a file that is read again in another way out of its old month', async () => {
  const [lake, file] = [newLake(), csv([{ ...month()[0]!, date: '02/03/2024' }])];
  await lake.ingest({ file }, { dateOrder: 'mdy' });
  expect(await lake.ingest({ file }, { dateOrder: 'dmy' })).toMatchObject({ kept: 1, replaced: 1 });
  expect(await lake.ingest({ file })).toMatchObject({ changed: false });
  expect(await lake.values('SELECT flight_date FROM flights')).toEqual(['2024-03-02']);
});

it('lands ingests that run at once', async () => {
  const lake = newLake();
  const parts = [0, 1, 2].map((part) => lake.write({ file: csv(month().filter((_, n) => n % 3 === part)) }));
  const summaries = await Promise.all(parts.map((files) => ingest(lake.context, files)));
  expect(summaries.map(({ kept }) => kept)).toEqual([40, 40, 40]);
  expect(await lake.query(TOTALS)).toMatchObject([{ flights: 120 }]);
});

it('runs as two stages with JSON between them, and shows nothing until the second', async () => {
  const lake = newLake();
  const batch = JSON.parse(JSON.stringify(await ingestRaw(lake.context, lake.write({ file: csv(month()) }))));
  expect(await lake.flights()).toEqual([]);
  expect(await preprocess(lake.context, batch)).toMatchObject({ kept: 120 });
  expect(await preprocess(lake.context, batch)).toMatchObject({ kept: 0, changed: false });
});

it('checks options that come as JSON', () => {
  expect(parseIngestOptions({ date_order: 'dmy', mapping: { origin: 'From' } })).toEqual({
    dateOrder: 'dmy',
    mapping: { origin: 'From' },
  });
  for (const options of [
    { path: '/etc' },
    { mapping: 'file.yaml' },
    { date_order: 'ymd' },
    { zones: { JFK: 'Mars' } },
    { metar_month: "1'" },
  ]) {
    expect(() => parseIngestOptions(options)).toThrow(/is not/);
  }
});
