import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sampleFiles } from '@tarmac/ingest';
import { scratchFolders, tarmacJson } from '../support/cli';
import { realData } from '../support/real-data';

const newFolder = scratchFolders();
const PATIENCE = 1_800_000;

const set = (...settings: string[]) => settings.flatMap((setting) => ['--set', setting]);
const print = (name: string, figures: unknown) => process.stderr.write(`${name}: ${JSON.stringify(figures)}\n`);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Trains the default recipe and tests its headline figures. Gives a function that runs a command on its lake. */
function forecastOf(files: () => Promise<string[]>, testFrom: string, leastAuc: number) {
  const lake = newFolder();
  const run = (...args: string[]) => tarmacJson([...args, '--lake', lake]);
  let model;
  beforeAll(async () => {
    model = await run('run', ...(await files()), ...set(`split.test_from=${testFrom}`));
    print(testFrom, { metrics: model.metrics.test, by_lead: model.by_lead });
  }, PATIENCE);

  test('ranks flights well and is calibrated, two hours ahead', () => {
    expect(model.metrics.test.roc_auc).toBeGreaterThanOrEqual(leastAuc);
    expect(model.metrics.test.ece).toBeLessThan(0.02);
  });

  test('gains from live operations, and the more so the nearer the departure', () => {
    const auc = (lead: number, knowledge: string) =>
      model.by_lead.find((each) => each.lead_min === lead && each.knowledge === knowledge).roc_auc;
    expect(auc(0, 'live')).toBeGreaterThan(auc(1440, 'live') + 0.05);
    expect(auc(60, 'live')).toBeGreaterThan(auc(60, 'schedule') + 0.05);
  });

  test.each(['schedule', 'weather', 'live'])(
    'has a 90th percentile that covers 87%% to 93%% of flights, knowing: %s',
    (level) => {
      const covered = mean(model.by_lead.filter(({ knowledge }) => knowledge === level).map((cell) => cell.p90_covers));
      expect(covered).toBeGreaterThan(0.87);
      expect(covered).toBeLessThan(0.93);
    },
  );
  return run;
}

describe('the forecast on the US week', () => {
  const run = forecastOf(async () => [realData('us-week-2024-09')], '2024-09-07', 0.772);

  test('follows an inbound flight that is hours late', async () => {
    const flight = 'predict --carrier WN --origin PBI --dest BWI --date 2024-09-08 --time 11:50'.split(' ');
    // Its turn is 45 minutes.
    for (const delay of [90, 180, 300]) {
      const [{ median_min }] = await run(...flight, '--inbound-delay', String(delay));
      expect(median_min).toBeGreaterThan(delay - 45);
      expect(median_min).toBeLessThan(delay + 15);
    }
  });

  describe('with the feeds that callers have', () => {
    const PARTIAL = [
      'no-tails',
      'carrier:AA',
      'airport:ORD',
      'lost:20',
      'departures',
      'until:12:00',
      'airport:ATL,DFW,DEN',
      'late:30',
    ];
    const feeds = new Map();
    beforeAll(async () => {
      const names = ['complete', 'weather', ...PARTIAL].flatMap((name) => ['--feed', name]);
      const result = await run('backtest', '--folds', '1', ...set('split.test_from=2024-09-07'), ...names);
      for (const { feed, pooled } of [result, ...result.other_feeds]) feeds.set(feed, pooled);
      for (const [feed, pooled] of feeds) {
        const parts = [pooled, pooled.covered, pooled.uncovered].filter(Boolean);
        print(
          feed,
          parts.map(({ predicted, observed, metrics }) => [
            predicted,
            observed,
            metrics.roc_auc,
            metrics.brier,
            metrics.ece,
          ]),
        );
      }
    }, PATIENCE);

    test.each(PARTIAL)('is calibrated, and better than with the schedule and weather alone: %s', (feed) => {
      expect(feeds.get(feed).metrics.ece).toBeLessThanOrEqual(0.03);
      expect(feeds.get(feed).metrics.brier).toBeLessThan(feeds.get('weather').metrics.brier);
    });

    // Each specialist is a LightGBM model that was trained for that one feed.
    test.each([
      ['complete', 'all', 0.0918],
      ['no-tails', 'all', 0.113],
      ['carrier:AA', 'covered', 0.1111],
      ['carrier:AA', 'uncovered', 0.108],
      ['airport:ORD', 'covered', 0.1015],
      ['lost:20', 'all', 0.0983],
      ['weather', 'all', 0.1159],
    ])("is within 0.003 of a specialist's Brier score: %s, %s flights", (feed, part, specialist) => {
      const { metrics } = part === 'all' ? feeds.get(feed) : feeds.get(feed)[part];
      expect(metrics.brier).toBeLessThanOrEqual(specialist + 0.003);
      expect(metrics.ece).toBeLessThanOrEqual(0.03);
    });

    test('is calibrated in all else that it answers', () => {
      const { odds, cancel_probability, connections, tight_connections, quantiles } = feeds.get('complete');
      const answers = { ...odds, cancel_probability, connections, tight_connections };
      print('answers', {
        quantiles,
        ...Object.fromEntries(
          Object.entries(answers).map(([name, each]) => [
            name,
            [each.rows, each.predicted, each.observed, each.metrics.roc_auc, each.metrics.ece],
          ]),
        ),
      });
      for (const { metrics } of [...Object.values(odds), cancel_probability, connections])
        expect(metrics.ece).toBeLessThanOrEqual(0.03);
      expect(tight_connections.metrics.ece).toBeLessThanOrEqual(0.035);
    });
  });
});

