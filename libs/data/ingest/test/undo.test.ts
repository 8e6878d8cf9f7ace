import { readLastIngest } from '@tarmac/engine/tables';
import { undoIngest } from '@tarmac/ingest';
import { changed, csvOf, fullMonth } from './full-month';
import { lines, testLakes } from './test-lake';

const newLake = testLakes();
const MONTH = fullMonth();
const FIXED = changed(MONTH.slice(2), [0], { DEP_DELAY: 99 });
const WEATHER = lines('station,valid,tmpf', 'JFK,2024-01-05 10:51,41');

it('takes back one ingest after another, and passes over those that changed nothing', async () => {
  const lake = newLake();
  await lake.ingest({ original: csvOf(MONTH) });
  const first = await lake.catalog();
  await lake.ingest({ fixed: csvOf(FIXED), weather: WEATHER });
  await lake.ingest({ again: csvOf(FIXED) });
  expect(await undoIngest(lake.context)).toEqual({
    files: ['fixed', 'weather'],
    ...{ rows_added: 2, rows_changed: 1, rows_removed: 1 },
    tables: {
      flights: { rows_added: 2, rows_changed: 1, rows_removed: 0, total_rows: 400 },
      weather: { rows_added: 0, rows_changed: 0, rows_removed: 1, total_rows: 0 },
    },
  });
  expect(await lake.catalog()).toEqual(first);
  expect(await lake.ingest({ weather: WEATHER })).toMatchObject({ kept: 1 });
  expect(await undoIngest(lake.context)).toMatchObject({ files: ['weather'] });
  expect(await undoIngest(lake.context)).toMatchObject({ files: ['original'], rows_removed: 400 });
  await expect(undoIngest(lake.context)).rejects.toThrow('The lake has no ingest to take back.');
});

it('takes back only the ingest that the caller names', async () => {
  const lake = newLake();
  await lake.ingest({ original: csvOf(MONTH) });
  await lake.ingest({ weather: WEATHER });
  const { id } = (await readLastIngest(lake.context.lake))!;
  const outcomes = await Promise.allSettled([undoIngest(lake.context, id), undoIngest(lake.context, id)]);
  expect(outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? outcome.reason.code : []))).toEqual([
    'conflict',
  ]);
  expect(await lake.flights()).toHaveLength(400);
});

it('changes nothing if a file of the earlier tables is gone', async () => {
  const lake = newLake();
  await lake.ingest({ weather: WEATHER });
  const [gone] = (await lake.catalog()).tables.weather[0]!.files;
  await lake.ingest({ more: WEATHER.replace('10:51', '11:51') });
  await lake.context.lake.remove(gone!);
  await expect(undoIngest(lake.context)).rejects.toThrow(/is gone, so nothing was undone.*doctor --clean/s);
  expect(await lake.weather()).toHaveLength(2);
});
