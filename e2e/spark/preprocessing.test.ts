import { ingestRaw, preprocess } from '@tarmac/ingest';
import { monthOfFlights } from '../../libs/data/ingest/test/mock-services';
import { lines, type TestLake, testLakes } from '../../libs/data/ingest/test/test-lake';
import { onEngine } from './engines';

const newLake = testLakes();

const JANUARY = monthOfFlights('2024-01');
const SECOND_INGEST = {
  // One flight is dropped and one retimed, and a route is left out altogether.
  corrected: JANUARY.replace(/^2024-01-02,AA,1,.*\n/m, '')
    .replace('0900', '0930')
    .replace(/^.*HNL.*\n/gm, ''),
  'a.csv': lines('station,valid,tmpf,sknt', 'JFK,2024-01-31 23:51,41,M', 'JFK,2024-02-01 00:51,32,4'),
  'b.csv': lines('station,valid,sknt,wxcodes', 'KJFK,2024-01-31 23:51,9,-RA'),
};

async function tablesAfter(lake: TestLake, engine: 'duckdb' | 'spark') {
  await lake.ingest({ january: JANUARY });
  const batch = await ingestRaw(lake.context, lake.write(SECOND_INGEST));
  const summary = await onEngine(lake.context.lake, engine, (context) => preprocess(context, batch));
  const { flights, weather } = (await lake.catalog()).tables;
  const partitions = [...flights, ...weather].map(({ files, ...partition }) => partition);
  return { summary, partitions, flights: await lake.flights(), weather: await lake.weather() };
}

it('corrects flights and merges weather on Spark as on DuckDB', async () => {
  const embedded = await tablesAfter(newLake(), 'duckdb');
  expect(embedded.summary.tables).toMatchObject({
    flights: { total_rows: 83, replaced: 2 },
    weather: { total_rows: 2 },
  });
  expect(await tablesAfter(newLake(), 'spark')).toEqual(embedded);
}, 600_000);
