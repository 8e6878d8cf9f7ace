import { ALL_FLIGHTS, changed, csvOf, fullMonth, OUTCOMES, type Row, without } from './full-month';
import { lines, testLakes } from './test-lake';

const newLake = testLakes();
const MONTH = fullMonth();
const UNTOUCHED = { rows_added: 0, rows_changed: 0, rows_removed: 0 };
const lacking = (...places: number[]) => MONTH.filter((_, n) => !places.includes(n));
const onTime = MONTH.filter(({ ARR_DELAY }) => ARR_DELAY !== '' && Number(ARR_DELAY) < 15);

async function lakeWith(...files: Row[][]) {
  const lake = newLake();
  for (const rows of files) await lake.ingest({ 'flights.csv': csvOf(rows) });
  return lake;
}
const total = async (lake: ReturnType<typeof newLake>, table = 'flights') =>
  (await lake.values(`SELECT count(*) FROM ${table}`))[0];

it('is changed by no damaged or partial copy, and warns of those that lack flights', async () => {
  const lake = await lakeWith(MONTH);
  const whole = await lake.query(ALL_FLIGHTS);
  const copies: [string, string, rejects: number, warns: boolean][] = [
    ['unreadable', csvOf(changed(MONTH, [20, 21], { ARR_DELAY: 'x' })), 2, false],
    ['cut off', csvOf(MONTH.slice(0, -1)).slice(0, -40), 1, true],
    ['on time', csvOf(onTime), 0, true],
    ['flown', csvOf(MONTH.filter(({ CANCELLED }) => !CANCELLED)), 0, true],
    ['schedule', csvOf(without(MONTH, ...OUTCOMES, 'DISTANCE')), 0, false],
    [
      'no flags',
      csvOf(
        without(changed(MONTH, [30], { DEP_DELAY: '', ARR_DELAY: '' }), 'CANCELLED', 'DIVERTED', 'CANCELLATION_CODE'),
      ),
      0,
      false,
    ],
    ['no names', csvOf(without(MONTH, 'OP_UNIQUE_CARRIER', 'OP_CARRIER_FL_NUM')), 0, false],
  ];
  for (const [name, text, rejects, warns] of copies) {
    const summary = await lake.ingest({ [name]: text });
    expect({ name, ...summary, warns: /warning: .*--replace/.test(lake.said) }).toMatchObject({
      name,
      ...UNTOUCHED,
      rejects,
      warns,
    });
  }
  expect(await lake.query(ALL_FLIGHTS)).toEqual(whole);
});

