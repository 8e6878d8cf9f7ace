// One visit, from an empty lake to a monitored model. Each test goes on from where the one before it ended.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { scratchFolders } from '../support/cli';
import { realData } from '../support/real-data';
import { Service } from '../support/service';
import { drawnCharts, expectAccessible, launchBrowser, openPage } from './browser';

const [WRITE_KEY, READ_KEY] = ['a-key-that-may-write', 'a-key-that-only-reads'];
const HUBS = ['ATL', 'ORD', 'DFW', 'DEN', 'LAX', 'JFK', 'SFO', 'SEA'];
const TEST_DAYS = 'split.test_from=2024-09-07';
const folder = scratchFolders();

/** The lines of a real file whose airports are all hubs. */
function amongHubs(file: string, columns: number[]): string[] {
  const [header, ...lines] = gunzipSync(readFileSync(realData('us-week-2024-09', file)))
    .toString()
    .split('\n');
  return [header, ...lines.filter((line) => columns.every((column) => HUBS.includes(line.split(',')[column])))];
}

const flights = amongHubs('flights.csv.gz', [4, 5]);
const [, carrier, , number, , , clock] = flights
  .find((line) => /^2024-09-07,.*,ATL,ORD,1\d\d\d,/.test(line))
  .split(',');
const time = `${clock.slice(0, 2)}:${clock.slice(2)}`;

let server: Service, browser, page: Page, faults: string[];
beforeAll(async () => {
  server = await (
    await Service.start({ TARMAC_LAKE: folder(), TARMAC_WRITE_KEYS: WRITE_KEY, TARMAC_READ_KEYS: READ_KEY })
  ).ready();
  browser = await launchBrowser();
  ({ page, faults } = await openPage(browser, server.url));
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

const see = (text: string | RegExp) => page.getByText(text).first().waitFor();
const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
const visit = (name: string) => page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name }).click();
const field = (label: string) => page.getByLabel(label, { exact: true });

async function enterKey(key: string) {
  await field('Key').fill(key);
  await press('Use this key');
}

async function startTraining(recipe: string, changes: string) {
  const earlier = page.url();
  await page.getByRole('combobox', { name: 'Recipe' }).selectOption(recipe);
  await field('Changes (optional)').fill(changes);
  await press('Start training');
  await page.waitForURL((url) => url.href !== earlier);
  await page.getByRole('heading', { name: page.url().split('run=')[1] }).waitFor();
}

async function reportFrame() {
  const frame = await (await page.waitForSelector('iframe')).contentFrame();
  await frame.waitForSelector('h1');
  return frame;
}

test('asks for a key, refuses a wrong one, and lets a read key only read', async () => {
  await page.goto(server.url);
  await enterKey('no-such-key');
  await see('does not know that key');
  await expectAccessible(page);
  await enterKey(READ_KEY);
  await visit('Runs');
  await press('Start training');
  await see('This key may only read');
  await press('Change key');
  await enterKey(WRITE_KEY);
});

test.each([
  ['Ask', 'There are no flights in the lake yet'],
  ['Airports', "to see an airport's departures"],
  ['Runs', 'No models yet'],
  ['Monitoring', 'Nothing has been served yet'],
  ['Data', 'The lake is empty'],
])('%s says what to do about an empty lake', async (name, words) => {
  await visit(name);
  await see(words);
  expect(await page.locator('[aria-current=page]').innerText()).toBe(name);
});

test('Data takes dropped and chosen files, and shows coverage, rejects and failures', async () => {
  const text = [...flights, flights[1].replace(/^[-\d]+/, 'someday')].join('\n');
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], '<b>flights.csv'));
    return transfer;
  }, text);
  await page.locator('.drop').dispatchEvent('drop', { dataTransfer });
  await see(`${(flights.length - 1).toLocaleString('en-US')} kept, 0 duplicates, 1 rejected`);
  await page.getByRole('cell', { name: '<b>flights.csv' }).waitFor();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('Dear diary') });
  await page.getByRole('alert').getByText('notes.txt').waitFor();
  const weather = join(folder(), 'weather.csv');
  writeFileSync(weather, amongHubs('weather.csv.gz', [0]).join('\n'));
  await page.locator('input[type=file]').setInputFiles(weather);
  await see('8 with weather');
  await expectAccessible(page);
});

test('Data takes back the last ingest, once that is confirmed', async () => {
  const buffer = Buffer.from('flight_date,origin,dest,sched_dep_time\n2031-01-01,ATL,ORD,600\n');
  await page.locator('input[type=file]').setInputFiles({ name: 'stray.csv', mimeType: 'text/csv', buffer });
  await see('1 added, 0 changed, 0 removed');
  await see('It read stray.csv');
  await page.getByRole('button', { name: 'Undo this ingest' }).click();
  await page.getByRole('button', { name: 'Yes, undo it' }).click();
  await see('Took back stray.csv: 0 rows added, 0 changed, 1 removed');
  await page.getByRole('cell', { name: '2031-01' }).waitFor({ state: 'detached' });
  await expectAccessible(page);
});

test('Data opens the exploration report, in a frame that cannot reach the key', async () => {
  await page.getByRole('link', { name: 'Open the exploration report' }).click();
  const frame = await reportFrame();
  expect(await drawnCharts(frame)).toBeGreaterThan(15);
  expect(await frame.evaluate('origin')).toBe('null');
});

test('Airports shows the schedule before there is a model', async () => {
  await visit('Airports');
  await see('No model has been promoted');
  expect(await page.locator('tbody tr').count()).toBeGreaterThan(5);
});

