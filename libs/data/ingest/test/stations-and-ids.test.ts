import { join } from 'node:path';
import { parquetScan } from '@tarmac/engine';
import { readFiles } from '@tarmac/ingest';
import { lines, testLakes } from './test-lake';

const newLake = testLakes();

const flights = (...routes: string[]) =>
  lines(
    'FL_DATE,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ELAPSED_TIME,DEP_DELAY',
    ...routes.map((route, n) => `2024-01-15,${n},${route},0900,60,0`),
  );

describe('stations', () => {
  it('gives each airport its own station, else the nearest within 30 km', async () => {
    const lake = newLake();
    const { coverage } = await lake.ingest({
      'flights.csv': flights('JFK,LGA', 'LGA,BOS', 'BOS,PVD'),
      'weather.csv': lines(
        'station,valid,lat,lon,tmpf',
        'KJFK,2024-01-15 13:51,,,40',
        'NYC,2024-01-15 13:51,,,40',
        'ROOFTOP,2024-01-15 13:51,42.36,-71.06,40',
        'ATSEA,2024-01-15 13:51,30,-50,40',
      ),
    });
    expect(await lake.query('SELECT airport, station, round(station_distance_km) AS km FROM airports')).toEqual([
      { airport: 'BOS', station: 'ROOFTOP', km: 4 },
      { airport: 'JFK', station: 'JFK', km: 0 },
      { airport: 'LGA', station: 'KNYC', km: 8 },
      { airport: 'PVD', station: null, km: null },
    ]);
    expect(await lake.values('SELECT count(*) FROM weather')).toEqual([4]);
    expect(coverage).toEqual({ flights: 3, origin_weather: 3, dest_weather: 2 });
  });

  it('merges two sources of one station and instant into one report', async () => {
    const lake = newLake();
    await lake.ingest({ 'iem.csv': lines('station,valid,tmpf,vsby', 'ATL,2020-01-01 05:52,41,10') });
    await lake.ingest({
      'isd.csv': lines('STATION,DATE,TMP,SLP', '72219013874,2020-01-01T05:52:00,"+0044,5","10171,5"'),
    });
    expect(await lake.weather()).toMatchObject([
      { station: 'ATL', temp_c: 4.4, visibility_mi: 10, pressure_hpa: 1017.1 },
    ]);
  });

  it.each([
    ['JFK,2023-06-01 13:51', /other dates: the flights are of 2024-01.*weather of 2023-06/],
    ['JFK,2024-01-20 13:51', /other dates: .*weather of 2024-01-20/],
    ['SEA,2024-01-15 13:51', /other places: 100% of the flights/],
  ])('warns when the weather is %s, whichever came first', async (report, warning) => {
    const files = [{ f: flights('JFK,LGA') }, { w: lines('station,valid,tmpf', `${report},40`) }];
    for (const order of [files, files.toReversed()]) {
      const lake = newLake();
      for (const file of order) await lake.ingest(file);
      expect(lake.said).toMatch(warning);
    }
  });
});

