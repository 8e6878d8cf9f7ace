import { decodeMetar } from '@tarmac/formats';

it.each([
  [
    '34022G31KT 2SM -SN OVC012 M03/M05 A2889 RMK AO2 SLP791 T10281050',
    { pressure_hpa: 979.1, temp_c: -2.8, dewpoint_c: -5 },
  ],
  ['A3100 RMK SLP562', { pressure_hpa: 1056.2 }],
  ['A2790 RMK SLP448', { pressure_hpa: 944.8 }],
  ['10SM RMK SLP791', { pressure_hpa: 979.1 }],
  ['A2992 RMK SLPNO', { pressure_hpa: 1013.21 }],
  ['Q0985', { pressure_hpa: 985 }],
  ['040102G126KT 1/4SM +RA', { wind_dir_deg: 40, wind_kt: 102, gust_kt: 126, visibility_mi: 0.25 }],
  ['04095G110KT 010V070', { wind_kt: 95, gust_kt: 110 }],
  ['27010G15MPS', { wind_kt: 19.44, gust_kt: 29.16 }],
  ['///05KT', { wind_dir_deg: undefined, wind_kt: 5 }],
  ['00000KT 1/4SM FG OVC000 02/02', { ceiling_ft: 0, sky_oktas: 8, wind_kt: 0, wind_dir_deg: undefined }],
  ['FG VV000', { ceiling_ft: 0, sky_oktas: 8 }],
  ['FG VV/// 02/02', { ceiling_ft: undefined, sky_oktas: 8 }],
  ['FEW000 BKN///CB OVC020/// 02/02', { ceiling_ft: 2000, sky_oktas: 8 }],
  ['1/16SM +SN', { visibility_mi: 0.06 }],
  ['3/16SM +SN', { visibility_mi: 0.19 }],
  ['M1/4SM R04R/0600V1000FT', { visibility_mi: 0.25 }],
  ['2 1/2SM', { visibility_mi: 2.5 }],
  ['11/2SM', { visibility_mi: 1.5 }],
  ['0SM', { visibility_mi: 0 }],
  ['09008KT 20KM FEW020', { visibility_mi: 12.43 }],
  ['09008KT 4000E SHRA', { visibility_mi: 2.49, conditions: 'SHRA' }],
  ['4000 1500SW', { visibility_mi: 2.49 }],
  ['CAVOK', { visibility_mi: 6.21, sky_oktas: 0 }],
  ['10SM CLR M17/ A3040', { temp_c: -17, dewpoint_c: undefined, sky_oktas: 0 }],
  ['24/// A3005', { temp_c: 24, dewpoint_c: undefined }],
  ['M00/M01 RMK T1003', { temp_c: -0.3, dewpoint_c: -1 }],
  ['M00/', { temp_c: 0 }],
  ['9999 SCT030 TEMPO 2000 TSRA BKN005', { visibility_mi: 6.21, ceiling_ft: undefined, conditions: undefined }],
  [
    '10SM VCTS -SHRASN BLSN RMK TS SE P0012 BKN005',
    { conditions: 'VCTS -SHRASN BLSN', precip_mm: 3.05, sky_oktas: undefined },
  ],
])('decodes %s', (groups, values) => {
  expect(decodeMetar(`METAR KOMA 091152Z ${groups}=`)).toMatchObject({ station: 'KOMA', day: 9, minute: 712, values });
});

it.each(['KOMA 091152Z NIL', 'no report'])('finds nothing in %s', (text) => {
  expect(decodeMetar(text)).toBeUndefined();
});
