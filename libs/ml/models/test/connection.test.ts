import { seededRandom } from '@tarmac/learning';
import { connectionOdds } from '@tarmac/models';

const exactly = (delay: number, rest = {}) => ({ delay: (minutes: number) => Number(minutes <= delay), ...rest });
/** Delays from -10 minutes up, with a long tail. */
const around = (scale: number) => ({ delay: (minutes: number) => Math.min(1, Math.exp(-(minutes + 10) / scale)) });
const odds = (first, second, slack: number) => connectionOdds(first, second, slack).probability;

test('known delays settle a connection to the minute', () => {
  expect([odds(exactly(230), exactly(200), 30), odds(exactly(231), exactly(200), 30)]).toEqual([1, 0]);
  expect([odds(exactly(0), exactly(0), 0), odds(exactly(0), exactly(-1), 0)]).toEqual([1, 0]);
});

test('a connection to a punctual flight fails when the first is later than the slack', () => {
  expect(odds(around(40), exactly(0), 29)).toBeCloseTo(1 - Math.exp(-1), 6);
});

test('the odds are those of pairs of which 15 in 100 move in step', () => {
  const random = seededRandom(1);
  const delayAt = (scale: number, draw: number) => Math.floor(-scale * Math.log(1 - draw) - 10);
  const made = Array.from({ length: 100_000 }, () => {
    const first = random();
    return delayAt(40, first) <= 10 + delayAt(30, random() < 0.15 ? first : random());
  });
  expect(odds(around(40), around(30), 10)).toBeCloseTo(made.filter(Boolean).length / made.length, 2);
});

test('a connection is lost with either flight', () => {
  const [first, second] = [exactly(0, { cancel_probability: 0.1 }), exactly(0, { cancel_probability: 0.5 })];
  expect([odds(first, second, 30), odds(undefined, second, 30), odds(first, undefined, 30)]).toEqual([0.45, 0, 0]);
});

test('a connection never gets harder with more time', () => {
  const all = Array.from({ length: 150 }, (_, step) => odds(around(40), around(10), step * 5 - 400));
  expect(all).toEqual(all.toSorted((a, b) => a - b));
  expect([all[0] < 0.002, all.at(-1) > 0.99]).toEqual([true, true]);
});
