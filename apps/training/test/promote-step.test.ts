import { withEmbeddedContext } from '@tarmac/engine';
import { promoteModel, readModelAliases, rollBackModel, unpinModel } from '@tarmac/models';
import { lakeOf, trainOn } from '../../../libs/ml/training/test/lake';
import { promoteStep } from '../src/promote-step';

let [lake, oldest, champion, challenger] = [];

beforeAll(async () => {
  lake = await lakeOf();
  const weak = (seed: number) => trainOn(lake, ['features.include=[carrier]', `seed=${seed}`], { promote: 'never' });
  [oldest, champion] = [(await weak(1)).model_id, (await weak(2)).model_id];
  challenger = (await trainOn(lake, [], { promote: 'never' })).model_id;
});

beforeEach(async () => {
  await lake.remove('promotions');
  for (const id of [oldest, champion]) await promoteModel(lake, id);
  await unpinModel(lake);
});

/** Does the step, and `meanwhile` just as it begins to score. */
async function promote(meanwhile = async () => {}) {
  let waiting = true;
  const read = async (key: string) => {
    if (key.endsWith('weights.bin') && waiting) [waiting] = [false, await meanwhile()];
    return lake.read(key);
  };
  const watched = Object.assign(Object.create(lake), { read });
  return (await withEmbeddedContext(watched, {}, (context) => promoteStep(context, { input: challenger }))).result;
}

it('promotes a better model', async () => {
  expect(await promote()).toMatchObject({ promotion: { promoted: true }, standing: { promoted: challenger } });
});

it('leaves a rollback that is made while it scores', async () => {
  const { promotion } = await promote(() => rollBackModel(lake));
  expect(promotion).toEqual({ promoted: false, reason: `Model ${oldest} is pinned.` });
  expect(await readModelAliases(lake)).toMatchObject({ promoted: oldest, pinned: true });
});

it('leaves a pin that is put on the champion while it scores', async () => {
  expect((await promote(() => promoteModel(lake, champion))).standing).toMatchObject({ promoted: champion });
});

it('compares again with a new champion', async () => {
  const { promotion } = await promote(() => rollBackModel(lake).then(() => unpinModel(lake)));
  expect(promotion).toEqual({ promoted: true, reason: expect.stringContaining(`that of model ${oldest}`) });
});
