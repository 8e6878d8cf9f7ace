import { createHash } from 'node:crypto';
import { renderAudit, renderComparison, renderModelReport } from '@tarmac/reports';
import { decimal, difference, measure, percent } from '@tarmac/reports/display';
import { audit, classification, comparison, regression } from './samples';

/** The words of a page, with a bar after each cell. */
function textOf(page: string): string {
  return page
    .replace(/<(script|style)[^]*?<\/\1>/g, '')
    .replace(/<\/t[dh]>/g, ' | ')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');
}

function chartsOf(page: string) {
  return [...page.matchAll(/<script type="application\/json">(.*?)<\/script>/g)].map(([, json]) => JSON.parse(json));
}

describe('the model report', () => {
  const page = renderModelReport(classification);
  const text = textOf(page);

  test('sets the model beside both baselines', () => {
    expect(text).toContain('Metric | Model | Never late | Historical rate |');
    expect(text).toContain('ROC AUC | 0.771 | 0.500 | 0.610 |');
    expect(text).toContain('F1 | – | – | – |');
  });

  test('puts each count of the confusion matrix in its place', () => {
    expect(text).toContain('Was yes | 90 caught · 9.0% | 60 missed · 6.0% | Was no | 70 false alarms');
  });

  test('adds importance up by group, as shares', () => {
    const [groups, features] = chartsOf(page).filter((chart) => chart.groups);
    expect(groups.bars).toMatchObject([
      { label: 'weather', value: 0.875 },
      { label: 'schedule', value: 0.125 },
    ]);
    expect(features.bars.map(({ name }) => name)).toEqual(['rain', 'wind', 'hour']);
  });

  test('ranks trials by the direction of their metric, with failed ones last', () => {
    expect(text).toContain('3 chosen | 0.1100 | 6 | 2 | 0.1200 | 4 | 1 | – | 3 |');
  });

  test('sums up the folds', () => {
    expect(text).toContain('Mean | – | – | 0.730 | Deviation | – | – | 0.036 |');
  });

  test('draws the top of a tree, and accounts for every leaf below', () => {
    expect(text).toContain('A tree of 128 leaves');
    expect(text.match(/in 4 leaves/g)).toHaveLength(32);
    expect(text).toContain('yes 0.0% to 2.3% in 4 leaves');
  });

  test('says what was left out and rejected', () => {
    expect(text).toContain('the flights have no tail numbers');
    expect(text).toContain('unknown airport | 12 |');
  });

  test('warns of hindsight above the title, and only then', () => {
    const [, aboveTitle] = /<body([^]*?)<h1/.exec(renderModelReport(regression));
    expect(aboveTitle).toContain('air_time_min is not known');
    expect(text).not.toContain('hindsight');
  });

  test('shows errors in place of curves for a regression', () => {
    const other = renderModelReport(regression);
    expect(textOf(other)).toContain('RMSE | 16.12 | 21.50 |');
    expect(textOf(other)).not.toContain('Confusion');
    expect(chartsOf(other).find(({ kind }) => kind === 'histogram').x.label).toBe('Error (minutes)');
  });

  test('lets only its own script run', () => {
    const [, script] = /<script>([^]*)<\/script>/.exec(page);
    expect(page).toContain(`sha256-${createHash('sha256').update(script).digest('base64')}`);
  });
});

describe('the comparison', () => {
  test('draws a swept number as a line for each of the other settings', () => {
    const [chart] = chartsOf(renderComparison(comparison));
    expect(chart.x.label).toBe('weather.hours');
    expect(chart.series.map(({ name, points }) => [name, points.map(([hours]) => hours)])).toEqual([
      ['algorithm boosted', [0, 1, 3]],
      ['algorithm forest', [0, 1, 3]],
    ]);
  });

  test('ranks models that differ in no number', () => {
    const models = comparison.models.filter(({ hindsight }) => !hindsight);
    const [chart] = chartsOf(renderComparison({ ...comparison, models }));
    expect(chart.bars.map(({ label }) => label)).toEqual(['algorithm boosted', 'algorithm forest']);
  });

  test.each([
    ['f1', 'boosted-3 best'],
    ['brier', 'forest-0 best'],
  ])('marks the best by %s', (metric, marked) => {
    expect(textOf(renderComparison({ ...comparison, metric }))).toContain(marked);
  });
});

test('the audit shows both scores and the cost of each change', () => {
  const text = textOf(renderAudit(audit));
  expect(text).toContain('ROC AUC | 0.800 | 0.650 | −0.150 |');
  expect(text).toContain('Known facts only ROC AUC −0.100');
  expect(text).toContain('Split by time ROC AUC −0.050');
});

test.each([
  [renderModelReport, regression],
  [renderComparison, comparison],
  [renderAudit, audit],
])('%p keeps text as text', (render, data) => {
  const markup = '"></script><i id=planted>';
  const planted = JSON.parse(JSON.stringify(data), (key, value) =>
    typeof value === 'string' && !['task', 'metric'].includes(key) ? value + markup : value,
  );
  const page = render(planted);
  expect(page).not.toContain('<i id=planted');
  expect(page).toContain('&#60;i id=planted&#62;');
  expect(JSON.stringify(chartsOf(page))).toContain('<i id=planted>');
});

test('numbers are grouped and rounded, and never a negative zero', () => {
  expect([decimal(-1234567.891, 2), measure(-0.0001), measure(NaN), percent(0.1417), difference(2, 1)]).toEqual([
    '−1,234,567.89',
    '0.000',
    '–',
    '14.2%',
    '+1.000',
  ]);
});
