import type { Header } from '../header';
import { dateFromParts } from '../moments';
import { conditionsOf, lowestCeiling } from './codes';
import type { WeatherLayout } from './layout';

/** From these sources quality 5 means removed. From ISD's it means passed. */
const OTHER_SCALE = '220, 221, 222, 223, 347, 348';

/** A value's text, unless its quality code condemns it. */
function checked(header: Header, ...names: string[]): string {
  const name = names.find((each) => header.has(each)) ?? '';
  const [quality, source] = ['Quality_Code', 'Source_Code'].map(
    (suffix) => `TRY_CAST(${header.cell(`${name}_${suffix}`)} AS DOUBLE)`,
  );
  return `CASE WHEN ${quality} IN (2, 3, 6, 7) OR (${quality} = 5 AND list_contains([${OTHER_SCALE}], ${source})) THEN NULL
    ELSE ${header.cell(name)} END`;
}

function observed(header: Header): string {
  if (header.has('DATE')) return header.cell('DATE');
  const [hour, minute] = ['Hour', 'Minute'].map((name) => `TRY_CAST(number(${header.cell(name)}) AS INTEGER)`);
  const date = dateFromParts(header.cell('Year'), header.cell('Month'), header.cell('Day'));
  return `${date} || printf(' %d:%02d', ${hour}, ${minute})`;
}

export const ghcnh: WeatherLayout = {
  name: 'NOAA GHCNh',
  marks: [
    ['Station_ID', 'STATION'],
    ['DATE', 'Hour'],
    ['dew_point_temperature', 'temperature_Quality_Code'],
  ],
  clock: 'utc',
  qualityChecked: true,
  columns: {
    station: ['Station_ID', 'STATION'],
    latitude: ['Latitude'],
    longitude: ['Longitude'],
    metar: ['remarks', 'REM'],
  },
  derive(header) {
    const value = (...names: string[]): string => `reading(${checked(header, ...names)})`;
    const layers = [1, 2, 3, 4].map((n) => {
      const height = value(`sky_cover_baseht_${n}`, `sky_cover_layer_baseht_${n}`);
      return [checked(header, `sky_cover_${n}`, `sky_cover_layer_${n}`), height] as const;
    });
    const weather = ['AU', 'MW', 'AW'].map((sensor) =>
      conditionsOf(`concat_ws(' ', ${[1, 2, 3].map((n) => checked(header, `pres_wx_${sensor}${n}`)).join(', ')})`),
    );
    return {
      observed: observed(header),
      temp_c: value('temperature'),
      dewpoint_c: value('dew_point_temperature'),
      humidity_pct: value('relative_humidity'),
      wind_dir_deg: `nullif(${value('wind_direction')}, 999)`,
      wind_mps: value('wind_speed'),
      gust_mps: value('wind_gust'),
      visibility_km: value('visibility'),
      pressure_hpa: value('sea_level_pressure'),
      altimeter_hpa: value('altimeter'),
      precip_mm: value('precipitation'),
      sky: `concat_ws(' ', ${layers.map(([cover]) => cover).join(', ')})`,
      ceiling_m: lowestCeiling(layers),
      conditions: `coalesce(${weather.join(', ')})`,
    };
  },
};
