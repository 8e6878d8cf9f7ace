import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolders, tarmac, tarmacJson } from '../support/cli';
import { realData } from '../support/real-data';

const LONG = 1_800_000;
const newFolder = scratchFolders();

describe('on the US week', () => {
  const lake = newFolder();
  const train = (recipe, ...args) => tarmacJson(['train', '--lake', lake, '--recipe', recipe, ...args]);
  const titlesOf = ({ audit }) => audit.changes.map(({ title }) => title);
  const algorithmsOf = ({ experiment }) => experiment.models.map(({ settings }) => settings['model.algorithm']);

  beforeAll(() => tarmacJson(['ingest', realData('us-week-2024-09'), '--lake', lake]), LONG);

  it(
    'weather-window owes most of its F1 to balanced test rows',
    async () => {
      const result = await train('weather-window', '--audit');
      const { as_written: written, audited } = result.audit;
      expect(titlesOf(result)).toEqual(['Only known facts', 'Split in time', 'Untouched test days']);
      expect(written.metrics.f1).toBeGreaterThan(0.55);
      expect(audited.metrics.f1).toBeLessThan(0.25);
      expect(audited.metrics.roc_auc).toBeGreaterThan(0.55);
    },
    LONG,
  );

  it(
    'weather-window runs with twelve hours of weather at each end',
    async () => {
      const sets = ['features.readings.origin=12', 'features.readings.dest=12', 'tuning.search=none'];
      const { importance, metrics } = await train('weather-window', ...sets.flatMap((set) => ['--set', set]));
      expect(importance.map(({ feature }) => feature)).toEqual(
        expect.arrayContaining(['origin_h11_temp', 'dest_h11_temp']),
      );
      expect(metrics.test.roc_auc).toBeGreaterThan(0.6);
    },
    LONG,
  );

  it(
    'recovery answers its three questions, and draws its tree',
    async () => {
      const result = await train('recovery', '--audit');
      const [overrun, recovery, ratio] = result.experiment.models.map(({ metrics }) => metrics);
      expect(overrun.roc_auc).toBeGreaterThan(0.6);
      expect(recovery.roc_auc).toBeGreaterThan(0.85);
      expect(ratio.r2).toBeGreaterThan(0);
      expect(titlesOf(result)).toEqual(['Split in time', 'Untouched test days']);
      expect(readFileSync(result.report, 'utf8').includes('origin is ')).toBe(true);
    },
    LONG,
  );

  it(
    'two-hour is honest as written',
    async () => {
      const result = await train('two-hour', '--audit');
      expect(algorithmsOf(result)).toEqual(['boosted_trees', 'random_forest', 'linear']);
      expect(result.tuning.folds).toHaveLength(3);
      expect(result.metrics.test.roc_auc).toBeGreaterThan(0.68);
      expect(titlesOf(result)).toEqual([]);
    },
    LONG,
  );

  it(
    'arrival-minutes compares four algorithms, with seven features and with all',
    async () => {
      const result = await train('arrival-minutes', '--audit');
      expect(algorithmsOf(result)).toHaveLength(8);
      expect(result.rows.train + result.rows.test).toBe(3 * 3500);
      expect(result.metrics.test.r2).toBeGreaterThan(0.9);
      expect(result.audit.audited.metrics.r2).toBeGreaterThan(0.75);
    },
    LONG,
  );

  it(
    'hub-classifier reports both kinds of F2',
    async () => {
      const result = await train('hub-classifier', '--audit');
      expect(algorithmsOf(result)).toEqual(['random_forest', 'linear', 'factorization_machine']);
      expect(result.metrics.test.f2_weighted).toBeGreaterThan(result.metrics.test.f2 + 0.5);
      expect(result.metrics.test.roc_auc).toBeGreaterThan(0.6);
    },
    LONG,
  );
});

describe('a small sample of each layout', () => {
  const folder = realData('samples', 'flights');
  const command = (file: string) => ['run', join(folder, file), '--recipe', 'late-arrival', '--lake', newFolder()];

  const LEARNS = [
    'dataexpo-1987-2008.zip',
    'dataexpo-headerless-2008.csv',
    'kaggle-2015-pandas.csv',
    'kaggle-2018.csv',
    'transtats-spreadsheet-2022.csv',
  ];
  // The first has one origin, and so no inbound flights, and only 22 late flights to test on.
  // The second has too few rows for a tree to branch.
  const TOO_THIN = ['prezip-pandas-2022.zip', 'prezip-reporting-2020.csv'];
  const REFUSED = {
    'kaggle-2015.csv': /13 flights to train on.*Ingest more flights/,
    'prezip-marketing-2022.zip': /4 flights to train on.*Ingest more flights/,
    'transtats-no-times-2021.csv': /no scheduled departure time.*CRS_DEP_TIME/,
    'transtats-numeric-ids-2012.csv': /no reference table.*Master Coordinate/,
    'transtats-us-dates-2021.csv': /no arr_delay_min.*Ingest files that have it/,
  };

  it('has an expectation here', () => {
    expect([...LEARNS, ...TOO_THIN, ...Object.keys(REFUSED)].sort()).toEqual(readdirSync(folder).sort());
  });

  it.each(LEARNS)('%s gives a model that beats the base rate', async (file) => {
    const { metrics, baselines } = await tarmacJson(command(file));
    expect(metrics.test.brier).toBeLessThan(baselines.historical_rate.brier);
    expect(metrics.test.log_loss).toBeLessThan(baselines.historical_rate.log_loss);
    expect(metrics.test.roc_auc).toBeGreaterThan(0.6);
  });

  it.each(TOO_THIN)('%s gives a model that stays near the base rate, and a warning', async (file) => {
    const { status, stdout, stderr } = await tarmac([...command(file), '--json']);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/With \d+ test rows, the metrics are rough/)]);
    const { metrics, baselines } = JSON.parse(stdout);
    expect(metrics.test.brier).toBeLessThan(1.1 * baselines.historical_rate.brier);
  });

  it.each(Object.entries(REFUSED))('%s is refused, with the cause and a fix', async (file, message) => {
    const { status, stdout } = await tarmac([...command(file), '--json']);
    expect([status, JSON.parse(stdout).error.message]).toEqual([2, expect.stringMatching(message)]);
  });
});
