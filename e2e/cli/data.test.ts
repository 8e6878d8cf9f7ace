import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MockServices, monthOfFlights } from '../../libs/data/ingest/test/mock-services';
import { finished, scratchFolders, startTarmac, tarmac, tarmacJson } from '../support/cli';

const newFolder = scratchFolders();

function written(content: string, name = 'flights.csv') {
  const path = join(newFolder(), name);
  writeFileSync(path, content);
  return path;
}
const countIn = async (lake: string) =>
  (await tarmacJson(['query', 'SELECT count(*) AS n FROM flights', '--lake', lake]))[0].n;

it('prints the rows in, kept, duplicated and rejected, and exports a table or its features', async () => {
  const [lake, month] = [newFolder(), monthOfFlights('2024-01')];
  const file = written(`${month}${month.split('\n')[1]}\nsoon,AA,9,JFK,LAX,0900,0,300,0,0,0\n`);
  const { status, stdout, stderr } = await tarmac(['ingest', file, '--lake', lake]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/rows in +kept +duplicates +rejects.*\nflights +86 +84 +1 +1 /);
  expect(stderr).toContain('line 87: the date cannot be read: soon');
  const out = join(newFolder(), 'features.csv');
  expect(
    await tarmacJson([
      'export',
      'features',
      '--recipe',
      'late-arrival',
      '--set',
      'lead=6h',
      '--out',
      out,
      '--lake',
      lake,
    ]),
  ).toMatchObject({ rows: 84 });
  const [header, first] = readFileSync(out, 'utf8')
    .split('\n')
    .map((line) => line.split(','));
  expect(first![header!.indexOf('predicted_utc')]).toBe('2024-01-01T08:00:00Z');
});

it('gives the same lake under any time zone and locale', async () => {
  const flights = written(
    'Datum;origin;dest;sched_dep_time;distance_mi\n10 Mar 2024;JFK;IND;2:30;1.234,0\n3 Nov 2024;IND;JFK;1:30;665,0\n',
  );
  const weather = written('WBAN,Date,Time,SkyCondition,DryBulbCelsius\n94789,20240310,0251,CLR,1.5\n');
  const mapping = written('flight_date: Datum\n', 'mapping.yaml');
  const sql =
    'SELECT sched_dep_utc AS at, distance_mi AS value FROM flights UNION ALL SELECT observed_utc, temp_c FROM weather ORDER BY 1';
  for (const [TZ, LC_ALL] of [
    ['Pacific/Kiritimati', 'tr_TR.UTF-8'],
    ['America/St_Johns', 'ar_EG.UTF-8'],
    ['Asia/Bangkok', 'th_TH.UTF-8'],
  ]) {
    const env = { TZ, LC_ALL, TARMAC_LAKE: newFolder() };
    await tarmacJson(['ingest', flights, weather, '--mapping', mapping], { env });
    expect(await tarmacJson(['query', sql], { env })).toEqual([
      { at: '2024-03-10T07:30:00Z', value: 1234 },
      { at: '2024-03-10T07:51:00Z', value: 1.5 },
      { at: '2024-11-03T05:30:00Z', value: 665 },
    ]);
  }
});

it('is left whole by kill -9 while it reads or merges, and finishes the next time', async () => {
  const [lake, month] = [newFolder(), monthOfFlights('2024-01')];
  await tarmacJson(['ingest', written(month), '--lake', lake]);
  const args = ['ingest', written(month.replaceAll(',AA,', ',DL,')), '--lake', lake];
  for (const stage of ['Reading', 'Merging']) {
    const child = startTarmac(args);
    child.stderr.on('data', (text) => String(text).includes(stage) && child.kill('SIGKILL'));
    await once(child, 'close');
    expect([84, 168]).toContain(await countIn(lake));
  }
  await tarmacJson(args);
  expect(await countIn(lake)).toBe(168);
});

it('refuses bad input with status 2 and one plain message', async () => {
  const lake = ['--lake', newFolder()];
  for (const [args, message] of [
    [['ingest', 'nowhere.csv'], 'nowhere.csv: there is no such file'],
    [['ingest', written('a,b\n'), '--map', 'origin'], '--map cannot take "origin"'],
    [['query', 'DELETE FROM flights'], 'read-only'],
    [['export', 'flights', '--out', join(newFolder(), 'a.csv')], 'is empty'],
  ] as const) {
    const { status, stderr } = await tarmac([...args, ...lake]);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/^error: [^\n]*\n$/) });
    expect(stderr).toContain(message);
  }
});

it('streams a large result as one JSON value, and stops when the reader has seen enough', async () => {
  const lake = ['--lake', newFolder()];
  const rows = await tarmacJson(['query', 'FROM range(25000) t(i)', ...lake]);
  expect([rows.length, rows.at(-1)]).toEqual([25_000, { i: 24_999 }]);
  expect(await tarmacJson(['query', 'FROM flights', ...lake])).toEqual([]);
  const endless = startTarmac(['query', 'FROM range(1000000000000)', ...lake]);
  endless.stdout.once('data', () => endless.stdout.destroy());
  expect(await finished(endless)).toMatchObject({ status: 0, stderr: '' });
});

it('fetches months and ingests them, and explains one that is not published', async () => {
  const services = new MockServices();
  services.published.set('2024-01', monthOfFlights('2024-01'));
  const env = { ...(await services.start()), TARMAC_LAKE: newFolder(), TARMAC_CACHE: newFolder() };
  try {
    const { status, stdout, stderr } = await tarmac(
      ['fetch', '--from', '2024-01', '--to', '2024-02', '--airports', 'JFK,LAX', 'AZA'],
      { env },
    );
    expect([status, await countIn(env.TARMAC_LAKE)]).toEqual([0, 84]);
    expect(stdout).toContain('84 (100.0%) have weather at the origin');
    expect(stderr).toMatch(/Downloading the flights of 2024-01.*warning: No flights for 2024-02/s);
    expect(await tarmac(['fetch', '--from', '1995'], { env })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('1995-01 to 1995-12'),
    });
  } finally {
    await services.stop();
  }
});
