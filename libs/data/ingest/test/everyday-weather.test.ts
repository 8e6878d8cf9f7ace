import type { IngestOptions } from '@tarmac/ingest';
import { lines, testLakes } from './test-lake';

const newLake = testLakes();

async function read(file: string[], options?: IngestOptions) {
  const lake = newLake();
  await lake.ingest({ 'weather-2024-01.txt': lines(...file) }, options);
  const [rows, rejects] = [await lake.weather(), await lake.values('SELECT reason FROM rejects ORDER BY line')];
  return { lake, rows, rejects, said: lake.said, column: (name: string) => rows.map((row) => row[name]) };
}

describe('a corrected report stands alone', () => {
  const withdrawn = 'KDFW 141253Z 18012G45KT 3SM TSRA BKN008 21/19 A2990 RMK AO2';
  const groups = '18012KT 10SM FEW250 21/09 A2990 RMK AO2';
  const corrected = [{ gust_kt: null, ceiling_ft: null, conditions: null, visibility_mi: 10 }];

  it.each([
    ['after it', [withdrawn, `KDFW 141253Z COR ${groups}`]],
    ['before it', [`METAR COR KDFW 141253Z ${groups}`, withdrawn]],
    [
      'in a table',
      ['station,valid,metar', `DFW,2024-01-14 12:53,KDFW 141253Z CCA ${groups}`, `DFW,2024-01-14 12:53,${withdrawn}`],
    ],
  ])('%s', async (_, file) => {
    expect((await read(file)).rows).toMatchObject(corrected);
  });

  it('from a later file', async () => {
    const { lake } = await read([withdrawn]);
    await lake.ingest({ 'later-2024-01.txt': lines(`KDFW 141253Z COR ${groups}`) });
    expect(await lake.weather()).toMatchObject(corrected);
  });
});

it('reads reports that run over lines or share one, and joins no garbled report to another', async () => {
  const { column, rejects } = await read([
    'KBOS 131254Z 05024G38KT 1/2SM R04R/2400V4000FT SN FZFG',
    '     VV006 M02/M03 A2941 RMK AO2 SLP958 P0006 T10171028=',
    'KBOS\u00a0131354Z 05022G35KT 3/4SM -SN BR',
    'OVC008 M01/M02 A2936',
    'RMK AO2 SLP941',
    'KBOS 131454Z 05020KT OVC010 A2930= KBOS 131554Z 05020KT CLR',
    'KBOS 1316Z 05020KT OVC002 A2900',
  ]);
  expect(column('ceiling_ft')).toEqual([600, 800, 1000, null]);
  expect(column('pressure_hpa')).toEqual([995.8, 994.1, 992.21, null]);
  expect(rejects).toEqual(['the line is not a METAR']);
});

describe('the raw METAR fills the gaps in the columns', () => {
  const metar = 'KORD 161251Z 27016KT 5SM -SN OVC020 M18/M22 A3010 RMK AO2';
  const values = { temp_c: -18, wind_kt: 16, visibility_mi: 5, ceiling_ft: 2000, conditions: '-SN' };
  const ISD = 'STATION,DATE,TMP,VIS,REM';

  it.each([
    ['IEM', 'station,valid,tmpf,dwpf,sknt,vsby,metar', `ORD,2024-01-16 12:51,M,M,M,M,${metar}`],
    [
      'LCD',
      'STATION,DATE,HourlyDryBulbTemperature,HourlyVisibility,REM',
      `72530094846,2024-01-16T06:51:00,,,MET061 METAR ${metar}`,
    ],
    ['ISD', ISD, `72530094846,2024-01-16T12:51:00,"+9999,9","999999,9,9,9",MET061 METAR ${metar}`],
  ])('of %s', async (_, ...file) => {
    expect((await read(file)).rows).toMatchObject([values]);
  });

  it("but not a value that failed NOAA's checks", async () => {
    const { rows } = await read([
      ISD,
      `72530094846,2024-01-16T12:51:00,"-0180,7","008047,5,N,5",MET061 METAR ${metar}`,
    ]);
    expect(rows).toMatchObject([{ temp_c: null, visibility_mi: 5 }]);
  });
});