describe('withdrawing', () => {
  it('takes up to 1% of a month, also over several corrections', async () => {
    const lake = await lakeWith(MONTH);
    const corrected = [
      ...changed(lacking(10, 11, 12, 13), [0], { TAIL_NUM: 'N1X' }),
      { ...MONTH[0]!, OP_CARRIER_FL_NUM: 99 },
    ];
    expect(await lake.ingest({ fixed: csvOf(corrected) })).toMatchObject({
      rows_added: 1,
      rows_changed: 1,
      rows_removed: 4,
      replaced: 5,
      kept: 2,
    });
    expect(lake.said).toContain('That removes 4 rows; `tarmac undo` takes this ingest back.');
    expect(await lake.ingest({ original: csvOf(MONTH) })).toMatchObject(UNTOUCHED);
    expect(await lake.ingest({ less: csvOf(corrected.slice(1)) })).toMatchObject(UNTOUCHED);
    expect(lake.said).toMatch(/less lacks 1 flight that the lake has for 2024-01.*--replace/);
  });

  it('brings flights back with the original, if the copy did nothing but lack them', async () => {
    const lake = await lakeWith(MONTH, lacking(10, 11));
    expect(await lake.ingest({ original: csvOf(MONTH), copy: csvOf(lacking(10, 11)) })).toMatchObject({
      changed: false,
    });
    expect(await lake.ingest({ original: csvOf(MONTH) })).toMatchObject({ rows_added: 2, kept: 2 });
  });

  it('is not done by a few rows that repeat a few rows', async () => {
    expect(await total(await lakeWith(MONTH, MONTH.slice(0, 3), MONTH.slice(0, 2)))).toBe(400);
  });

  it('has no limit with `replace`, which spares rejected rows and the files that it does not overlap', async () => {
    const late = changed(
      MONTH.filter(({ ARR_DELAY }) => Number(ARR_DELAY) >= 15),
      [0],
      { ARR_DELAY: 'x' },
    );
    const lake = await lakeWith(
      MONTH,
      MONTH.slice(0, 4).map((row) => ({ ...row, OP_UNIQUE_CARRIER: 'B6' })),
      late,
    );
    expect(await lake.ingest({ late: csvOf(late) }, { replace: true })).toMatchObject({
      rows_removed: 400 - late.length,
    });
    expect(await total(lake)).toBe(late.length + 4);
    const catalog = await lake.catalog();
    await lake.ingest({ late: csvOf(late) }, { replace: true });
    expect(await lake.catalog()).toEqual(catalog);
    await lake.ingest({ original: csvOf(MONTH) }, { force: true });
    expect(await total(lake)).toBe(404);
  });

  it('is done by a schedule only to flights that have no outcome', async () => {
    const schedule = csvOf(without(lacking(10, 11), ...OUTCOMES));
    const [flown, planned] = [await lakeWith(MONTH), await lakeWith(without(MONTH, ...OUTCOMES))];
    expect(await flown.ingest({ schedule })).toMatchObject(UNTOUCHED);
    expect(flown.said).toMatch(/lacks 2 flights.*--replace/);
    expect(await planned.ingest({ schedule })).toMatchObject({ rows_removed: 2 });
  });

  it('with `replace` is refused if a reject names no flight', async () => {
    const lake = await lakeWith(MONTH);
    const copy = csvOf(changed(changed(MONTH, [20, 22], { FL_DATE: 'never' }), [21], { ARR_DELAY: 'x' }));
    await expect(lake.ingest({ copy }, { replace: true })).rejects.toThrow(/copy.*lines 22, 24.*--replace/s);
    expect(await total(lake)).toBe(400);
  });

  it('with `replace` is taken back by the original, unless the copy changed something', async () => {
    const [lake, few] = [await lakeWith(MONTH), onTime.slice(0, 50)];
    for (let round = 0; round < 2; round++) {
      expect(await lake.ingest({ few: csvOf(few) }, { replace: true })).toMatchObject({ rows_removed: 350 });
      expect(await lake.ingest({ original: csvOf(MONTH) })).toMatchObject({ rows_added: 350 });
    }
    await lake.ingest({ fixed: csvOf(changed(few, [0], { TAIL_NUM: 'N1X' })) }, { replace: true });
    expect(await lake.ingest({ original: csvOf(MONTH) })).toMatchObject(UNTOUCHED);
    expect(lake.said).toMatch(/warning: fixed came after flights.csv.*--force/);
  });

  it('leaves alone a month of which `replace` has only a stray flight', async () => {
    const february = fullMonth('2024-02');
    const lake = await lakeWith([...MONTH, ...february]);
    await lake.ingest({ edge: csvOf([...onTime, february[0]!]) }, { replace: true });
    expect(await total(lake)).toBe(onTime.length + 400);
  });
});

describe('a file that may be cut off inside its last value', () => {
  it.each(['', '.00'])('overwrites and withdraws no flight: 135%s', async (decimals) => {
    const rows = without(MONTH, 'DISTANCE').map((row) => ({ ...row, DISTANCE: `135${decimals}` }));
    const lake = await lakeWith(rows);
    const cut = csvOf(rows.slice(0, -2)).slice(0, -2 - decimals.length);
    expect(await lake.ingest({ cut })).toMatchObject(UNTOUCHED);
    await expect(lake.ingest({ cut }, { replace: true })).rejects.toThrow(/line 399.*cut off/s);
  });

  it('overwrites no report', async () => {
    const lake = newLake();
    const whole = lines('station,valid,drct', ...MONTH.slice(0, 30).map((_, n) => `JFK,2024-01-05 10:${10 + n},130`));
    await lake.ingest({ whole });
    expect(await lake.ingest({ cut: whole.slice(0, -2) })).toMatchObject(UNTOUCHED);
  });
});

