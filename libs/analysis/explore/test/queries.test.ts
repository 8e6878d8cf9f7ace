import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { destinationOf, exportTable, runQuery } from '@tarmac/explore';
import { ingest } from '@tarmac/ingest';
import { lines, type TestLake, testLakes } from '../../../data/ingest/test/test-lake';

const newLake = testLakes();
let lake: TestLake;

beforeAll(async () => {
  lake = newLake();
  const flights = lines(
    'FL_DATE,OP_CARRIER,FL_NUM,TAIL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ELAPSED_TIME,DEP_DELAY,ARR_DELAY,CANCELLED,CANCELLATION_CODE,DIVERTED',
    '2024-01-31,AA,1,N1,JFK,QQQ,2400,360,-5,-20,0,,0',
    '2024-11-03,=1+1,2,@SUM(A1),LAX,JFK,0130,,,,1,B,0',
    '2024-03-01,,,,GUM,HNL,0700,430,,,0,,0',
  );
  const weather = lines('origin,time_hour,temp,wind_speed', 'EWR,2013-01-01T06:00:00Z,30.2,5.75');
  const metar = lines('2024-01-15 12:51 KJFK 151251Z 27003G15KT 1/4SM -FZRA +SN OVC010 M01/M02 A2992');
  await lake.ingest({ flights, weather, metar }, { zones: { QQQ: 'America/Denver' } });
});

function query(sql: string, on = lake) {
  return runQuery(on.context.lake, sql, { signal: on.context.signal }, async ({ batches }) => {
    let rows: unknown[][] = [];
    for await (const batch of batches) rows = rows.concat(batch);
    return rows;
  });
}

describe('a query', () => {
  it('reads the tables, of an empty lake too', async () => {
    expect(await query('SELECT count(*), min(sched_dep_utc) FROM Flights; -- all')).toEqual([
      [3, '2024-02-01T05:00:00Z'],
    ]);
    expect(await query('SELECT count(*) FROM flights, weather, airports, rejects', newLake())).toEqual([[0]]);
    expect((await query('DESCRIBE rejects')).map(([name]) => name)).toEqual(['file', 'line', 'reason']);
  });

  it('can neither write nor read anything else', async () => {
    const outside = lake.write({ 'secret.csv': 'a\n1\n' })[0]!.path;
    const own = lake.context.lake.address((await lake.catalog()).tables.flights[0]!.files[0]!);
    const before = readFileSync(own);
    for (const sql of [
      `COPY (SELECT 1) TO '${own}'`,
      `EXPLAIN ANALYZE COPY (SELECT 1) TO '${own}'`,
      `SELECT 1; COPY (SELECT 1) TO '${own}'`,
      `FROM (FROM enable_logging(storage := 'file', storage_path := '${own}'))`,
      `ATTACH '${join(lake.folder, 'new.db')}'`,
      'SET enable_external_access = true',
      'DROP VIEW flights',
      `FROM '${outside}'`,
      `SELECT (SELECT content FROM read_text('${outside}'))`,
      `FROM query('FROM glob(''*'')')`,
      'SELEC 1',
      'SELECT nothing FROM flights',
      '',
    ]) {
      await expect(query(sql)).rejects.toMatchObject({ code: 'invalid_usage' });
    }
    expect(readFileSync(own)).toEqual(before);
  });

  it('that fails after millions of rows says so, and is not cut short in silence', async () => {
    const sql = "SELECT CASE WHEN i < 1500000 THEN true ELSE error('too far') END FROM range(2000000) t(i)";
    await expect(query(sql)).rejects.toThrow('too far');
  });
});

describe('an export', () => {
  it.each(['csv', 'csv.gz', 'parquet'])('as %s reads back as the same tables', async (ending) => {
    const copy = newLake();
    const tables = ['flights', 'weather', 'airports'] as const;
    const paths = tables.map((table) => join(copy.folder, `${table}.${ending}`));
    for (const [at, table] of tables.entries()) await exportTable(lake.context, table, await destinationOf(paths[at]!));
    await ingest(copy.context, paths);
    for (const table of tables)
      expect(await copy.query(`FROM ${table} ORDER BY ALL`)).toEqual(await lake.query(`FROM ${table} ORDER BY ALL`));
  });

  it('keeps text from being a formula, and numbers as numbers', async () => {
    const { folder } = newLake();
    expect(await exportTable(lake.context, 'flights', await destinationOf(join(folder, 'out'), 'csv'))).toBe(3);
    const text = readFileSync(join(folder, 'out'), 'utf8');
    expect(text).toContain(",'=1+1,2,'@SUM(A1),");
    expect(text).toContain('2024-02-01T05:00:00Z,2024-02-01T11:00:00Z,0,400,-5,-20,');
    expect(readdirSync(folder)).toEqual(['out']);
  });

  it.each([
    ['.', 'a folder'],
    ['no/such.csv', 'does not exist'],
    ['flights.xlsx', 'no format'],
  ])('to %s is refused', async (path, cause) => {
    await expect(destinationOf(join(lake.folder, path))).rejects.toThrow(cause);
  });
});
