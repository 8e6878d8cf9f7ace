import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { renderAudit, renderComparison, renderModelReport } from '@tarmac/reports';
import { audit, classification, comparison, regression } from '../../libs/foundation/reports/test/samples';
import { scratchFolders, tarmacJson } from '../support/cli';
import { realData } from '../support/real-data';
import { drawnCharts, expectAccessible, launchBrowser, openPage } from './browser';

const folder = scratchFolders();
let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

async function check(file: string, charts: number) {
  const url = pathToFileURL(file).href;
  const { page, faults } = await openPage(browser, url);
  await page.goto(url);
  expect(await drawnCharts(page)).toBe(charts);
  await expectAccessible(page);
  expect(faults).toEqual([]);
  return page;
}

test.each([
  ['a classification report', () => renderModelReport(classification), 8],
  ['a regression report', () => renderModelReport({ ...regression, tree: undefined }), 7],
  ['a comparison', () => renderComparison(comparison), 1],
  ['an audit', () => renderAudit(audit), 1],
])('%s draws its charts from the file alone, and is accessible', async (_, render, charts) => {
  const file = join(folder(), 'page.html');
  writeFileSync(file, render());
  await (await check(file, charts)).close();
});

test('so does the exploration of real flights with causes and no weather, with its map and folded charts', async () => {
  const lake = folder();
  await tarmacJson(['ingest', realData('samples/flights/kaggle-2018.csv'), '--lake', lake]);
  const { report, network } = await tarmacJson(['explore', '--lake', lake]);
  const page = await check(report, 12);
  expect(await page.locator('[aria-label="The network"] circle').count()).toBeGreaterThan(
    0.9 * network.airports.length,
  );
  await page.getByText('Distributions of the columns of flights').click();
  await page.locator('[aria-label="arr_delay_min"] svg rect').first().waitFor();
});