test('Runs refuses a bad setting, cancels a run, and trains with live progress', async () => {
  await visit('Runs');
  await field('Changes (optional)').fill('leed=2h');
  await press('Start training');
  await page.getByRole('alert').getByText('no such key').waitFor();
  await startTraining('late-arrival', 'model.algorithm=neural_network model.neural_network.layers=[512, 512, 512]');
  await see(/Step \d of \d/);
  await press('Cancel this run');
  await page.getByRole('status').getByText('cancelled').waitFor();
  await startTraining('late-arrival', `${TEST_DAYS} model.boosted_trees.trees=10`);
  await see('is now the one that answers');
  await startTraining('forecast', `${TEST_DAYS} model.boosted_trees.trees=20`);
  await see('is ready');
  await page.getByRole('checkbox').nth(1).waitFor();
  await expectAccessible(page);
});

test('Runs promotes, compares and opens reports', async () => {
  const { models } = await server.rest.models.listModels({});
  for (const { model_id } of models.toSorted((a, b) => +a.promoted - +b.promoted)) {
    await press(`Promote ${model_id}`);
    await page.getByRole('row', { name: model_id }).getByText('serving').waitFor();
    expect((await server.rest.models.getModel({ id: model_id })).promoted).toBe(true);
    await field(`Compare ${model_id}`).check();
  }
  await press('Compare');
  const scores = await page.getByRole('row', { name: 'ROC AUC' }).innerText();
  for (const { metrics } of models) expect(scores).toContain(metrics.test.roc_auc.toFixed(3));
  await expectAccessible(page);
  await page.goBack();
  await page.getByRole('link', { name: models[0].model_id }).first().click();
  expect(await drawnCharts(await reportFrame())).toBeGreaterThanOrEqual(8);
  await server.rest.models.promoteModel({ id: models[0].model_id });
});

test('Ask is answered by keyboard alone, with the airport search', async () => {
  await visit('Ask');
  await field('Date').fill('2024-09-07');
  await field('Departs (local)').fill(time);
  await field('From').focus();
  await page.keyboard.type('atlanta');
  await page.getByRole('option', { name: /ATL/, selected: true }).waitFor();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.type('hare');
  await page.keyboard.press('Tab');
  expect([await field('From').inputValue(), await field('To').inputValue()]).toEqual(['ATL', 'ORD']);
  await page.keyboard.type(`${carrier}\n`);
  await see(`${carrier} · ATL to ORD`);
  const { probability, reasons, odds } = await server.rest.predictions.predict({
    carrier,
    origin: 'ATL',
    dest: 'ORD',
    flight_date: '2024-09-07',
    sched_dep_time: time,
  });
  expect(await page.locator('.headline strong').innerText()).toBe(`${Math.round(probability * 100)}%`);
  expect(await page.locator('.reasons li').count()).toBe(reasons.length);
  await page.getByRole('img', { name: /Forecast by time before departure. 7d: \d+%.* 2h: \d+%/ }).waitFor();
  await page
    .getByRole('img', { name: `Chance of each delay. under 15: ${Math.round((1 - odds[15]) * 100)}%` })
    .waitFor();
  await see('Best hours for ATL to ORD');
  await see('Best carriers for ATL to ORD');
  await expectAccessible(page);
});

test('Ask gives the odds of a connection', async () => {
  await field('Onward to').fill('den');
  await page.getByRole('option', { name: /DEN/ }).click();
  await field('It departs').fill('23:30');
  await press('Check');
  const flight = { carrier, flight_date: '2024-09-07' };
  const { slack_min } = await server.rest.predictions.predictConnection({
    first: { ...flight, origin: 'ATL', dest: 'ORD', sched_dep_time: time },
    second: { ...flight, origin: 'ORD', dest: 'DEN', sched_dep_time: '23:30' },
  });
  await see('Chance of making it');
  await see(`${slack_min} min`);
});

test('Ask finds a flight by its number, and says when there is none', async () => {
  await press('By flight number');
  await field('Flight').fill(`${carrier.toLowerCase()}${number}`);
  await press('Forecast');
  await see(`${carrier} ${number} · ATL to ORD`);
  await field('Flight').fill('ZZ 1');
  await press('Forecast');
  await page.getByRole('alert').getByText('ZZ').waitFor();
  expect(await page.locator('.verdict').count()).toBe(0);
});

test('Airports replays a day, riskiest first, with the weather and the outcomes', async () => {
  await page.goto(`${server.url}/#/airports?airport=ATL&date=2024-09-07&time=16:00`);
  await see('the model expected');
  const risks = (await page.locator('.risk').allInnerTexts()).map((text) => Number(/\d+/.exec(text)));
  expect(risks).toHaveLength(
    flights.filter((line) => /^2024-09-07,[^,]*,[^,]*,\d+,ATL,\w+,1[678]\d\d,/.test(line)).length,
  );
  expect(risks).toEqual(risks.toSorted((a, b) => b - a));
  await see('°C');
  await see(/\d+ min (late|early)/);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'An hour later' }).click();
  await see('Replay: ATL at 17:00');
  await page.locator('tbody a').first().click();
  await see('chance of being late');
});

test('Monitoring sets those answers against their outcomes', async () => {
  await visit('Monitoring');
  await see(/[1-9]\d+ with an outcome/);
  expect(await drawnCharts(page)).toBe(3);
  await expectAccessible(page);
});

test('a server that is gone is an error, and trying again recovers', async () => {
  await server.end('SIGKILL');
  await visit('Data');
  await see('The server did not answer');
  await (await server.start()).ready();
  await press('Try again');
  expect(await page.getByRole('row', { name: '2024-09' }).innerText()).toContain(
    (flights.length - 1).toLocaleString('en-US'),
  );
});
