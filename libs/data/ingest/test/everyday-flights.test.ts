import { join } from 'node:path';
import { type IngestOptions, readFiles } from '@tarmac/ingest';
import { lines, testLakes } from './test-lake';

const newLake = testLakes();

async function read(file: string[], options?: IngestOptions) {
  const lake = newLake();
  await lake.ingest({ 'flights.csv': lines(...file) }, options);
  const [rows, rejects] = [await lake.flights(), await lake.values('SELECT reason FROM rejects ORDER BY line')];
  return { rows, rejects, said: lake.said, column: (name: string) => rows.map((row) => row[name]) };
}
const numbered = (count: number, row: (n: number) => string) => Array.from({ length: count }, (_, n) => row(n));

const OWN = 'flight_date,carrier,flight_number,origin,dest';
const BTS = 'FL_DATE,OP_UNIQUE_CARRIER,OP_CARRIER_FL_NUM,ORIGIN,DEST,CRS_DEP_TIME';

describe('a schedule', () => {
  it.each([
    [
      'designators',
      'flight_date,flight,origin,dest,sched_dep_time',
      '2024-09-07,AA302,JFK,LAX,17:29',
      '2024-09-07,B6 2518,JFK,BOS,18:25',
    ],
    [
      'ICAO codes',
      `${OWN},sched_dep_time`,
      '2024-09-07,AAL,302,KJFK,KLAX,17:29',
      '2024-09-07,JBU,JBU2518,KJFK,KBOS,18:25',
    ],
    [
      'prefixed numbers',
      `${OWN},sched_dep_time`,
      '2024-09-07,AA,AA-302,JFK,LAX,5:29pm',
      '2024-09-07,B6,B62518,JFK,BOS,625P',
    ],
    [
      'names',
      `${OWN},sched_dep_time`,
      '2024-09-07,American Airlines Inc.,302,New York / John F Kennedy (JFK/KJFK),LAX - Los Angeles,17.29',
      '2024-09-07,JetBlue (B6),2518,New York (JFK),Boston BOS,18.25',
    ],
    [
      'plain English',
      'Date,Airline,Flight,From,To,Departure,Arrival',
      '2024-09-07,AA,302,JFK,LAX,17:29,20:31',
      '2024-09-07,B6,2518,JFK,BOS,18:25,19:53',
    ],
    [
      'airports as Departure',
      'Date,Flight No,Departure,Arrival,Departure Time',
      '2024-09-07,AA302,JFK,LAX,17:29',
      '2024-09-07,B62518,JFK,BOS,18:25',
    ],
    [
      "predict's flags",
      'date,carrier,flight-number,origin,dest,time',
      '2024-09-07,AA,302,JFK,LAX,17:29',
      '2024-09-07,B6,2518,JFK,BOS,18:25',
    ],
    [
      'a scheduled time',
      `${OWN},Scheduled Time`,
      '2024-09-07,AA,302,JFK,LAX,17:29',
      '2024-09-07,B6,2518,JFK,BOS,18:25',
    ],
    [
      'dates in the clocks',
      'flight,from,to,departure',
      'AA302,JFK,LAX,9/7/2024 5:29 PM',
      'B62518,JFK,BOS,2024-09-07T22:25Z',
    ],
    ['UTC in a title', `${OWN},STD (UTC)`, '2024-09-07,AA,302,JFK,LAX,2129', '2024-09-07,B6,2518,JFK,BOS,2225'],
    [
      "a spreadsheet's day 0",
      `${OWN},sched_dep_time`,
      '2024-09-07,AA,302,JFK,LAX,1899-12-30 17:29:00',
      '2024-09-07,B6,2518,JFK,BOS,1900-01-01 18:25',
    ],
  ])('is read with %s', async (_, ...file) => {
    const { rows } = await read(file, { dateOrder: 'mdy' });
    expect(rows).toMatchObject([
      {
        flight_date: '2024-09-07',
        carrier: 'AA',
        flight_number: 302,
        origin: 'JFK',
        dest: 'LAX',
        sched_dep_utc: '2024-09-07T21:29:00Z',
      },
      {
        carrier: 'B6',
        flight_number: 2518,
        origin: 'JFK',
        dest: 'BOS',
        sched_dep_utc: '2024-09-07T22:25:00Z',
        sched_arr_local: file[0].endsWith(',Arrival') ? 1953 : null,
      },
    ]);
  });

  it('has no power of ten in a flight of Endeavor', async () => {
    const { rows } = await read([
      'date,flight,origin,dest,time',
      '2024-09-07,9E3,JFK,BOS,9am',
      '2024-09-07,9E4803,JFK,BOS,9am',
    ]);
    expect(rows).toMatchObject([
      { carrier: '9E', flight_number: 3 },
      { carrier: '9E', flight_number: 4803 },
    ]);
  });

  it('has the local date of an instant, and arrivals on the next day', async () => {
    const { rows } = await read([
      'carrier,flight_number,origin,dest,scheduled_departure,scheduled_arrival',
      'B6,1,JFK,PBI,2024-09-07T20:50:00-04:00,2024-09-07T23:55:00-04:00',
      'B6,2,JFK,LAX,2024-09-08T00:53:00Z,00:02+1',
      'B6,3,JFK,BOS,2024-09-07 22:59,12:22 AM +1',
      'B6,4,JFK,BOS,2024-09-07 22:59,2024-09-07 00:22',
    ]);
    expect(rows.map((row) => `${row['flight_date']} ${row['sched_dep_utc']} ${row['sched_arr_utc']}`)).toEqual([
      '2024-09-07 2024-09-08T00:50:00Z 2024-09-08T03:55:00Z',
      '2024-09-07 2024-09-08T00:53:00Z 2024-09-08T07:02:00Z',
      '2024-09-07 2024-09-08T02:59:00Z 2024-09-08T04:22:00Z',
      '2024-09-07 2024-09-08T02:59:00Z 2024-09-08T04:22:00Z',
    ]);
  });

  it('is told what it lacks in its own terms', async () => {
    await expect(read(['flight,from,to,departure', 'AA302,JFK,LAX,17:29'])).rejects.toThrow(
      /no date.*--map flight_date=COLUMN/s,
    );
    await expect(read([OWN, '2024-09-07,AA,302,JFK,LAX'])).rejects.toThrow(/time\. Add a column named sched_dep_time/);
  });

  it('is warned of when it names no carrier, in predict too', async () => {
    const lake = newLake();
    await readFiles(
      lake.context,
      lake.write({ today: lines('date,origin,dest,time', '2024-09-07,JFK,LAX,17:29') }),
      {},
      join(lake.folder, 'read'),
    );
    expect(lake.said).toMatch(/^warning: today: It names no carriers[^\n]*\n$/);
  });
});

