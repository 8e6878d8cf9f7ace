import { withEmbeddedContext, writeOutput } from '@tarmac/engine';
import { catalogOf, EMPTY_CATALOG, emptyTable } from '@tarmac/engine/tables';
import { publishExploration } from '@tarmac/explore';
import { FolderLake, uniqueName } from '@tarmac/lake';
import { scratchFolders } from '../../../foundation/core/test/scratch';

const newFolder = scratchFolders();

const FLIGHTS = `
  SELECT CAST(dep AS DATE) AS flight_date, dep AS sched_dep_utc, hour(dep) * 100 AS sched_dep_local,
    arr_delay_min IS NULL AS cancelled, false AS diverted, * EXCLUDE (dep)
  FROM (VALUES
    (TIMESTAMP '2024-09-02 08:00', 'AA', 1, 'ATL', 'ORD', 606, 0, -10, NULL),
    (TIMESTAMP '2024-09-02 08:30', 'AA', 2, 'ATL', 'ORD', 606, 12, 14, NULL),
    (TIMESTAMP '2024-09-02 17:00', 'AA', 3, 'ATL', 'SFO', 2139, 20, 15, 15),
    (TIMESTAMP '2024-09-03 17:00', '<i>', 4, 'ORD', 'ATL', 606, 70, 81, 40),
    (TIMESTAMP '2024-09-03 18:00', '<i>', 5, 'ATL', 'ORD', 606, NULL, NULL, NULL)
  ) AS f(dep, carrier, flight_number, origin, dest, distance_mi, dep_delay_min, arr_delay_min, nas_delay_min)`;

const WEATHER = `
  SELECT 'ATL' AS station, known_utc AS observed_utc, * FROM (VALUES
    (TIMESTAMP '2024-09-02 07:52', 10, NULL), (TIMESTAMP '2024-09-02 16:52', 0.3, '+TSRA'), (TIMESTAMP '2024-09-02 17:01', 4, 'BR')
  ) AS w(known_utc, visibility_mi, conditions)`;

const AIRPORTS = `
  SELECT * FROM (VALUES ('ATL', 33.6, -84.4, 'ATL'), ('ORD', 42, -87.9, NULL), ('SFO', 37.6, -122.4, NULL))
  AS a(airport, latitude, longitude, station)`;

const ALL = { flights: FLIGHTS, weather: WEATHER, airports: AIRPORTS };

async function explored(queries: Record<string, string>, scope = {}, lake = new FolderLake(newFolder())) {
  return withEmbeddedContext(lake, {}, async (context) => {
    const tables = { ...EMPTY_CATALOG.tables };
    for (const [table, rows] of Object.entries(queries)) {
      const [part] = await context.duckdb.session(context.signal, async (session) => {
        await session.run(`CREATE TEMP TABLE t AS ${emptyTable(table)}; INSERT INTO t BY NAME ${rows}`);
        return writeOutput(session, lake, { sql: 'FROM t', prefix: uniqueName() });
      });
      tables[table] = [{ ...part, name: '2024-09', hash: rows, filled: [] }];
    }
    await catalogOf(lake).update(() => ({ ...EMPTY_CATALOG, tables }));
    const published = await publishExploration(context, { threshold_min: 15, ...scope });
    return { ...published.exploration, key: published.reportKey, page: String(await lake.read(published.reportKey)) };
  });
}

const shares = (groups) => groups.map(({ key, flights, late_share }) => [key, flights, late_share]);

