import { aviationWeather, rawMetar } from './aviationweather';
import { ghcnh } from './ghcnh';
import { iem } from './iem';
import { isd, isdFixedWidth } from './isd';
import { REPORT_FIELDS, type WeatherLayout } from './layout';
import { lcd, qclcd } from './lcd';
import { MEASURE_FIELDS } from './measures';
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
  nycflightsWeather,
  qclcd,
  lcd,
  isd,
  isdFixedWidth,
  ghcnh,
  aviationWeather,
  rawMetar,
];
