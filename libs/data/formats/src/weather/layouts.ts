import type { Header } from '../header';
import { aviationWeather } from './aviationweather';
import { ghcnh } from './ghcnh';
import { iem } from './iem';
import { isd, isdFixedWidth } from './isd';
import { REPORT_FIELDS, type WeatherField, type WeatherLayout } from './layout';
import { lcd, qclcd } from './lcd';
import { MEASURE_FIELDS } from './measures';
import { rawMetar } from './metar-text';
import { meteostat } from './meteostat';
import { nycflightsWeather } from './nycflights';

export const WEATHER_FIELDS = [...REPORT_FIELDS, ...MEASURE_FIELDS];

/** Tarmac's own names: its exports, and whatever a mapping makes of a file. */
export const OWN_WEATHER: WeatherLayout = {
  name: 'Tarmac weather',
  marks: [['station'], ['observed_utc', 'observed']],
  clock: 'utc',
  clockVaries: true,
  columns: {
    ...Object.fromEntries(WEATHER_FIELDS.map((field) => [field, [field]])),
    observed: ['observed_utc', 'observed'],
  },
};

export const WEATHER_LAYOUTS = [
  OWN_WEATHER,
  iem,
  meteostat,
  nycflightsWeather,
  qclcd,
  lcd,
  isd,
  isdFixedWidth,
  ghcnh,
  aviationWeather,
  rawMetar,
];

/** A download for one station may not name it. It takes more than one common word to tell the layout then. */
function fitsWithoutStation({ marks, columns }: WeatherLayout, header: Header): boolean {
  const others = marks.filter((names) => !names.some((name) => columns.station?.includes(name)));
  const measures = MEASURE_FIELDS.filter((field) => header.has(...(columns[field] ?? [])));
  const telling = measures.length > 1 || header.has(...(columns.metar ?? [])) || header.has('WND', 'TMP');
  return telling && others.every((names) => header.has(...names));
}

export function weatherLayoutOf(header: Header): WeatherLayout | undefined {
  const holds = (field: WeatherField): boolean => header.holds(field, OWN_WEATHER.columns[field]);
  const own = holds('observed') && (['station', 'metar', ...MEASURE_FIELDS] as const).some(holds);
  return (
    WEATHER_LAYOUTS.find(({ marks }) => marks.every((names) => header.has(...names))) ??
    (own ? OWN_WEATHER : WEATHER_LAYOUTS.find((layout) => fitsWithoutStation(layout, header)))
  );
}