it("joins NOAA's numbered descriptors to what they describe", async () => {
  const written = [
    '-FZ:8 RA:02 BR:1 |FZRA |FZRA',
    'BL:5 SN:03 |BLSN |',
    'TS:7 +RA:02 FZ:8 FG:2 ||',
    'VCTS:7 -RA:02 ||',
    'TS:7 BR:1 ||',
    '-SH:6 SN:03 ||',
  ];
  const { column } = await read([
    'STATION,DATE,HourlyDryBulbTemperature,HourlyPresentWeatherType',
    ...written.map((text, hour) => `72219013874,2020-01-05T0${hour}:52:00,30,${text}`),
  ]);
  expect(column('conditions')).toEqual(['-FZRA BR', 'BLSN', '+TSRA FZFG', 'VCTS -RA', 'TS BR', '-SHSN']);
});

describe("IEM's five-minute rows", () => {
  const HEADER = 'station,valid,tmpf,sknt,p01i,metar';

  it.each(['M', 'KBOS 031600Z AUTO 09013KT 2SM 06/06 A2965 RMK T00600060 MADISHF'])(
    'are set aside, however many: %s',
    async (metar) => {
      const between = ['15:55', '16:00', '16:05'].map(
        (time) => `BOS,2024-04-03 ${time},M,13,M,${metar.replace('1600', time.replace(':', ''))}`,
      );
      const { rows, rejects, said } = await read([HEADER, 'BOS,2024-04-03 15:54,43,14,0.24,M', ...between]);
      expect(rows).toMatchObject([{ temp_c: 6.11, precip_mm: 6.1 }]);
      expect(rejects).toHaveLength(3);
      expect(said).toMatch(/^note: .*five-minute reading/);
    },
  );

  it('are not the reports of a station whose thermometer fails', async () => {
    const { column } = await read([
      HEADER,
      'HHH,2024-04-03 15:15,43,14,0,M',
      'HHH,2024-04-03 15:35,M,13,M,M',
      'HHH,2024-04-03 15:55,M,12,M,M',
    ]);
    expect(column('wind_kt')).toEqual([14, 13, 12]);
  });
});

describe('a file that names no station', () => {
  it.each([
    [
      'Meteostat',
      {},
      'time,temp,dwpt,rhum,prcp,snow,wdir,wspd,wpgt,pres,tsun,coco',
      '2024-01-17 12:00:00,-3.9,-12.2,53,0.0,,280,27.7,,1016.5,,14',
    ],
    ['IEM', {}, 'valid,tmpf,sknt,wxcodes', '2024-01-17 12:00,24.98,14.96,-SN'],
    [
      'a mapping',
      { mapping: { observed: 'When', temp_c: 'T', wind_kt: 'W', conditions: 'Wx' } },
      'When,T,W,Wx',
      '2024-01-17 12:00,-3.9,14.96,-SN',
    ],
  ])('asks for it: %s', async (_, options, ...file) => {
    await expect(read(file, options)).rejects.toThrow('--station ORD');
    expect((await read(file, { ...options, station: 'kord' })).rows).toMatchObject([
      { station: 'ORD', observed_utc: '2024-01-17T12:00:00Z', temp_c: -3.9, wind_kt: 14.96, conditions: '-SN' },
    ]);
  });

  it('moves when it is given again with another, and warns of one that no list has', async () => {
    const file = ['time,temp,wspd', '2024-01-17 12:00:00,-3.9,27.7'];
    const { lake, said } = await read(file, { station: 'QQQQ' });
    expect(said).toContain('No list has the station QQQQ');
    await lake.ingest({ again: lines(...file) }, { station: 'ORD' });
    expect(await lake.values('SELECT station FROM weather')).toEqual(['ORD']);
  });
});

it('warns of a stray year, and rejects a text past its limit', async () => {
  const long = 'X'.repeat(400_000);
  const { said, rejects } = await read([
    'station,valid,tmpf,wxcodes,metar',
    ...[2024, 2024, 2024, 2042].map((year, hour) => `ORD,${year}-01-16 0${hour}:51,30,M,M`),
    ...[
      `${long},2024-01-16 12:51,30,M,M`,
      `ORD,${long},30,M,M`,
      `ORD,2024-01-16 12:51,30,${long},M`,
      `ORD,2024-01-16 12:51,30,M,${long}`,
    ],
  ]);
  expect(said).toContain('Line 5 has 2042-01-16');
  expect(
    rejects.map((reason) => /^the (.*) is longer than the limit of (\d+)/.exec(String(reason))?.slice(1).join()),
  ).toEqual(['station,64', 'time,64', 'present weather,200', 'METAR,2000']);
});
