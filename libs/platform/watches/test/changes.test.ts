import { changesSince, isRisky, type Mark } from '../src/changes';

const limits = { threshold: 0.5, delay_step_min: 15 };
const calm = { risk: 0.2, delay_min: 0, status: 'scheduled' };

/** What is told of a flight whose outlook is looked at once a minute. */
function told(outlooks: (object | undefined)[]): string[] {
  let mark: Mark = { outlook: calm, times: [], at: 0, risky: false };
  return outlooks.flatMap((more, minute) => {
    const outlook = more && { ...calm, ...more };
    const { changes, eases } = changesSince(limits, mark, { outlook, times: [] }, minute);
    if (!changes.length) return [];
    mark = { ...mark, outlook, risky: isRisky(limits, outlook, mark.risky), eased: eases ? minute : mark.eased };
    return `${minute} ${changes}`;
  });
}

const risks = (...values: number[]) => told(values.map((risk) => ({ risk })));

it('tells once of a risk that hovers at the threshold', () => {
  expect(risks(0.49, 0.5, 0.48, 0.52, 0.41, 0.6, 0.39, 0.49)).toEqual(['1 risk_rose', '6 risk_fell']);
});

it('tells of good news once in ten minutes, however wildly a feed swings, and never leaves the last word wrong', () => {
  const swings = Array.from({ length: 8 }, (_, minute) => (minute % 2 ? 0.1 : 0.9));
  expect(risks(...swings, ...Array(8).fill(0.1))).toEqual([
    '0 risk_rose',
    '1 risk_fell',
    '2 risk_rose',
    '11 risk_fell',
  ]);
  const statuses = ['delayed', 'scheduled', 'delayed', 'scheduled', 'delayed', 'departed'];
  expect(told(statuses.map((status) => ({ status })))).toEqual(['0 status', '1 status', '2 status', '5 status']);
});

it('measures the typical delay from what was last told, so that a slow drift is told too', () => {
  expect(told([6, 12, 18, 10, 30, 33, 5].map((delay_min) => ({ delay_min })))).toEqual([
    '2 delay',
    '5 delay',
    '6 delay',
  ]);
});

it('tells when the model stops answering, and when it answers again', () => {
  expect(told([undefined, undefined, {}])).toEqual(['0 unanswered', '2 answered']);
});
