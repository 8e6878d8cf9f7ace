import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { catalogOf, EMPTY_CATALOG, readCatalog } from '@tarmac/engine/tables';
import { lakeOf, trainOn } from '../../../libs/ml/training/test/lake';
import { filesInUse, findLeftovers, removeLeftovers } from '../src/upkeep/leftovers';

let lake;
beforeAll(async () => {
  lake = await lakeOf();
  await trainOn(lake);
});

function letDaysPass() {
  for (const name of readdirSync(lake.location, { recursive: true })) utimesSync(join(lake.location, name), 0, 0);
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
  const files = [...filesInUse(await readCatalog(lake))];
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
