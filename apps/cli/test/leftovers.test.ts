import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { catalogOf, EMPTY_CATALOG, filesOf, readCatalog } from '@tarmac/engine/tables';
import { undoIngest } from '@tarmac/ingest';
import { lines, testLakes } from '../../../libs/data/ingest/test/test-lake';
import { lakeOf, trainOn } from '../../../libs/ml/training/test/lake';
import { findLeftovers, removeLeftovers } from '../src/upkeep/leftovers';

const newLake = testLakes();
let lake;
beforeAll(async () => {
  lake = await lakeOf();
  await trainOn(lake);
});

function letDaysPass({ location } = lake) {
  for (const name of readdirSync(location, { recursive: true })) utimesSync(join(location, name), 0, 0);
}

const clean = async () => removeLeftovers(lake, await findLeftovers(lake));
const joins = async () => (await lake.list('features')).map(({ key }) => key);

it('spares an old join that a training has taken up', async () => {
  const before = await joins();
  letDaysPass();
  await trainOn(lake);
  await clean();
  expect(await joins()).toEqual(before);
});

it('spares one that is taken up between the search and the removal', async () => {
  const before = await joins();
  letDaysPass();
  const leftovers = await findLeftovers(lake);
  expect(leftovers.keys).toEqual(expect.arrayContaining(before));
  await trainOn(lake);
  await removeLeftovers(lake, leftovers);
  expect(await joins()).toEqual(before);
});

it('removes one that nothing has used for a day', async () => {
  letDaysPass();
  await clean();
  expect(await joins()).toEqual([]);
});

it("counts the age of a table's files from when they were replaced", async () => {
  const files = [...filesOf(await readCatalog(lake))];
  const present = () => files.filter((key) => existsSync(lake.address(key)));
  letDaysPass();
  for (let replacements = 0; replacements < 2; replacements++)
    await catalogOf(lake).update(() => ({ ...EMPTY_CATALOG }));
  await clean();
  expect(present()).toEqual(files);
  letDaysPass();
  await clean();
  expect(present()).toEqual([]);
});

it('keeps the files for one undo, however old', async () => {
  const own = newLake();
  const { context } = own;
  for (const hour of [10, 11, 12])
    await own.ingest({ weather: lines('station,valid,tmpf', `JFK,2024-01-05 ${hour}:51,41`) });
  letDaysPass(context.lake);
  await removeLeftovers(context.lake, await findLeftovers(context.lake));
  await undoIngest(context);
  await expect(undoIngest(context)).rejects.toThrow('is gone, so nothing was undone');
  expect(await own.weather()).toHaveLength(2);
});