describe('the forecast on nycflights13', () => {
  const run = forecastOf(sampleFiles, '2013-11-01', 0.768);

  async function scheduleOf(where: string) {
    const columns = 'flight_date, carrier, flight_number, origin, dest, sched_dep_local AS sched_dep_time';
    const rows = await run('query', `SELECT ${columns} FROM flights WHERE ${where}`);
    const file = join(newFolder(), 'schedule.csv');
    writeFileSync(file, [Object.keys(rows[0]), ...rows.map(Object.values)].join('\n'));
    return file;
  }

  test('takes the blizzard of 8 February for a standstill, and not for a gap in the feed', async () => {
    const answers = await run(
      'predict',
      await scheduleOf("flight_date = '2013-02-08' AND sched_dep_local >= 1800"),
      '--no-reasons',
    );
    for (const { known, warnings } of answers) {
      expect(known).toMatchObject({ level: 'live', standstill: true });
      expect(warnings.join()).not.toMatch(/feed|status/);
    }
    expect(mean(answers.map(({ cancel_probability }) => cancel_probability))).toBeGreaterThan(0.5);
  });

  test('moves hardly any answer by over two points in a minute with no new fact', async () => {
    const file = await scheduleOf("flight_date = '2013-12-14'");
    const at = (lead: string) => run('predict', file, '--no-reasons', '--lead', lead);
    const [earlier, later] = [await at('105m'), await at('104m')];
    const isNews = ({ known }) => [known.operations_age_min, known.origin_weather_age_min].includes(0);
    const moves = later.flatMap((answer, row) =>
      isNews(answer) ? [] : Math.abs(answer.probability - earlier[row].probability),
    );
    expect(moves.length).toBeGreaterThan(100);
    expect(moves.filter((move) => move > 0.02).length / moves.length).toBeLessThanOrEqual(0.01);
  });

  test(
    'beats a lookup table in October, from a lake that ends on 15 August',
    async () => {
      // The outlook trees alone give these answers, so the main ones are kept few.
      const settings = set('split.test_from=2013-10-01', 'rows.to=2013-10-31', 'model.boosted_trees.trees=10');
      const { pooled } = await run('backtest', '--folds', '1', '--lag', '46d', '--feed', 'schedule', ...settings);
      print('October', { model: pooled.metrics, table: pooled.baselines.lookup_table });
      expect(pooled.skill.lookup_table.value).toBeGreaterThanOrEqual(0.01);
    },
    PATIENCE,
  );
});
