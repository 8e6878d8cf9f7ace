import { driftByDay } from '../src/monitoring/drift';

test('drift is the stability index against earlier days, where there are enough answers', () => {
  const day = (low: number, high: number) => Float32Array.from([...Array(low).fill(0.12), ...Array(high).fill(0.6)]);
  const [first, same, shifted, thin] = driftByDay(
    [day(8000, 2000), day(8000, 2000), day(5000, 5000), day(10, 10)],
    'probability',
  );
  expect([first, same, thin]).toEqual([undefined, 0, undefined]);
  expect(shifted).toBeCloseTo(-0.3 * Math.log(5 / 8) + 0.3 * Math.log(5 / 2), 2);
});