describe('numeric ids', () => {
  const ids = lines(
    'FL_DATE,OP_CARRIER_AIRLINE_ID,ORIGIN_AIRPORT_ID,DEST_AIRPORT_ID,CRS_DEP_TIME,DEP_DELAY',
    '2024-07-15,19805,14107,12478,0900,0',
  );
  const master = lines('AIRPORT_ID,AIRPORT,AIRPORT_IS_LATEST', '14107,PHX,1', '12478,JFK,1', '12478,IDL,0');
  const airlines = lines('Code,Description', '"19805","American Airlines Inc.: AA"');
  const described = (phx: string, jfk: string) =>
    lines('Code,Description', `"${phx}","Phoenix, AZ: Sky Harbor"`, `"${jfk}","New York, NY: Kennedy"`);
  const expected = { origin: 'PHX', dest: 'JFK', sched_dep_utc: '2024-07-15T16:00:00Z' };

  it.each([
    ['Master Coordinate', { master }],
    ['the WBAN table', { wban: lines('AirportID,WBAN,TimeZone', '14107,23183,-7', '12478,94789,-5') }],
    ["BTS's look-up tables", { a: described('14107', '12478'), b: described('PHX', 'JFK') }],
  ])('are read with %s, in the same command or before it', async (_, tables) => {
    const [together, apart] = [newLake(), newLake()];
    await together.ingest({ ids, ...tables });
    await apart.ingest(tables);
    await apart.ingest({ ids });
    expect([await together.flights(), await apart.flights()]).toMatchObject([[expected], [expected]]);
  });

  it('say which file to get', async () => {
    await expect(newLake().ingest({ ids })).rejects.toThrow(/14107.*Master Coordinate.*wban_airport_timezone\.csv/);
  });

  it("are not given a neighbour's code by the WBAN table, and get their own when a better table comes", async () => {
    const lake = newLake();
    const wban = lines(
      'AirportID,WBAN,TimeZone',
      '10529,14752,-5',
      '10599,13876,-6',
      '10693,13897,-6',
      '10721,14739,-5',
    );
    await lake.ingest({ wban, flights: flights('10529,10721') });
    expect(await lake.flights()).toMatchObject([
      { origin: '10529', dest: 'BOS', sched_dep_utc: '2024-01-15T14:00:00Z' },
    ]);
    await lake.ingest({ master: lines('AIRPORT_ID,AIRPORT', '10529,BDL') });
    expect(await lake.flights()).toMatchObject([{ origin: 'BDL' }]);
    expect(await lake.values('SELECT airport FROM airports')).toEqual(['BDL', 'BOS']);
  });

  it('give carriers their codes whenever the table comes', async () => {
    const lake = newLake();
    await lake.ingest({ ids, master });
    expect(lake.said).toContain('L_AIRLINE_ID.csv');
    expect(await lake.flights()).toMatchObject([{ carrier: '19805' }]);
    expect(await lake.ingest({ airlines })).toMatchObject({ rows_in: 0, kept: 0, duplicates: 0, changed: true });
    expect(await lake.flights()).toMatchObject([{ carrier: 'AA' }]);
  });

  it('are rescued from among codes, as in Kaggle 2015, once a table is there', async () => {
    const [lake, mixed] = [newLake(), flights('JFK,LAX', 'LAX,JFK', '14107,12478')];
    expect(await lake.ingest({ mixed })).toMatchObject({ kept: 2, rejects: 1 });
    expect(await lake.ingest({ mixed, master })).toMatchObject({ kept: 1, duplicates: 2, rejects: 0 });
    expect(await lake.query('FROM rejects')).toEqual([]);
  });
});

it("readFiles uses the lake's tables and stations, stores nothing, and cancels no flight that is yet to fly", async () => {
  const lake = newLake();
  await lake.ingest({
    master: lines('AIRPORT_ID,AIRPORT', '12478,JFK'),
    weather: lines('station,valid,tmpf', 'JFK,2024-01-15 13:51,40'),
  });
  const before = await lake.context.lake.list('raw');
  const today = lines(
    'FL_DATE,ORIGIN,DEST,CRS_DEP_TIME,DEP_DELAY',
    '2024-01-15,12478,BOS,0900,5',
    '2024-01-15,JFK,BOS,2100,',
    '2024-01-15,JFK,,2200,',
  );
  const read = await readFiles(lake.context, lake.write({ today }), {}, join(lake.folder, 'read'));
  expect(read).toMatchObject({ rows_in: 3, kept: 2, rejects: 1, weather: [], rejected: [{ file: 'today', line: 4 }] });
  expect(await lake.values(`SELECT cancelled FROM ${parquetScan(read.flights)}`)).toEqual([false, false]);
  expect(await lake.values(`SELECT station FROM ${parquetScan(read.airports)}`)).toEqual([null, 'JFK']);
  expect(await lake.context.lake.list('raw')).toEqual(before);
});