describe('a lake with everything', () => {
  let found;
  beforeAll(async () => (found = await explored(ALL)));

  test('counts 15 minutes as late, and a cancelled flight as neither', () => {
    expect(found.overview).toMatchObject({
      flights: 5,
      late: 2,
      late_share: 0.5,
      mean_delay_min: 25,
      cancelled: 1,
      routes: 3,
    });
  });

  test('groups delays, each dimension in its own order', () => {
    expect(shares(found.delay_by.hour)).toEqual([
      ['8', 2, 0],
      ['17', 2, 1],
      ['18', 1, null],
    ]);
    expect(shares(found.delay_by.weekday)).toEqual([
      ['Mon', 3, 1 / 3],
      ['Tue', 2, 1],
    ]);
    expect(shares(found.delay_by.distance)).toEqual([
      ['500–749', 4, 1 / 3],
      ['2000–2249', 1, 1],
    ]);
    expect(found.causes).toEqual([{ cause: 'air traffic system', flights: 2, minutes: 55 }]);
  });

  test('ranks flights, carriers and routes', () => {
    expect(found.top.most_delayed_flights.map(({ flight_number }) => flight_number)).toEqual([4, 3, 2]);
    expect(found.top.carriers_by_delay.map(({ key }) => key)).toEqual(['<i>', 'AA']);
    expect(found.top.busiest_routes[0]).toMatchObject({ key: 'ATL-ORD', flights: 3 });
    expect(found.network.routes[0]).toEqual({ origin: 'ATL', dest: 'ORD', flights: 4 });
  });

  test('profiles a column', () => {
    const delay = found.profile.flights.find(({ column }) => column === 'arr_delay_min');
    const variance = (35 ** 2 + 11 ** 2 + 10 ** 2 + 56 ** 2) / 4;
    expect(delay).toMatchObject({
      rows: 5,
      nulls: 1,
      distinct: 4,
      min: -10,
      max: 81,
      mean: 25,
      variance,
      outside_histogram: 0,
    });
    expect(delay.histogram).toEqual([-10, 10, 15, 80].map((from) => ({ from, to: from + 5, rows: 1 })));
  });

  test('sets a flight against the last report before it, unless that is stale', () => {
    expect(shares(found.delay_by_weather.visibility_mi)).toEqual([
      ['under 1', 1, 1],
      ['10 or more', 2, 0],
    ]);
    expect(shares(found.delay_by_weather.conditions)).toEqual([
      ['none of these', 2, 0],
      ['thunderstorm', 1, 1],
    ]);
  });

  test('correlates the columns that vary', () => {
    const { columns, values } = found.correlations;
    expect(columns).toEqual(['arr_delay_min', 'dep_delay_min', 'distance_mi', 'dep_hour', 'weekday', 'visibility_mi']);
    expect(values[0][1]).toBeCloseTo(3588 / Math.sqrt(4582 * 2843), 4);
    expect(values[1][0]).toBe(values[0][1]);
  });

  test('writes a page in which text stays text', () => {
    expect(found.page).toContain('5 flights from 2024-09-02 to 2024-09-03');
    expect(found.page).toContain('<th scope="row">&#60;i&#62;</th>');
    expect(found.notes).toEqual([]);
  });
});

test('follows the dates, the threshold and the sample', async () => {
  expect((await explored(ALL, { to: '2024-09-02', threshold_min: 14 })).overview).toMatchObject({
    flights: 3,
    late: 2,
  });
  expect((await explored(ALL, { sample: 2 })).overview.flights).toBe(2);
});

test('keeps one report for the same data, and makes another for new data', async () => {
  const lake = new FolderLake(newFolder());
  const first = await explored(ALL, {}, lake);
  expect((await explored(ALL, {}, lake)).key).toBe(first.key);
  expect((await explored({ ...ALL, flights: `${FLIGHTS} LIMIT 2` }, {}, lake)).overview.flights).toBe(2);
});

test('falls back on departure delays, and says what the data lacks', async () => {
  const found = await explored({
    flights: `SELECT * EXCLUDE (arr_delay_min, nas_delay_min, carrier) FROM (${FLIGHTS})`,
  });
  expect(found).toMatchObject({ event: 'departure', overview: { mean_delay_min: 25.5 }, delay_by_weather: {} });
  expect(found.notes.join(' ')).toMatch(/no arrival delays.*no carriers.*no causes.*no weather/);
});

test('explores a bare schedule of one flight', async () => {
  const found = await explored({ flights: `${FLIGHTS} WHERE flight_number = 5` });
  expect(found.notes[0]).toContain('no delays');
  expect(found.page.replace(/<script>[^]*/, '')).not.toMatch(/NaN|undefined|Infinity/);
});

test('says so when there are no flights', async () => {
  await expect(explored({})).rejects.toThrow('The lake has no flights. Add some');
  await expect(explored(ALL, { from: '2030-01-01' })).rejects.toThrow('on those dates. Its months run from 2024-09');
});
