import { TokenBucket } from '../src/api/token-bucket';

it('allows its rate, and saves up no more than a second of it', () => {
  let now = 0;
  const bucket = new TokenBucket(10, () => now);
  const takenAfter = (ms: number) => (
    (now += ms),
    Array.from({ length: 50 }, () => bucket.take()).filter(Boolean).length
  );
  expect([0, 0, 300, 60_000].map(takenAfter)).toEqual([10, 0, 3, 10]);
});
