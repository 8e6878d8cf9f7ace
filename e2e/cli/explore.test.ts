import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolders, tarmac, tarmacJson } from '../support/cli';
import { writeSmallAirline } from '../../libs/data/ingest/test/small-airline';

const folder = scratchFolders();
const lake = folder();
beforeAll(() => tarmacJson(['ingest', writeSmallAirline(folder(), '2024-03'), '--lake', lake]));

test('explore writes the report and its JSON', async () => {
  const out = join(folder(), 'page.html');
  const found = await tarmacJson(['explore', '--lake', lake, '--to', '2024-03-07', '--threshold', '30', '--out', out]);
  expect(found).toMatchObject({ report: out, overview: { flights: 700 }, scope: { threshold_min: 30 } });
  expect(readFileSync(out, 'utf8')).toContain('Late means 30 minutes or more at arrival.');
  expect(JSON.parse(readFileSync(found.json, 'utf8')).overview).toEqual(found.overview);
});

test.each([
  [['--from', '2024-02-30'], /Give a date/],
  [['--from', '2024-03-09', '--to', '2024-03-02'], /is after/],
  [['--from', '2025-01-01'], /no flights on those dates/],
  [['--sample', '0'], /whole number/],
  [['--out', join(lake, 'no', 'such.html')], /cannot be written/],
])('explore refuses %j', async (flags, message) => {
  expect(await tarmac(['explore', '--lake', lake, ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
