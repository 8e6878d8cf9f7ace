import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as xlsx from '@e965/xlsx';
import { create as tar } from 'tar';
import { ingest } from '@tarmac/ingest';
import { zip } from '../../../foundation/core/test/zip';
import { lines, testLakes } from './test-lake';

const newLake = testLakes();

const HEADER = 'FL_DATE,FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,DEP_DELAY,NOTE';
const [FIRST, SECOND] = ['2024-01-15,1,JFK,LAX,0517,-3,', '2024-01-16,2,LAX,JFK,2330,12,'];
const CLEAN = lines(HEADER, FIRST, SECOND);
/** `CLEAN` through bzip2, which Node cannot write. */
const BZIP2 = Buffer.from(
  'QlpoOTFBWSZTWWstGaYAACVeAAAQAAZ/gC+/3mCgAGoajSenqjIyaAA0DVP1J6aQaAAZNPUkgJj7G6/TyHDTJYV5oFE50BDhINcJvdQNUKSxUI38qgwJOuBeBIRfKizQTBHLg0AkT2opR17WVtKMy+eifi7kinChINZaM0w=',
  'base64',
);
const EXPECTED = [
  { flight_number: 1, sched_dep_utc: '2024-01-15T10:17:00Z', dep_delay_min: -3 },
  { flight_number: 2, sched_dep_utc: '2024-01-17T07:30:00Z', dep_delay_min: 12 },
];

function workbook() {
  const [date, time] = [
    (v: number) => ({ t: 'n', v, z: 'm/d/yy' }),
    (v: number) => ({ t: 'n', v: v / 1440, z: 'h:mm' }),
  ];
  const rows = [
    ['January'],
    [],
    HEADER.split(','),
    [date(45306), 1, 'JFK', 'LAX', time(317), -3, 'two\nlines'],
    [date(45307), 2, 'LAX', 'JFK', 2330, 12],
  ];
  const book = xlsx.utils.book_new(xlsx.utils.aoa_to_sheet([['Notes'], ['none']]), 'About');
  xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet(rows), 'Flights');
  return xlsx.write(book, { type: 'buffer', bookType: 'xlsx' });
}