describe('clocks', () => {
  const TIMES = `${OWN},sched_dep_time,sched_arr_time`;

  it('as fractions of a day are read, and the user is told', async () => {
    const { rows, said } = await read([
      TIMES,
      '2024-01-19,B6,18,JFK,BOS,0.75,0.802083333',
      '2024-01-19,B6,20,JFK,BOS,0.375,0.427083333',
    ]);
    expect(rows).toMatchObject([
      { sched_dep_local: 1800, sched_arr_local: 1915 },
      { sched_dep_local: 900, sched_arr_local: 1015 },
    ]);
    expect(said).toContain('fractions of a day, so 0.375 is 09:00');
  });

  it('as bare hours are refused, and one among HH:MM is rejected', async () => {
    await expect(read([TIMES, '2024-01-19,B6,12,JFK,BOS,18,19'])).rejects.toThrow('the hour 18:00 or the minute 00:18');
    const { rejects } = await read([TIMES, '2024-01-19,B6,1,JFK,BOS,18:00,19:15', '2024-01-19,B6,2,JFK,BOS,9,10:15']);
    expect(rejects).toEqual(['sched_dep_time is not a time of day: 9']);
  });

  it('with a date or a +1 give delays of nearly a day, unless every clock has the date of the flight', async () => {
    const { column, rejects } = await read([
      `${TIMES},dep_time,arr_time`,
      '2024-01-18,AA,1,JFK,BOS,2024-01-18 09:00,2024-01-18 10:15,2024-01-19 08:00,2024-01-19 09:20',
      '2024-01-18,AA,2,JFK,BOS,09:00,10:15,08:00+1,09:20+1',
      '2024-01-18,AA,3,JFK,BOS,2024-01-18 23:45,2024-01-18 01:00,2024-01-18 00:30,2024-01-18 01:50',
      '2024-01-18,AA,4,JFK,BOS,2024-01-12 09:00,10:15,09:00,10:15',
    ]);
    expect([column('dep_delay_min'), column('arr_delay_min')]).toEqual([
      [1380, 1380, 45],
      [1385, 1385, 50],
    ]);
    expect(rejects).toEqual(['the date of the scheduled departure is not that of the flight: 2024-01-18']);
  });

  it.each([
    ['dep_time,arr_time', '2024-01-18T14:25:00Z,2024-01-18T15:35:00Z'],
    ['dep_utc,arr_utc', '2024-01-18 14:25,1535'],
  ])('in UTC give delays: %s', async (names, values) => {
    const { rows } = await read([
      `carrier,origin,dest,sched_dep_utc,sched_arr_utc,${names}`,
      `AA,JFK,BOS,2024-01-18T14:00:00Z,2024-01-18T15:15:00Z,${values}`,
    ]);
    expect(rows).toMatchObject([{ dep_delay_min: 25, arr_delay_min: 20 }]);
  });

  it('in the hour that spring skips are read on the clock before the change', async () => {
    const { rows } = await read([
      `${TIMES},arr_time`,
      '2024-03-09,NK,1,LAS,DTW,19:30,02:25,03:30',
      '2024-03-09,NK,2,LAS,DTW,19:00,01:55,02:10',
    ]);
    expect(rows).toMatchObject([{ sched_arr_utc: '2024-03-10T07:25:00Z', arr_delay_min: 5 }, { arr_delay_min: 15 }]);
  });
});

