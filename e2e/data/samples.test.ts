import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { decodeMetar } from '@tarmac/formats';
import { ingest } from '@tarmac/ingest';
import { testLakes } from '../../libs/data/ingest/test/test-lake';
import { realData } from '../support/real-data';

const newLake = testLakes();
const sample = (path: string) => realData('samples', path);
const reference = (name: string) => realData('reference', name);

async function lakeOf(...paths: string[]) {
  const lake = newLake();
  return Object.assign(lake, { summary: await ingest(lake.context, paths) });
}

/** The rows that each file's publisher counts, and of those the daily and monthly summaries. */
const ROWS: Record<string, [rows: number, summaries?: number]> = {
  'flights/transtats-us-dates-2021.csv': [2922],
  'flights/transtats-spreadsheet-2022.csv': [9999],
  'flights/prezip-reporting-2020.csv': [199],
  'flights/prezip-marketing-2022.zip': [8],
  'flights/prezip-pandas-2022.zip': [1672],
  'flights/kaggle-2018.csv': [9999],
  'flights/dataexpo-1987-2008.zip': [43_978],
  'flights/dataexpo-headerless-2008.csv': [10_000],
  'flights/kaggle-2015.csv': [21],
  'flights/kaggle-2015-pandas.csv': [1000],
  'weather/qclcd-2012.csv': [80],
  'weather/isd-atl-2025.csv.gz': [6473, 177],
  'weather/lcd-v1-atl-2020.csv': [1998, 53],
  'weather/lcd-v2-lnk-2023.csv': [1999, 59],
  'weather/iem-all-columns-2014.tsv': [414],
  'weather/iem-metar-only-2024.tsv': [317],
  'weather/aviationweather-2026.json': [3],
  'weather/ghcnh-excerpt.psv': [5],
};
const [NUMERIC_IDS, NO_TIMES] = ['flights/transtats-numeric-ids-2012.csv', 'flights/transtats-no-times-2021.csv'];

describe('row counts', () => {
  it.each(Object.entries(ROWS))('%s', async (path, [rows, summaries = 0]) => {
    const lake = await lakeOf(sample(path));
    const { rows_in, kept, duplicates, rejects } = lake.summary;
    expect({ rows_in, rejects }).toEqual({ rows_in: rows, rejects: summaries });
    expect(
      await lake.values(`SELECT count(*) FROM ${path.split('/')[0]} UNION ALL SELECT count(*) FROM rejects`),
    ).toEqual([kept, summaries]);
    expect(duplicates).toBeLessThanOrEqual(path.startsWith('flights') ? 0 : 5);
  });

  it('leave no sample out', () => {
    const all = ['flights', 'weather'].flatMap((kind) => readdirSync(sample(kind)).map((name) => join(kind, name)));
    expect(all.sort()).toEqual([...Object.keys(ROWS), NUMERIC_IDS, NO_TIMES].sort());
  });

  it('refuse a file with no times, and numeric ids with no table', async () => {
    await expect(lakeOf(sample(NO_TIMES))).rejects.toThrow('CRS_DEP_TIME');
    await expect(lakeOf(sample(NUMERIC_IDS))).rejects.toThrow('Master Coordinate');
  });

  it('of everything in one command add up', async () => {
    const lake = newLake();
    const summary = await ingest(lake.context, [realData('samples'), realData('reference')], { skipUnreadable: true });
    expect(summary.rows_in).toBe(Object.values(ROWS).reduce((sum, [rows]) => sum + rows, 1352));
    expect(summary.skipped.map(({ file }) => file)).toEqual([sample(NO_TIMES)]);
  });
});

it('numeric ids give the same instants by either table', async () => {
  const master = await lakeOf(
    sample(NUMERIC_IDS),
    reference('master-coordinate.csv.gz'),
    reference('L_AIRLINE_ID.csv'),
  );
  const wban = await lakeOf(sample(NUMERIC_IDS), reference('wban_airport_timezone.csv'), reference('L_AIRLINE_ID.csv'));
  expect(master.summary).toMatchObject({ kept: 1352, rejects: 0 });
  expect(await master.values('SELECT DISTINCT carrier FROM flights ORDER BY 1')).toEqual(['EV', 'FL', 'HA', 'OO']);
  // The WBAN table lacks some airports, and lends others a neighbour's station. Those keep their ids.
  const sql =
    "SELECT concat_ws(' ', carrier, flight_number, sched_dep_utc, sched_arr_local, origin, dest) FROM flights";
  const [all, some] = [(await master.values(sql)).join('\n'), await wban.values(sql)];
  expect(some.length).toBeGreaterThan(1200);
  expect(
    some.filter((flight) => !new RegExp(`^${String(flight).replace(/\b\d{5}\b/g, '...')}$`, 'm').test(all)),
  ).toEqual([]);
});

