import { ingestRaw, preprocess } from '@tarmac/ingest';
import { ALL_FLIGHTS, changed, csvOf, fullMonth, without } from '../../libs/data/ingest/test/full-month';
import { lines, type TestLake, testLakes } from '../../libs/data/ingest/test/test-lake';
import { onEngine } from './engines';

const newLake = testLakes();

const [JANUARY, FEBRUARY] = [fullMonth('2024-01'), fullMonth('2024-02')];
const RETIMED = changed(JANUARY, [2], { CRS_DEP_TIME: 630 });
const SECOND_INGEST = {
  // One flight is dropped, one retimed and one unreadable.
  corrected: csvOf(without(changed(RETIMED, [3], { ARR_DELAY: 'x' }).slice(1), 'CRS_ARR_TIME')),
  partial: csvOf(without(FEBRUARY.slice(100), 'OP_UNIQUE_CARRIER', 'OP_CARRIER_FL_NUM')),
  'a.csv': lines('station,valid,tmpf,sknt', 'JFK,2024-01-31 23:51,41,M', 'JFK,2024-02-01 00:51,32,4'),
  'b.csv': lines('station,valid,sknt,wxcodes', 'KJFK,2024-01-31 23:51,9,-RA'),
};

async function tablesAfter(lake: TestLake, engine: 'duckdb' | 'spark') {
  await lake.ingest({ january: csvOf(JANUARY), february: csvOf(FEBRUARY) });
  const batch = await ingestRaw(lake.context, lake.write(SECOND_INGEST));
  const warnings: string[] = [];
  const report = ({ kind, message }) => void (kind === 'warning' && warnings.push(message));
  const summary = await onEngine(lake.context.lake, engine, (context) => preprocess({ ...context, report }, batch));
  const { flights, weather } = (await lake.catalog()).tables;
  const partitions = [...flights, ...weather].map(({ files, ...partition }) => partition);
  return { summary, warnings, partitions, flights: await lake.query(ALL_FLIGHTS), weather: await lake.weather() };
}

it('corrects flights and merges weather on Spark as on DuckDB', async () => {
  const embedded = await tablesAfter(newLake(), 'duckdb');
  expect(embedded.summary.tables).toMatchObject({
    flights: { total_rows: 799, rows_changed: 1, rows_removed: 1 },
    weather: { total_rows: 2 },
  });
  expect(embedded.warnings[0]).toContain('partial lacks 100 flights');
  expect(await tablesAfter(newLake(), 'spark')).toEqual(embedded);
}, 600_000);
