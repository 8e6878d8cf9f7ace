import { sampleFiles } from '@tarmac/ingest';
import type { ModelManifest } from '@tarmac/models';
import { scratchFolders, tarmacJson } from '../support/cli';
import { realData } from '../support/real-data';

const newFolder = scratchFolders();

describe.each([
  ['the US week', async () => [realData('us-week-2024-09')], '2024-09-07', 0.77],
  ['nycflights13', sampleFiles, '2013-11-01', 0.76],
])('the forecast on the test days of %s', (name, files, testFrom, leastAuc) => {
  let model: ModelManifest;
  beforeAll(async () => {
    model = await tarmacJson([
      'run',
      ...(await files()),
      '--set',
      `split.test_from=${testFrom}`,
      '--lake',
      newFolder(),
    ]);
    const { metrics, by_knowledge, by_lead } = model;
    process.stderr.write(`${name}: ${JSON.stringify({ metrics: metrics.test, by_knowledge, by_lead })}\n`);
  }, 1_800_000);

  test('ranks flights well and is calibrated, two hours ahead', () => {
    expect(model.metrics.test.roc_auc).toBeGreaterThanOrEqual(leastAuc);
    expect(model.metrics.test.ece).toBeLessThan(0.02);
  });

  test('gains from live operations, and the more so the nearer the departure', () => {
    const auc = (lead: number, knowledge: string) =>
      model.by_lead!.find((each) => each.lead_min === lead && each.knowledge === knowledge)!.roc_auc!;
    expect(auc(0, 'live')).toBeGreaterThan(auc(1440, 'live') + 0.05);
    expect(auc(60, 'live')).toBeGreaterThan(auc(60, 'schedule') + 0.05);
  });

  test.each(['schedule', 'weather', 'live'])(
    'has a 90th percentile that covers 87%% to 93%% of flights, knowing: %s',
    (level) => {
      const cells = model.by_lead!.filter(({ knowledge }) => knowledge === level);
      const covered = cells.reduce((sum, { p90_covers }) => sum + p90_covers, 0) / cells.length;
      expect(covered).toBeGreaterThan(0.87);
      expect(covered).toBeLessThan(0.93);
    },
  );
});
