import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, chromium, type Frame, type Page } from 'playwright-core';
import { until } from '../support/waiting';

/** Keep Chromium from calling its maker. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const DESKTOP = { width: 1200, height: 800 };
const PHONE = { width: 360, height: 740 };

export function launchBrowser(): Promise<Browser> {
  const onPath = (process.env['PATH'] ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env['TARMAC_TEST_CHROMIUM'] ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Put chromium on the PATH, or its path in TARMAC_TEST_CHROMIUM.');
  return chromium.launch({ executablePath, args: FLAGS });
}

/** A page, and all that went wrong on it: errors of its scripts, broken policies, and requests to anywhere else. */
export async function openPage(browser: Browser, origin: string): Promise<{ page: Page; faults: string[] }> {
  const page = await browser.newPage({ viewport: DESKTOP, reducedMotion: 'reduce' });
  const faults: string[] = [];
  page.setDefaultTimeout(90_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    // A call that the server refuses is logged too, and tests cause those on purpose.
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      faults.push(message.text());
  });
  page.on('request', (request) => {
    if (
      !request
        .url()
        .replace(/^blob:/, '')
        .startsWith(origin)
    )
      faults.push(`Asked for ${request.url()}`);
  });
  return { page, faults };
}

async function violationsOn(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ iframes: false, resultTypes: ["violations"] })');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

/** Checks a page with axe, light on a desktop and dark on a phone, where it must not scroll sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  await until('loading to end', async () => (await page.locator('.waiting').count()) === 0);
  expect(await violationsOn(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize(PHONE);
  await until(
    'the page to fit a phone',
    () => page.evaluate(`document.documentElement.scrollWidth <= ${PHONE.width}`),
    30_000,
  );
  expect(await violationsOn(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize(DESKTOP);
}

/** Gives how many charts can be seen, once each of them is drawn and has marks in it. */
export function drawnCharts(page: Page | Frame): Promise<number> {
  return until(
    'the charts',
    () =>
      page.evaluate(() => {
        const charts = [...document.querySelectorAll('.chart:not(details .chart)')];
        return charts.every((chart) => chart.querySelector('svg :is(rect, circle, [aria-label=line] path)'))
          ? charts.length
          : 0;
      }),
    60_000,
  );
}
