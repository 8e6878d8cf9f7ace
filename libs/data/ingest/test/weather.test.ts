import type { IngestOptions } from '@tarmac/ingest';
import { lines, testLakes } from './test-lake';

const newLake = testLakes();

async function read(file: string[], options?: IngestOptions, name = 'weather.txt') {
  const lake = newLake();
  const summary = await lake.ingest({ [name]: lines(...file) }, options);
  return { rows: await lake.weather(), said: lake.said, summary, lake };
}

describe('IEM', () => {
  it('converts units, and reads missing values, traces, layers and FAA ids', async () => {
    const { rows } = await read([
      '#DEBUG: Format Typ    -> comma',
      'station,valid,tmpf,dwpf,drct,sknt,p01i,alti,mslp,vsby,gust,skyc1,skyc2,skyl1,skyl2,wxcodes',
      'IWA,2024-01-15 12:51,50.00,32.00,270,10.00,0.10,29.92,1010.50,2.50,18.00,SCT,BKN,800,2500,-FZRA BR',
      'IWA,2024-01-15 13:51,M,null,0,0,T,29.92,M,M,M,CLR,M,M,M,M',
      'IWA,2024-01-15 14:51,M,M,M,M,0.0001,M,M,M,M,VV ,M,200,M,FG',
    ]);
    expect(rows[0]).toEqual({
      station: 'AZA',
      observed_utc: '2024-01-15T12:51:00Z',
      known_utc: '2024-01-15T12:51:00Z',
      temp_c: 10,
      dewpoint_c: 0,
      humidity_pct: expect.closeTo(49.8, 1),
      wind_kt: 10,
      wind_dir_deg: 270,
      gust_kt: 18,
      visibility_mi: 2.5,
      ceiling_ft: 2500,
      sky_oktas: 6,
      pressure_hpa: 1010.5,
      precip_mm: 2.54,
      conditions: '-FZRA BR',
    });
    expect(rows[1]).toMatchObject({
      temp_c: null,
      humidity_pct: null,
      wind_dir_deg: null,
      precip_mm: 0,
      pressure_hpa: 1013.21,
      sky_oktas: 0,
      ceiling_ft: null,
      conditions: null,
    });
    expect(rows[2]).toMatchObject({ precip_mm: 0, ceiling_ft: 200, sky_oktas: 8 });
  });

  it('keeps a running total of precipitation as it is', async () => {
    const { rows } = await read([
      'station,valid,p01i',
      'ORD,2024-06-01 12:10,0.06',
      'ORD,2024-06-01 12:30,0.18',
      'ORD,2024-06-01 12:51,0.24',
    ]);
    expect(rows.map((row) => row['precip_mm'])).toEqual([1.52, 4.57, 6.1]);
  });

  it('reads a declared local clock, on which the repeated hour is two observations', async () => {
    const { rows } = await read([
      '#DEBUG: Time Zone     -> America/Chicago',
      'station\tvalid\ttmpf',
      'ORD\t2024-11-03 01:51\t50',
      'ORD\t2024-11-03 01:51\t41',
    ]);
    expect(rows).toMatchObject([
      { observed_utc: '2024-11-03T06:51:00Z', temp_c: 10 },
      { observed_utc: '2024-11-03T07:51:00Z', temp_c: 5 },
    ]);
  });

  it('notices an undeclared local clock from the raw METAR', async () => {
    const file = ['station,valid,metar', 'ORD,2024-01-15 06:51,KORD 151251Z 27010KT 10SM CLR 01/M05 A3001'];
    await expect(read(file)).rejects.toThrow('--weather-zone');
    expect((await read(file, { weatherZone: 'local' })).rows).toMatchObject([
      { observed_utc: '2024-01-15T12:51:00Z', temp_c: 1 },
    ]);
  });

  it('counts impossible values, which become missing', async () => {
    const { rows, said } = await read([
      'station,valid,tmpf,sknt',
      'EWR,2013-02-12 08:00,39.02,911',
      'EWR,2013-02-12 09:00,warm,5',
    ]);
    expect(rows).toMatchObject([
      { temp_c: 3.9, wind_kt: null },
      { temp_c: null, wind_kt: 5 },
    ]);
    expect(said).toContain('1 of temp_c, 1 of wind_kt');
  });
});