describe('a scheduled arrival that the file lacks', () => {
  it('is the actual one less its delay', async () => {
    const { column } = await read([
      'year,month,day,dep_time,dep_delay,arr_time,arr_delay,carrier,tailnum,flight,origin,dest',
      '2014,1,20,712,12,931,16,AS,N1,1,SEA,SFO',
      '2014,1,20,2230,50,35,45,AS,N1,2,SEA,SFO',
      '2014,3,8,2330,60,345,65,AS,N1,3,SEA,PHX',
      '2014,3,8,2330,60,345,65,AS,N1,4,SEA,SAN',
    ]);
    expect(column('sched_arr_local')).toEqual([915, 2350, 240, 140]);
  });

  it.each(['', '1500'])(
    "is, for a cancelled flight, that of its other days, its route or its distance: '%s'",
    async (stated) => {
      const { column } = await read([
        `${BTS},ARR_TIME,ARR_DELAY,CANCELLED,DISTANCE,CRS_ARR_TIME`,
        '2024-01-16,B6,1,BOS,JFK,0800,0930,15,0,187,',
        '2024-01-17,B6,1,BOS,JFK,0800,,,1,187,',
        '2024-01-17,B6,2,BOS,JFK,0900,,,1,187,',
        '2024-01-17,B6,3,BOS,DCA,0900,,,1,400,',
        `2024-01-17,B6,4,BOS,MIA,1130,1500,0,0,1258,${stated}`,
      ]);
      expect(column('sched_arr_local')).toEqual([915, 915, 1015, 1035, 1500]);
    },
  );

  it('stays blank where no flight gives one away', async () => {
    const { column } = await read([
      `${BTS},ARR_DELAY,CANCELLED`,
      '2024-01-16,B6,1,BOS,JFK,0800,15,0',
      '2024-01-17,B6,1,BOS,JFK,0800,,1',
    ]);
    expect(column('sched_arr_utc')).toEqual([null, null]);
  });
});

