import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolders, tarmac, tarmacJson } from '../support/cli';
import { writeSmallAirline } from '../../libs/data/ingest/test/small-airline';

const folder = scratchFolders()();
const lake = join(folder, 'lake');
const options = { env: { TARMAC_LAKE: lake } };
const QUICK = ['backtest', '--recipe', 'late-arrival', '--set', 'features.groups=[schedule]', '--folds', '2'];

const files = () => readdirSync(lake, { recursive: true }).sort();

beforeAll(() => tarmacJson(['ingest', writeSmallAirline(folder, '2024-03')], options));

test('a back-test takes its flags, and with --report leaves the lake as it was', async () => {
  const [before, report] = [files(), join(folder, 'pages', 'backtest.html')];
  const flags = ['--lag', '1w', '--lead', '3h', '--feed', 'carrier:AA', '--by', 'origin', '--report', report];
  const result = await tarmacJson([...QUICK, ...flags], options);
  expect(result).toMatchObject({
    lag_days: 7,
    lead_min: 180,
    folds: [{ days: { train: ['2024-03-01', '2024-03-11'], test: ['2024-03-19', '2024-03-23'] } }, { rows: 500 }],
    pooled: { rows: 1000, covered: { rows: 500 }, intervals: { roc_auc: [expect.any(Number), expect.any(Number)] } },
    report,
  });
  expect(result.by.map(({ key }) => key)).toEqual(['ATL', 'BOS', 'DCA', 'JFK', 'MIA']);
  expect(readFileSync(report, 'utf8')).toContain('carrier:AA, covered');
  expect(files()).toEqual(before);
});

test('without --report it prints tables, and adds only its page', async () => {
  const before = files();
  expect((await tarmac(QUICK, options)).stdout).toMatch(/1,400 flights of 14 days[^]*lookup table +0\.\d{3}/);
  const added = files().filter((name) => !before.includes(name) && name !== 'reports');
  expect(added).toEqual([expect.stringMatching(/^reports\/backtest-\w+\.html$/)]);
});

test.each([
  [['--lag', '6'], 'such as 10d or 6w'],
  [['--report', folder], 'the report cannot be written here'],
])('bad flag %# is refused before any work', async (flags, message) => {
  const { status, stderr } = await tarmac([...QUICK, ...flags], options);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain('Fold 1');
});