describe('QCLCD', () => {
  const header =
    'WBAN,Date,Time,StationType,SkyCondition,Visibility,WeatherType,DryBulbFarenheit,WindSpeed,WindDirection,HourlyPrecip,Altimeter';

  it('is on standard time all year, and has codes of its own', async () => {
    const { rows } = await read([
      header,
      '94846,20120701,0051,11,FEW010 BKN020 OVC100, 0.25,-FZRA FG+,50, 23,VR , ,30.00',
      '94846,20120701,0151,11,OVC005 SCT020,M, ,M, 5,120,  T,M',
      '94846,20120701,251,11,M,10.00,+TSRA,50, 5,120, 0.50,M',
    ]);
    expect(rows).toMatchObject([
      {
        station: 'ORD',
        observed_utc: '2012-07-01T06:51:00Z',
        ceiling_ft: 2000,
        sky_oktas: 8,
        conditions: '-FZRA +FG',
        wind_kt: 19.99,
        wind_dir_deg: null,
        precip_mm: 0,
      },
      { temp_c: null, visibility_mi: null, ceiling_ft: 500, sky_oktas: 4, precip_mm: 0, conditions: null },
      { observed_utc: '2012-07-01T08:51:00Z', sky_oktas: null, precip_mm: 12.7, conditions: '+TSRA' },
    ]);
  });

  it('needs a table for a station that is not built in', async () => {
    const file = lines(header, '08888,20120701,0051,11,CLR,10.00, ,50, 5,120, ,30.00');
    await expect(newLake().ingest({ file })).rejects.toThrow(/no known time zone: 08888.*isd-history.csv/);
    for (const table of [
      lines('AirportID,WBAN,TimeZone', '19999,8888,-7'),
      lines('USAF,WBAN,ICAO,LAT,LON', '999999,08888,,+39.7,-105.0'),
    ]) {
      const lake = newLake();
      await lake.ingest({ file, table });
      expect(await lake.weather()).toMatchObject([{ station: '08888', observed_utc: '2012-07-01T07:51:00Z' }]);
    }
  });
});

describe('LCD', () => {
  const header =
    'STATION,DATE,REPORT_TYPE,HourlyAltimeterSetting,HourlyDryBulbTemperature,HourlyPrecipitation,HourlyPresentWeatherType,HourlySkyConditions,HourlyVisibility,HourlyWindDirection,HourlyWindSpeed';

  it('reads US units, with their suffixes, and leaves out summaries', async () => {
    const { rows, lake } = await read([
      header,
      '72219013874,2020-07-01T00:52:00,FM-15,30.00,50s,0.10s,-RA:02 BR:1 |RA |RA,SCT:04 4 BKN:07 40,2.50V,VRB,23',
      '72219013874,2020-07-01T01:52:00,FM-15,30.00,*,T,||DZ,VV:09 2,*,90,5',
      '72219013874,2020-07-01T23:59:00,SOD  ,,,,,,,,',
    ]);
    expect(rows).toMatchObject([
      {
        station: 'ATL',
        observed_utc: '2020-07-01T05:52:00Z',
        temp_c: 10,
        precip_mm: 2.54,
        conditions: '-RA BR',
        ceiling_ft: 4000,
        visibility_mi: 2.5,
        wind_dir_deg: null,
        wind_kt: 19.99,
        pressure_hpa: 1015.92,
      },
      { temp_c: null, precip_mm: 0, conditions: 'DZ', ceiling_ft: 200, sky_oktas: 8, visibility_mi: null },
    ]);
    expect(await lake.query('SELECT line, reason FROM rejects')).toEqual([
      { line: 4, reason: 'a daily or monthly summary, not a report' },
    ]);
  });

  it.each([
    ['metric', '1015.9,10,2.5,,OVC:08 12.19,16.093,90,10.3'],
    ['US', '30.00,50,0.10,,OVC:08 40,10,90,23'],
    ['metric, with no pressure', ',10,2.5,,OVC:08 12.19,16.093,90,10.3'],
  ])('tells the units of version 2 from the values: %s', async (_, values) => {
    const { rows } = await read([header, `USW00014939,2023-01-01T00:54:00,FM-15,${values}`]);
    const near = (value: number) => expect.closeTo(value, 1);
    expect(rows).toMatchObject([
      { station: 'LNK', temp_c: 10, precip_mm: near(2.5), ceiling_ft: 4000, visibility_mi: 10, wind_kt: near(20) },
    ]);
  });

  it('refuses to guess units', async () => {
    await expect(read([header, 'USW00014939,2023-01-01T00:54:00,FM-15,,20,,,,,,5'])).rejects.toThrow('US or metric');
  });
});