describe('outcomes', () => {
  it.each([
    'DEP_TIME,DEP_DELAY,ACTUAL_ELAPSED_TIME',
    'DEP_TIME,ARR_TIME,ACTUAL_ELAPSED_TIME',
    'TAXI_OUT,TAXI_IN,ACTUAL_ELAPSED_TIME',
  ])('a flight with an elapsed time arrived: %s', async (names) => {
    const { rows } = await read([`${BTS},${names}`, '2024-01-16,B6,101,BOS,JFK,0800,0822,,71.00']);
    expect(rows).toMatchObject([{ cancelled: false, diverted: false }]);
  });

  const DETAILED = 'Carrier Code,Date (MM/DD/YYYY),Flight Number,Tail Number';

  it("BTS's detailed departures have the origin in a title, and zeros for what did not happen", async () => {
    const { rows, said } = await read([
      'Detailed Statistics Departures',
      'Origin Airport: Boston, MA: Logan International (BOS)',
      '',
      `${DETAILED},Destination Airport,Scheduled departure time,Actual departure time,Scheduled elapsed time (Minutes),Actual elapsed time (Minutes),Departure delay (Minutes)`,
      '"B6","01/06/2024","0101","N100XX","JFK","08:00","08:22","75","71","22"',
      '"B6","01/06/2024","0103","","JFK","10:30","00:00","75","0","0"',
      '"B6","01/06/2024","0105","N101XX","JFK","12:00","11:56","75","0","-4"',
      '',
      ' SOURCE: Bureau of Transportation Statistics',
    ]);
    expect(rows).toMatchObject([
      { flight_date: '2024-01-06', origin: 'BOS', dep_delay_min: 22, arr_delay_min: 18, cancelled: false },
      { cancelled: true, diverted: false, dep_delay_min: null },
      { cancelled: false, diverted: true, dep_delay_min: -4 },
    ]);
    expect(said).toBe('');
  });

  it('its arrivals give the departure by the elapsed time', async () => {
    const { rows } = await read([
      'Airport: Boston, MA: Logan International (BOS)',
      `${DETAILED},Origin Airport,Scheduled Arrival Time,Actual Arrival Time,Scheduled Elapsed Time (Minutes),Actual Elapsed Time (Minutes),Arrival Delay (Minutes)`,
      'B6,01/16/2024,88,N1,LAX,06:05,06:25,335,330,20',
      'B6,01/16/2024,90,,LAX,07:05,00:00,335,0,0',
    ]);
    expect(rows).toMatchObject([
      { dest: 'BOS', sched_dep_utc: '2024-01-17T05:30:00Z', dep_delay_min: 25, arr_delay_min: 20 },
      { cancelled: true, arr_delay_min: null },
    ]);
  });

  it('00:00 is a blank in any layout where the rest of the row says so, and otherwise midnight', async () => {
    const { rows } = await read([
      `${BTS},DEP_TIME,ACTUAL_ELAPSED_TIME`,
      '2024-01-16,B6,1,BOS,JFK,10:30,00:00,0',
      '2024-01-16,B6,2,BOS,JFK,23:30,00:00,70',
    ]);
    expect(rows).toMatchObject([
      { cancelled: true, dep_delay_min: null },
      { cancelled: false, dep_delay_min: 30 },
    ]);
  });

  it('too many blanks are neither cancelled nor diverted', async () => {
    const status = (n: number) => (n < 1 ? '5,5' : n < 4 ? '5,' : ',');
    const { column, said } = await read([
      `${BTS},DEP_DELAY,ARR_DELAY`,
      ...numbered(10, (n) => `2024-01-16,B6,${n},BOS,JFK,0800,${status(n)}`),
    ]);
    expect(new Set([...column('cancelled'), ...column('diverted')])).toEqual(new Set([false]));
    expect(said).toMatch(/6 of 10 flights .* too many to be cancelled.*3 of 10 flights .* too many to be diverted/s);
  });
});