describe('a later row', () => {
  const HEADER = 'FL_DATE,OP_UNIQUE_CARRIER,OP_CARRIER_FL_NUM,ORIGIN,DEST,CRS_DEP_TIME';
  const file = (columns: string, ...rows: string[]) =>
    lines(`${HEADER},${columns}`, ...rows.map((row) => `2024-01-05,AA,${row.replace(':', ',JFK,ATL,')}`));

  it('overturns an outcome that it contradicts, with all that went with it', async () => {
    const lake = newLake();
    const columns = 'DEP_DELAY,ARR_DELAY,AIR_TIME,CARRIER_DELAY,CANCELLED,DIVERTED,CANCELLATION_CODE';
    await lake.ingest({
      a: file(columns, '1:900,30,30,99,30,0,0,', '2:900,30,30,99,30,0,0,', '3:900,30,30,99,30,0,0,', '4:900,,,,,1,0,A'),
    });
    await lake.ingest({ b: file(columns, '1:900,,,,,1,0,B', '2:900,,,,,0,1,', '3:900,,5,,,0,0,', '4:900,2,1,,,0,0,') });
    const outcome =
      'dep_delay_min, arr_delay_min, air_time_min, carrier_delay_min, cancelled, diverted, cancellation_code';
    expect((await lake.query(`SELECT ${outcome} FROM flights ORDER BY flight_number`)).map(Object.values)).toEqual([
      [null, null, null, null, true, false, 'B'],
      [30, null, null, null, false, true, null],
      [30, 5, 99, null, false, false, null],
      [2, 1, null, null, false, false, null],
    ]);
  });

  it('retimes a flight, unless it is a schedule and the flight has left', async () => {
    const lake = newLake();
    await lake.ingest({ a: file('CRS_ARR_TIME,DEP_DELAY,CANCELLED', '1:900,1130,,0', '2:900,1130,20,0') });
    expect(await lake.ingest({ b: file('TAIL_NUM', '1:2145,N1', '2:1000,N2') })).toMatchObject({
      ...UNTOUCHED,
      rows_changed: 2,
    });
    expect(await lake.flights()).toMatchObject([
      { tail_number: 'N1', sched_dep_local: 2145, sched_arr_local: 15, sched_arr_utc: '2024-01-06T05:15:00Z' },
      { tail_number: 'N2', sched_dep_local: 900, sched_arr_local: 1130, dep_delay_min: 20 },
    ]);
  });

  it('leaves standing a scheduled arrival that it only estimates', async () => {
    const lake = newLake();
    await lake.ingest({ a: file('CRS_ARR_TIME,ARR_DELAY,CANCELLED', '1:900,1130,5,0', '2:900,1150,,1') });
    const b = file('ARR_TIME,ARR_DELAY,CANCELLED', '1:900,1135,5,0', '2:900,,,1');
    expect(await lake.ingest({ b })).toMatchObject(UNTOUCHED);
  });

  it('leaves standing how early a flight was, if it records that as 0', async () => {
    const lake = newLake();
    await lake.ingest({ a: file('DEP_DELAY', '1:900,-5', '2:900,20') });
    await lake.ingest({ b: file('DEP_DELAY_NEW', '1:900,0', '2:900,0') });
    expect(await lake.values('SELECT dep_delay_min FROM flights ORDER BY flight_number')).toEqual([-5, 0]);
  });

  it('finds its flight among those of one number and day', async () => {
    const lake = newLake();
    await lake.ingest({ a: file('DEP_DELAY', '1:900,1', '1:1500,2') });
    await lake.ingest({ b: file('DEP_DELAY', '1:1510,7') });
    expect(await lake.values("SELECT sched_dep_local || ' ' || dep_delay_min FROM flights ORDER BY 1")).toEqual([
      '1510 7',
      '900 1',
    ]);
  });

  it('gives its carrier and number to the flights that had none', async () => {
    const lake = await lakeWith(without(MONTH, 'OP_UNIQUE_CARRIER', 'OP_CARRIER_FL_NUM'));
    expect(await lake.ingest({ named: csvOf(without(MONTH, ...OUTCOMES)) })).toMatchObject({
      ...UNTOUCHED,
      rows_changed: 400,
    });
    expect(await lake.query(ALL_FLIGHTS)).toEqual(await (await lakeWith(MONTH)).query(ALL_FLIGHTS));
  });
});

describe('rejects', () => {
  it('stop counting once a later file supplies their rows', async () => {
    const lake = await lakeWith(changed(changed(MONTH, [20, 21], { ARR_DELAY: 'x' }), [22], { FL_DATE: 'never' }));
    await lake.ingest({ schedule: csvOf(without(MONTH, ...OUTCOMES)) });
    await lake.ingest({ one: csvOf([MONTH[20]!]) });
    expect(await lake.values('SELECT line FROM rejects ORDER BY 1')).toEqual([23, 24]);
    expect(lake.said).toContain('This supplies 1 row that had been rejected');
    await lake.ingest({ whole: csvOf(MONTH) });
    expect([await total(lake), await total(lake, 'rejects')]).toEqual([400, 0]);
  });

  it('of weather do too', async () => {
    const lake = newLake();
    const reports = (last: string) =>
      lines('station,valid,tmpf', 'JFK,2024-01-05 10:51,41', 'JFK,2024-01-05 11:51,42', `JFK,${last},43`);
    await lake.ingest({ damaged: reports('soon') });
    await lake.ingest({ other: reports('2024-01-05 12:51').replaceAll('JFK', 'LGA') });
    expect(await total(lake, 'rejects')).toBe(1);
    await lake.ingest({ whole: reports('2024-01-05 12:51') });
    expect(await total(lake, 'rejects')).toBe(0);
  });
});