describe('containers, told by their content', () => {
  it.each<[string, string | Buffer]>([
    ['gzip', gzipSync(CLEAN)],
    ['bzip2', BZIP2],
    ['a zip with a readme and clutter', zip({ 'readme.html': '<html>', '__MACOSX/._a.csv': '\0', 'in/a.csv': CLEAN })],
    ['gzip in a zip in a zip', zip({ 'inner.zip': zip({ 'a.gz': gzipSync(CLEAN) }) })],
    ['a workbook with dates and times as numbers', workbook()],
    ['lines that end in returns', CLEAN.replaceAll('\n', '\r')],
    ['mixed line ends', `${HEADER}\r\n${FIRST}\n${SECOND}\r\n`],
    ['UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ["R's row numbers", lines(HEADER, `"1",${FIRST}`, `"2",${SECOND}`)],
    ['a NUL in a note', CLEAN.replace('-3,', '-3,a\0b')],
    ['a minus after the number', CLEAN.replace('-3', '3-')],
    ['a space after each comma', CLEAN.replaceAll(',', ', ')],
  ])('%s', async (_, content) => {
    const lake = newLake();
    expect(await lake.ingest({ 'download.dat': content })).toMatchObject({ rows_in: 2, rejects: 0 });
    expect(await lake.flights()).toMatchObject(EXPECTED);
  });

  it('a tar.gz', async () => {
    const lake = newLake();
    const [cwd, file] = [dirname(lake.write({ 'a.csv': CLEAN })[0]!.path), join(lake.folder, 'a.tgz')];
    await tar({ cwd, file, gzip: true }, ['a.csv']);
    await lake.ingest({ archive: readFileSync(file) });
    expect(await lake.flights()).toMatchObject(EXPECTED);
  });

  it('a folder with other things in it, the lake among them, under a name that SQL or a glob would trip on', async () => {
    const lake = newLake();
    lake.write({
      "it's [1]*/a=1/a.csv": CLEAN,
      'planes.csv': 'tailnum,seats\nN1,50\n',
      'README.md': '# Data',
      'empty.csv': `${HEADER}\n`,
    });
    const { skipped } = await ingest(lake.context, [lake.folder]);
    expect(skipped.map(({ file }) => file.replace(/.*\//, ''))).toEqual(['planes.csv', 'empty.csv']);
    expect(await ingest(lake.context, [lake.folder])).toMatchObject({ rows_in: 2, changed: false });
    expect(await lake.flights()).toMatchObject(EXPECTED);
  });
});

describe('rejects', () => {
  const good = (n: number) => `2024-01-15,${n},JFK,LAX,0900,0,`;

  it('have their true lines, past titles, blank rows and fields of several lines, and cost no other row', async () => {
    const lake = newLake();
    const file = lines(
      ...[
        'Flights',
        '',
        HEADER,
        `${good(1)}"one`,
        'two"',
        '',
        ',,,,,,',
        '2024-01-15,2,JFK',
        `${good(3)}"stray`,
        good(4),
      ],
      ...[
        `${good(5)}a,b`,
        '2024-02-30,6,JFK,LAX,0900,0,',
        '2024-01-15,7,JFK,LAX,0900,late,',
        good(8),
        good(9),
        good(10),
        good(11),
      ],
    );
    expect(await lake.ingest({ file })).toMatchObject({ rows_in: 11, kept: 6, rejects: 5 });
    expect(await lake.query('SELECT line, reason FROM rejects')).toEqual([
      { line: 8, reason: 'the row has 3 fields, and the header has 7' },
      { line: 9, reason: 'a quote is opened and never closed' },
      { line: 11, reason: 'the row has 8 fields, and the header has 7' },
      { line: 12, reason: 'the date cannot be read: 2024-02-30' },
      { line: 13, reason: 'DEP_DELAY is not a number: late' },
    ]);
  });

  it('have their true lines in a file that is large enough to be read in parallel', async () => {
    const [lake, bad] = [newLake(), [5, 100_000, 199_999]];
    const rows = Array.from(
      { length: 200_000 },
      (_, n) => good(n).replace('LAX', bad.includes(n) ? '' : 'LAX') + 'x'.repeat(90),
    );
    await lake.ingest({ file: `${HEADER}\n${rows.join('\n')}` });
    expect(await lake.values('SELECT line FROM rejects')).toEqual(bad.map((n) => n + 2));
  });

  it('have their true lines in JSON Lines', async () => {
    const lake = newLake();
    const row = (more: object) =>
      JSON.stringify({ flight_date: '2024-01-15', origin: 'JFK', dest: 'LAX', sched_dep_time: '9:00', ...more });
    await lake.ingest({
      file: lines(row({}), '', '{"flight_date": "2024', row({ flight_number: 2, dep_delay_min: 5 })),
    });
    expect(await lake.query('SELECT line, reason FROM rejects')).toEqual([
      { line: 3, reason: 'the row is not a whole JSON object' },
    ]);
    expect(await lake.values('SELECT sum(dep_delay_min) FROM flights')).toEqual([5]);
  });
});

describe('a bad file fails with its cause, and publishes nothing', () => {
  const long = lines(HEADER, ...Array.from({ length: 20_000 }, (_, n) => `2024-01-15,${n},JFK,LAX,0900,0,`));
  const flipped = zip({ 'a.csv': CLEAN });
  flipped.writeUInt32LE(0, flipped.lastIndexOf('PK\x01\x02') + 16);

  it.each<[string, string | Buffer, RegExp]>([
    ['a truncated gzip', gzipSync(long).subarray(0, -2000), /gzip file is truncated/],
    ['a truncated bzip2', BZIP2.subarray(0, -20), /bzip2 file is truncated/],
    ['a truncated zip', zip({ 'a.csv': long }).subarray(0, -2000), /zip archive is truncated/],
    ['a zip with a wrong checksum', flipped, /checksum/],
    ['a truncated Parquet file', `PAR1${'\0'.repeat(100)}`, /Parquet file is truncated/],
    ['a truncated JSON array', '[{"icaoId": "KJFK", "obsTime": 1705323060}, {"ic', /JSON file is truncated/],
    ['an empty file', '', /empty/],
    ['an error page', '<!DOCTYPE html>\n<html>Not found</html>', /web page/],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d', 'hex'), /not a table/],
    ['an unknown layout', 'a,b\n1,2\n', /layout is unknown/],
    [
      'mostly rejects',
      lines(HEADER, FIRST, 'soon,2,JFK,LAX,900,0,', 'later,3,JFK,LAX,900,0,'),
      /line 3: the date cannot be read: soon.*2 of 3 rows/,
    ],
    ['an endless first line', 'x'.repeat(2e6), /line 1: it is longer than the limit of 1 MB/],
    ['a long line further down', `${long}${'x'.repeat(2e6)}\n`, /line 20002: it is longer/],
    ['too many columns', `${HEADER}${',x'.repeat(3000)}\n`, /3007 columns/],
    ['a gzip bomb', gzipSync(`${HEADER}\n${`${'x'.repeat(999)}\n`.repeat(80_000)}`), /200 times its size/],
    ['a zip bomb', zip({ 'a.csv': Buffer.alloc(80e6) }), /200 times its size/],
    [
      'endless nesting',
      [1, 2, 3, 4, 5, 6].reduce((inner) => gzipSync(inner), Buffer.from(CLEAN)),
      /packed more than 4 times/,
    ],
  ])('%s', async (_, bad, cause) => {
    const lake = newLake();
    const failure = await lake.ingest({ good: CLEAN, bad }).catch((error) => error);
    expect(failure).toMatchObject({ exitStatus: 2, message: expect.stringMatching(cause) });
    expect(failure.message).toMatch(/^bad/);
    expect([await lake.context.lake.list('catalog'), await lake.context.lake.list('raw')]).toEqual([[], []]);
  });

  it('unless the user asks to pass over it', async () => {
    const summary = await newLake().ingest(
      { good: CLEAN, bad: gzipSync(long).subarray(0, -2000) },
      { skipUnreadable: true },
    );
    expect(summary).toMatchObject({ kept: 2, skipped: [{ file: 'bad' }] });
  });
});