describe("BTS's own elapsed time agrees with the two clocks in their airports' zones", () => {
  it.each([
    [realData('us-week-2024-09/flights.csv.gz'), 'OP_UNIQUE_CARRIER', 151_000],
    [sample('flights/kaggle-2018.csv'), 'OP_CARRIER', 9900],
  ])('%s', async (path, carrier, atLeast) => {
    const lake = await lakeOf(path);
    const [result] = await lake.query(`
      SELECT count(*) AS flights, count(*) FILTER (sched_arr_local <> CAST(CRS_ARR_TIME AS INTEGER) % 2400) AS other_clock,
        count(*) FILTER (datediff('minute', sched_dep_utc, sched_arr_utc) <> CRS_ELAPSED_TIME) AS other_elapsed
      FROM read_csv('${path}') b JOIN flights f ON f.flight_date = FL_DATE AND f.carrier = ${carrier}
        AND f.flight_number = OP_CARRIER_FL_NUM AND f.origin = b.ORIGIN AND f.dest = b.DEST`);
    expect(result!['flights']).toBeGreaterThan(atLeast);
    // Each file has one flight whose own fields disagree. A wrong zone would show in all the flights of its airport.
    expect(result).toMatchObject({ other_clock: 0, other_elapsed: 1 });
  });
});

describe('the raw METAR inside each row agrees with its time and its units', () => {
  const TOLERANCES = {
    temp_c: 0.6,
    dewpoint_c: 0.6,
    wind_kt: 0.7,
    gust_kt: 0.7,
    visibility_mi: 0.05,
    ceiling_ft: 15,
    sky_oktas: 0,
    pressure_hpa: 0.4,
    precip_mm: 0.3,
  };

  it.each([
    ['weather/lcd-v1-atl-2020.csv', 'REM', 1700],
    ['weather/lcd-v2-lnk-2023.csv', 'REM', 1700],
    ['weather/isd-atl-2025.csv.gz', 'REM', 4800],
    ['weather/ghcnh-excerpt.psv', 'remarks', 4],
  ])('%s', async (path, column, atLeast) => {
    const lake = await lakeOf(sample(path));
    // NOAA notes the local date before the report, which itself has only the day of the month in UTC.
    const pairs = await lake.query(`
      SELECT metar, weather.* FROM (
        SELECT "${column}" AS metar, try_strptime(substr(metar, 7, 8), '%m/%d/%y') AS local, regexp_extract(metar, ' (\\d{6})Z', 1) AS stamp
        FROM read_csv('${sample(path)}', all_varchar = true, quote = '"', sample_size = -1) WHERE metar LIKE 'MET%' AND stamp <> '' AND local IS NOT NULL
      ) LEFT JOIN weather ON strftime(observed_utc, '%d%H%M') = stamp AND observed_utc BETWEEN local AND local + INTERVAL 2 DAY`);
    const found = pairs.filter((pair) => pair['station']);
    expect(found.length).toBeGreaterThanOrEqual(Math.max(atLeast, 0.995 * pairs.length));
    const reports = found.map((row) => ({ row, stated: decodeMetar(String(row['metar']))?.values ?? {} }));
    const disagreeing = Object.entries(TOLERANCES).flatMap(([name, tolerance]) => {
      const both = reports
        .map(({ row, stated }) => [row[name], Reflect.get(stated, name)])
        .filter(([ours, theirs]) => ours !== null && theirs !== undefined);
      const off = both.filter(([ours, theirs]) => Math.abs(ours - theirs) > tolerance);
      const lost = reports.filter(({ row, stated }) => row[name] === null && Reflect.get(stated, name) !== undefined);
      // NOAA revises the precipitation of some routine reports, and leaves that of some specials blank.
      const share = name === 'precip_mm' ? 0.1 : 0.01;
      return off.length > share * both.length || lost.length > 1 + 3 * share * both.length
        ? [{ name, of: both.length, off: off.length, lost: lost.length, example: off[0] }]
        : [];
    });
    expect(disagreeing).toEqual([]);
    const sameWeather = reports.filter(
      ({ row, stated }) => (row['conditions'] ?? undefined) === Reflect.get(stated, 'conditions'),
    );
    expect(sameWeather.length).toBeGreaterThan(0.9 * reports.length);
  });
});

it('the US week has its published counts, and weather at both ends', async () => {
  const lake = await lakeOf(realData('us-week-2024-09'));
  expect(lake.summary.tables).toMatchObject({ flights: { kept: 151_878 }, weather: { kept: 89_641 } });
  expect(
    await lake.query(`
    SELECT count_if(cancelled) AS cancelled, count_if(diverted) AS diverted, round(100 * avg(CAST(arr_delay_min >= 15 AS INTEGER)), 2) AS late,
      (SELECT count(*) FROM airports) AS airports, (SELECT count(*) FROM airports WHERE station = airport) AS stations
    FROM flights`),
  ).toEqual([{ cancelled: 387, diverted: 296, late: 14.17, airports: 340, stations: 338 }]);
  expect(lake.summary.coverage.dest_weather).toBeGreaterThan(0.95 * 151_878);
});
