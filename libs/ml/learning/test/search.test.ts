import { dayBlocks, dealtBlocks, drawCandidates, expandingFolds, gridOf, kFolds, search } from '@tarmac/learning';

const listed = (folds) => folds.map(({ train, validation }) => [[...train], [...validation]]);

it('holds each row out once in k folds', () => {
  expect(listed(kFolds(dealtBlocks(5, 2), 2))).toEqual([
    [
      [1, 3],
      [0, 2, 4],
    ],
    [
      [0, 2, 4],
      [1, 3],
    ],
  ]);
});

it('judges each run of whole days by the days before it', () => {
  const days = Float32Array.of(30, 10, 20, 10, 30);
  expect(listed(expandingFolds(dayBlocks(days, 3), 3))).toEqual([
    [[1, 3], [2]],
    [
      [1, 2, 3],
      [0, 4],
    ],
  ]);
});

it('makes every combination of a grid', () => {
  expect(gridOf({ a: [1, 2], b: ['x', 'y'] }).map(({ a, b }) => `${a}${b}`)).toEqual(['1x', '1y', '2x', '2y']);
});

it('draws different candidates within their ranges, by the seed', () => {
  const space = { depth: { min: 2, max: 4, integer: true }, rate: { min: 0.001, max: 1, log: true } };
  const drawn = drawCandidates(space, 200, 7);
  expect(new Set(drawn.map((each) => JSON.stringify(each))).size).toBe(200);
  expect(new Set(drawn.map(({ depth }) => depth))).toEqual(new Set([2, 3, 4]));
  expect(drawn.filter(({ rate }) => rate < 0.01).length).toBeGreaterThan(40);
  expect(drawCandidates(space, 200, 7)).toEqual(drawn);
  expect(drawCandidates(space, 200, 8)).not.toEqual(drawn);
});

it('gives the best third three times the rows, until all are used', async () => {
  const candidates = gridOf({ x: [...Array(27).keys()] });
  const { trials, best } = await search(candidates, true, async ({ x }, share) => ({
    x,
    share,
    merit: -Math.abs(x - 20),
  }));
  const tried = (share) => trials.filter((trial) => Math.abs(trial.share - share) < 1e-9).map(({ x }) => x);
  expect([tried(1 / 9).length, tried(1 / 3).length, tried(1)]).toEqual([27, 9, [20, 19, 21]]);
  expect(best).toMatchObject({ x: 20, share: 1 });
});
