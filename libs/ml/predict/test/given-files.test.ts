import { attachTable, INPUT_TABLE_NAMES } from '@tarmac/engine/tables';
import { lines, testLakes } from '../../../data/ingest/test/test-lake';
import { attachFiles, layFilesOver } from '../src/files/given-files';

const newLake = testLakes();

test("a corrected report in a file stands alone, and the lake fills any other report's blanks", async () => {
  const lake = newLake();
  const [stormy, calm] = ['27020G35KT 1SM +TSRA OVC005 14/12 A3001', '27008KT 10SM CLR 14/12 A3001'];
  await lake.ingest({ 'old-2024-01.txt': lines(`KDFW 141253Z ${stormy}`, `KDFW 141353Z ${stormy}`) });
  const files = lake.write({
    flights: lines('FL_DATE,ORIGIN,DEST,CRS_DEP_TIME', '2024-01-14,DFW,BOS,0900'),
    'new-2024-01.txt': lines(`KDFW 141253Z COR ${calm}`, `KDFW 141353Z ${calm}`),
  });
  const [{ context }, { tables }] = [lake, await lake.catalog()];
  const reports = await context.duckdb.session(context.signal, async (session) => {
    await attachFiles(context, session, { files });
    for (const table of INPUT_TABLE_NAMES) await attachTable(session, context.lake, table, tables[table]);
    await layFilesOver(session, 'true');
    return session.all('SELECT wind_kt, gust_kt, ceiling_ft FROM weather ORDER BY observed_utc');
  });
  expect(reports).toEqual([
    { wind_kt: 8, gust_kt: null, ceiling_ft: null },
    { wind_kt: 8, gust_kt: 35, ceiling_ft: 500 },
  ]);
});