describe('ISD', () => {
  const reports = [
    [
      '1252',
      '270,5,N,0103,5',
      '00610,5,M,N',
      '004023,A,N,5',
      '-0050,5',
      '-0100,5',
      '10105,5',
      '06,0100,9,5',
      '01,0025,9,5',
      '1,8,02,0,0,1,5',
      '07,5,+00610,5,99,9',
    ],
    [
      '1352',
      '999,9,9,9999,9',
      '22000,5,9,N',
      '999999,9,9,9',
      '+9999,9',
      '+0100,7',
      '10105,2',
      '24,0100,9,5',
      '',
      '',
      '',
    ],
  ];
  const groups = ['WND', 'CIG', 'VIS', 'TMP', 'DEW', 'SLP', 'AA1', 'AA2', 'AU1', 'GA1'];
  const csv = [
    `STATION,DATE,${groups}`,
    ...reports.map(
      ([time, ...values]) =>
        `72219013874,2025-01-15T${time!.replace(/../, '$&:')}:00,${values.map((value) => `"${value}"`)}`,
    ),
  ];
  const fixed = reports.map(([time, ...values]) => {
    const packed = values.map((value, at) => (at < 6 || !value ? '' : groups[at]) + value.replaceAll(',', ''));
    return `00997221901387420250115${time}7+33630-084442FM-15+0308KATL V030${packed.slice(0, 6).join('')}ADD${packed.slice(6).join('')}`;
  });

  it.each([
    ['CSV', csv],
    ['fixed-width lines', fixed],
  ])('unpacks %s, testing for missing and for quality before scaling', async (_, file) => {
    const { rows, said } = await read(file);
    expect(rows).toMatchObject([
      {
        station: 'ATL',
        observed_utc: '2025-01-15T12:52:00Z',
        wind_dir_deg: 270,
        wind_kt: 20.02,
        ceiling_ft: 2000,
        visibility_mi: 2.5,
        temp_c: -5,
        dewpoint_c: -10,
        pressure_hpa: 1010.5,
        precip_mm: 2.5,
        conditions: '-FZRA',
        sky_oktas: 6,
      },
      {
        wind_dir_deg: null,
        wind_kt: null,
        ceiling_ft: null,
        visibility_mi: null,
        temp_c: null,
        dewpoint_c: null,
        pressure_hpa: null,
        precip_mm: null,
        conditions: null,
      },
    ]);
    expect(said).toBe('');
  });
});

describe('GHCNh', () => {
  const values =
    'temperature|temperature_Quality_Code|temperature_Source_Code|dew_point_temperature|wind_speed|visibility|pres_wx_AU1';

  it.each([
    [
      `Station_ID|Year|Month|Day|Hour|Minute|${values}|sky_cover_1|sky_cover_baseht_1`,
      (hour: number) => `2025|01|05|0${hour}|53`,
    ],
    [
      `STATION|DATE|${values}|sky_cover_layer_1|sky_cover_layer_baseht_1`,
      (hour: number) => `2025-01-05T0${hour}:53:00`,
    ],
  ])('reads quality 5 by its source: %s', async (header, time) => {
    const row = (source: number, hour: number) =>
      `USW00024135|${time(hour)}|-1.7|5|${source}|-3.3|10.3|3.219|-SN:03|BKN:07|+01036`;
    const { rows } = await read([header, ...[343, 220, 348].map(row)]);
    expect(rows[0]).toMatchObject({
      station: 'BTM',
      observed_utc: '2025-01-05T00:53:00Z',
      wind_kt: 20.02,
      visibility_mi: 2,
      conditions: '-SN',
      ceiling_ft: 3400,
    });
    expect(rows.map((each) => each['temp_c'])).toEqual([-1.7, null, null]);
  });
});