it('two flights with no number stay two, and a repeated row is one', async () => {
  const [first, second] = ['2024,1,21,LAX,JFK,0800,-5,1630,-20', '2024,1,21,LAX,JFK,0800,42,1630,41'];
  const { column } = await read([
    'YEAR,MONTH,DAY_OF_MONTH,ORIGIN,DEST,CRS_DEP_TIME,DEP_DELAY,CRS_ARR_TIME,ARR_DELAY',
    first,
    second,
    first,
  ]);
  expect(column('arr_delay_min').sort()).toEqual([-20, 41]);
});

describe('a whole file is doubted', () => {
  it.each([
    ['only a few minutes', '0800,0801,0,0,0'],
    ['hours longer', '0800,1915,0,0,0'],
    ['hour after midnight', '0018,0130,0,0,0'],
    ['between 01:00 and 05:00', '0300,0415,0,0,0'],
    ['count as diverted', '0800,0915,,0,1'],
    ['count as cancelled', '0800,0915,,1,0'],
    ['three hours or more', '0800,0915,900,0,0'],
  ])('%s', async (finding, values) => {
    const { said } = await read([
      `${BTS},CRS_ARR_TIME,ARR_DELAY,CANCELLED,DIVERTED,DEP_DELAY`,
      ...numbered(10, (n) => `2024-01-16,B6,${n},BOS,JFK,${values},0`),
    ]);
    expect(said).toMatch(new RegExp(`^warning: flights.csv: 10 of 10 flights [^\\n]*${finding}[^\\n]*\\n$`));
  });

  it.each(['2042', '2004'])('for a row of %s among those of 2024', async (year) => {
    const { said } = await read([
      `${BTS},ARR_DELAY`,
      ...[2024, year, 2024].map((each, n) => `${each}-01-1${n},B6,1,BOS,JFK,0800,0`),
    ]);
    expect(said).toContain(`1 row is far from that of the rest (2024-01-10 to 2024-01-12). Line 3 has ${year}-01-11.`);
  });
});

it.each([
  ['135.00', '13', 29, 'line 31: the file ends in the middle of this row'],
  ['135', '13', 30, 'the last value of line 31 may be incomplete'],
  ['135.00', '5.00', 30, /^$/],
])('a file of %s that ends in %s with no line end', async (usual, last, kept, said) => {
  const [lake, rows] = [newLake(), numbered(30, (n) => `2024-01-16,B6,${n},BOS,JFK,0800,${n < 29 ? usual : last}`)];
  expect(await lake.ingest({ file: [`${BTS},ARR_DELAY`, ...rows].join('\n') })).toMatchObject({ kept });
  expect(lake.said).toMatch(said);
});

it('a text past its limit costs its row', async () => {
  const cells = ['2024-01-16', 'B6', '1', 'BOS', 'JFK', '0800', 'N1', 'A'];
  const long = cells.map((_, at) => cells.with(at, 'X'.repeat(400_000)).join());
  const { rows, rejects } = await read([
    `${BTS},TAIL_NUM,CANCELLATION_CODE`,
    ...numbered(8, (n) => cells.with(2, `${n}`).join()),
    ...long,
  ]);
  expect(rows).toHaveLength(8);
  expect(rejects.map((reason) => String(reason).replace(`: ${'X'.repeat(40)}`, ''))).toEqual([
    'FL_DATE is longer than the limit of 64 characters',
    'OP_UNIQUE_CARRIER is longer than the limit of 64 characters',
    'OP_CARRIER_FL_NUM is not a flight number',
    'ORIGIN is longer than the limit of 200 characters',
    'DEST is longer than the limit of 200 characters',
    'CRS_DEP_TIME is not a time of day',
    'TAIL_NUM is longer than the limit of 64 characters',
    'CANCELLATION_CODE is longer than the limit of 64 characters',
  ]);
});
