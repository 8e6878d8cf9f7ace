import { dayOf, FLIGHTS, lakeOf, trainOn } from './lake';

let lake;
beforeAll(async () => void (lake = await lakeOf()));

const total = ({ rows }) => rows.train + rows.validation + rows.test;
const count = (test) => FLIGHTS.filter(test).length;
const delayOf = (flight) => Number(flight[9]);

describe('the split', () => {
  it('is by whole days in time order', async () => {
    expect(await trainOn(lake)).toMatchObject({
      rows: { train: 1900, validation: 300, test: 600 },
      days: {
        train: ['2024-03-01', '2024-03-19'],
        validation: ['2024-03-20', '2024-03-22'],
        test: ['2024-03-23', '2024-03-28'],
      },
      caveats: [],
    });
  });

  it('follows given dates', async () => {
    const { rows } = await trainOn(lake, ['split.test_from=2024-03-28', 'split.validation_from=2024-03-11']);
    expect(rows).toEqual({ train: 1000, validation: 1700, test: 100 });
  });

  it('at random gives each part its share of every day, whatever the fraction', async () => {
    const result = await trainOn(lake, ['split.method=random', 'split.test_share=0.3', 'rows.fraction=0.5']);
    expect(total(result) / 2800).toBeCloseTo(0.5, 1);
    expect(result.rows.test / total(result)).toBeCloseTo(0.3, 1);
    expect(result.days.test).toEqual(['2024-03-01', '2024-03-28']);
    expect(result.caveats).toEqual([expect.stringContaining('The split is random')]);
  });

  it.each([
    ['2024-04-01', 'leaves no flights from then on. The usable flights run from 2024-03-01 to 2024-03-28.'],
    ['2024-03-01', 'leaves no flights before it to train on'],
  ])('refuses to test from %s', async (date, message) => {
    await expect(trainOn(lake, [`split.test_from=${date}`])).rejects.toThrow(message);
  });
});

describe('filters', () => {
  it.each([
    [['rows.from=2024-03-05', 'rows.to=2024-03-14'], (flight) => dayOf(flight) >= 5 && dayOf(flight) <= 14],
    [
      ['rows.carriers=DL', 'rows.origins=JFK,BOS'],
      ([, carrier, , , origin]) => carrier === 'DL' && ['JFK', 'BOS'].includes(origin),
    ],
    [['rows.airports=JFK,BOS,ATL'], ([, , , , origin]) => ['JFK', 'BOS'].includes(origin)],
    [['rows.dests=MIA'], (flight) => flight[5] === 'MIA'],
    [
      ['rows.min_delay_min=0', 'rows.max_delay_min=50', 'rows.scope=all'],
      (flight) => delayOf(flight) >= 0 && delayOf(flight) <= 50,
    ],
    [['lead=gate', 'target.kind=recovery'], (flight) => flight[7] > 0],
    [['lead=gate', 'target.kind=elapsed_ratio', 'rows.min_dep_delay_min=30'], (flight) => flight[7] >= 30],
    [['rows.carriers=ZZ', 'rows.if_unmatched=use_all'], () => true],
  ])('%j keeps just the matching flights', async (sets, test) => {
    expect(total(await trainOn(lake, sets))).toBe(count(test));
  });

  it.each([['rows.outliers=0.5'], ['rows.max_delay_min=40'], ['rows.complete=true']])(
    '%s leaves the test days alone unless its scope is all',
    async (set) => {
      const sets = [set, 'lead=30m'];
      const [honest, flattered] = [await trainOn(lake, sets), await trainOn(lake, [...sets, 'rows.scope=all'])];
      expect(honest).toMatchObject({ rows: { validation: 300, test: 600 }, caveats: [] });
      expect(honest.rows.train).toBeLessThan(1900);
      expect(flattered.rows.test).toBeLessThan(600);
      expect(flattered.caveats).toHaveLength(1);
    },
  );

  it('samples exact numbers before the split', async () => {
    const balanced = await trainOn(lake, ['sampling.method=under', 'sampling.scope=all']);
    const banded = await trainOn(lake, [
      'target.kind=minutes',
      'sampling.method=bands',
      'sampling.rows_per_band=150',
      'sampling.scope=all',
    ]);
    expect([total(balanced), total(banded)]).toEqual([2 * count((flight) => delayOf(flight) >= 15), 450]);
  });

  it('says where the flights went when none is left', async () => {
    await expect(trainOn(lake, ['rows.carriers=ZZ'])).rejects.toThrow('Left out: 2,800 not among rows.carriers.');
  });
});

describe('a tiny lake', () => {
  it('of one day is cut at a time of day, with warnings', async () => {
    const result = await trainOn(await lakeOf(FLIGHTS.filter((flight) => dayOf(flight) === 1)));
    expect(total(result)).toBe(100);
    expect(result.said).toMatch(/too few days[^]*the metrics are rough[^]*validation rows are too few/);
  });

  it.each([
    ['ten flights', FLIGHTS.slice(0, 10), 'a model needs at least 20'],
    ['no late flight', FLIGHTS.map((flight) => flight.with(9, '0')), 'The answer is no for all'],
    ['no arrival delays', FLIGHTS.map((flight) => flight.with(9, '')), '--set target.event=departure'],
  ])('with %s is refused with a fix', async (_, flights, message) => {
    await expect(trainOn(await lakeOf(flights))).rejects.toMatchObject({
      exitStatus: 2,
      message: expect.stringContaining(message),
    });
  });

  it('has no ROC AUC if no test flight is late', async () => {
    const { metrics } = await trainOn(
      await lakeOf(FLIGHTS.map((flight) => (dayOf(flight) > 22 ? flight.with(9, '0') : flight))),
    );
    expect(metrics.test).toMatchObject({ roc_auc: null, recall: 0 });
  });
});

it('predicts cancellations', async () => {
  const cancelled = (flight) => flight.with(7, '').with(9, '').with(10, '1');
  const own = await lakeOf(
    FLIGHTS.map((flight) => (flight[4] === 'MIA' && dayOf(flight) % 2 ? cancelled(flight) : flight)),
  );
  const result = await trainOn(own, ['target.kind=cancelled']);
  expect(total(result)).toBe(2800);
  expect(result.metrics.test.roc_auc).toBeGreaterThan(0.9);
  expect(total(await trainOn(own))).toBe(2800 - 14 * 20);
});