describe('METAR', () => {
  const report = 'KJFK 151251Z VRB03G15KT 1 1/2SM -FZRA BR SCT005 OVC010 M01/M02 A2992 RMK AO2 SLP132 P0010 T10111022';
  const decoded = {
    station: 'JFK',
    observed_utc: '2024-01-15T12:51:00Z',
    temp_c: -1.1,
    dewpoint_c: -2.2,
    wind_kt: 3,
    wind_dir_deg: null,
    gust_kt: 15,
    ceiling_ft: 1000,
    sky_oktas: 8,
    pressure_hpa: 1013.2,
    precip_mm: 2.54,
    conditions: '-FZRA BR',
  };

  it.each([
    ['a date above', ['2024/01/15 12:51', report, ''], {}, 'KJFK.TXT'],
    ['a date before', [`202401151251 METAR ${report}=`], {}, 'ogimet.txt'],
    ['a month from the user', [`SPECI ${report}`], { metarMonth: '2024-01' }, 'metars.txt'],
    ["a month in the file's name", [report], {}, 'metars-2024-01.txt'],
  ])('is read as plain text with %s', async (_, file, options, name) => {
    expect((await read(file, options, name)).rows).toMatchObject([{ ...decoded, visibility_mi: 1.5 }]);
  });

  it('asks for the month, and sees where the month turns', async () => {
    const file = [
      'KJFK 010051Z 00000KT 10SM CLR 01/M02 A2992',
      'KJFK 312351Z 00000KT 10SM CLR 01/M02 A2992',
      'TAF KJFK 312330Z 0100/0206 00000KT',
    ];
    await expect(read(file)).rejects.toThrow('--metar-month');
    const { rows, summary } = await read(file, { metarMonth: '2024-01' });
    expect(rows.map((row) => row['observed_utc'])).toEqual(['2023-12-31T23:51:00Z', '2024-01-01T00:51:00Z']);
    expect(summary.rejects).toBe(1);
  });

  it.each([
    [
      'JSON',
      [
        JSON.stringify([
          {
            icaoId: 'KJFK',
            obsTime: 1705323060,
            wdir: 'VRB',
            visib: '10+',
            altim: 1013.3,
            slp: 1013.2,
            rawOb: `METAR ${report}`,
          },
        ]),
      ],
    ],
    [
      'CSV',
      [
        'No errors',
        '1 results',
        'raw_text,station_id,observation_time,visibility_statute_mi',
        `${report},KJFK,2024-01-15T12:51:00Z,10+`,
      ],
    ],
  ])("is read from aviationweather.gov's %s", async (_, file) => {
    expect((await read(file)).rows).toMatchObject([{ ...decoded, visibility_mi: 10 }]);
  });
});

describe('nycflights13', () => {
  it('is known an hour after its label, and has both of the repeated hours', async () => {
    const { rows } = await read([
      'origin,year,month,day,hour,temp,wind_speed,wind_gust,time_hour',
      'EWR,2013,11,3,1,50,11.5078,NA,2013-11-03T05:00:00Z',
      'EWR,2013,11,3,1,41,1048.36,23.0156,2013-11-03 01:00:00-05:00',
    ]);
    expect(rows).toMatchObject([
      { observed_utc: '2013-11-03T05:00:00Z', known_utc: '2013-11-03T06:00:00Z', temp_c: 10, wind_kt: 10 },
      { observed_utc: '2013-11-03T06:00:00Z', known_utc: '2013-11-03T07:00:00Z', wind_kt: null, gust_kt: 20 },
    ]);
  });

  const week = (warmest: number, swing = 8) => [
    'origin,year,month,day,hour,temp,wind_speed,wind_gust',
    ...Array.from({ length: 7 * 24 }, (_, at) => {
      const temp = 60 + at / 10 + swing * Math.cos(((at - warmest) * Math.PI) / 12);
      return `SEA,2022,6,${1 + Math.floor(at / 24)},${at % 24},${temp},${at % 9},${(at % 9) * 1.15078}`;
    }),
  ];

  it.each([
    [16, 'local time', '2022-06-01T07:00:00Z'],
    [23, 'UTC', '2022-06-01T00:00:00Z'],
  ])('tells from a peak at %d:00 that hours with no zone are %s', async (warmest, clock, first) => {
    const { rows, said } = await read(week(warmest));
    expect(rows[0]).toMatchObject({ observed_utc: first });
    expect(said).toContain(`read as ${clock}`);
  });

  it('asks where the temperatures do not tell, and drops a gust that is a multiple of the wind', async () => {
    await expect(read(week(16, 0))).rejects.toThrow('--weather-zone');
    const { rows, said } = await read(week(16, 0), { weatherZone: 'utc' });
    expect(new Set(rows.map((row) => row['gust_kt']))).toEqual(new Set([null]));
    expect(said).toContain('1.15 times the wind');
  });
});

it("reads a user's own layout through a mapping that names units", async () => {
  const mapping = { station: 'Site', observed: 'When', temp_f: 'T', wind_kmh: 'W' };
  const { rows } = await read(['Site;When;T;W', 'KORD;15.01.2024 06:51;50,0;18,52'], {
    mapping,
    weatherZone: 'America/Chicago',
  });
  expect(rows).toMatchObject([{ station: 'ORD', observed_utc: '2024-01-15T12:51:00Z', temp_c: 10, wind_kt: 10 }]);
});
