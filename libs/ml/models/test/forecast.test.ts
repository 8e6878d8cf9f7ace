import fc from 'fast-check';
import { STEPS } from '@tarmac/models';
import { fillCurve, KNOTS, quantileOf } from '../src/forecast/curve';

const number = (min: number, max: number) => fc.double({ min, max, noNaN: true });

test('whatever the trees and lines say, odds and quantiles are in order and agree', () => {
  const lines = fc.array(fc.record({ slope: number(0, 5), intercept: number(-8, 8) }), {
    minLength: STEPS.length,
    maxLength: STEPS.length,
  });
  fc.assert(
    fc.property(lines, number(1e-6, 1 - 1e-6), number(-4, 4), number(-4, 4), (steps, late, severity, early) => {
      const curve = new Float64Array(KNOTS.length);
      fillCurve(curve, steps, late, severity, early);
      curve.forEach((odds, place) => expect(odds).toBeLessThanOrEqual((curve[place - 1] ?? 1) + 1e-12));
      const [median, p90] = [quantileOf(curve, 0.5), quantileOf(curve, 0.9)];
      expect(median).toBeLessThanOrEqual(p90);
      if (late > 0.1001) expect(p90).toBeGreaterThanOrEqual(15);
      if (late < 0.0999) expect(p90).toBeLessThan(15);
    }),
  );
});

test('the quantiles of an exponential delay are found, between knots and past the last', () => {
  const curveOf = (mean: number) => Float64Array.from(KNOTS, (knot) => Math.min(1, Math.exp(-knot / mean)));
  expect([0.5, 0.9].map((share) => quantileOf(curveOf(40), share))).toEqual([27, 92]);
  expect(quantileOf(curveOf(150), 0.9)).toBe(345);
});
