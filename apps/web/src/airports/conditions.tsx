import type { JSX } from 'preact';
import type { Board, BoardWeather } from '@tarmac/contracts';
import { capitalised, count, counted, percent } from '@tarmac/reports/display';
import { type Figure, Figures } from '../parts/layout';

const WEATHER_CODES: Readonly<Record<string, string>> = {
  '-': 'light',
  '+': 'heavy',
  VC: 'nearby',
  FZ: 'freezing',
  BL: 'blowing',
  SH: 'showers of',
  TS: 'thunder',
  RA: 'rain',
  DZ: 'drizzle',
  SN: 'snow',
  PL: 'ice pellets',
  GR: 'hail',
  FG: 'fog',
  BR: 'mist',
  HZ: 'haze',
  FU: 'smoke',
};

/** `-RA BR` becomes `light rain, mist`. */
function decodeWeather(conditions: string): string {
  const words = (group: string): string =>
    (group.match(/[-+]|\w\w/g) ?? []).map((code) => WEATHER_CODES[code] ?? code).join(' ');
  return conditions
    .split(' ')
    .map(words)
    .join(', ')
    .replace('thunder ', 'thunder and ')
    .replace(/showers of(?=,|$)/, 'showers');
}

function weatherFigures({ temp_c, wind_kt, gust_kt, visibility_mi, conditions }: BoardWeather): (Figure | false)[] {
  return [
    temp_c !== undefined && {
      label: 'Weather',
      value: `${count(temp_c)} °C`,
      note: conditions && capitalised(decodeWeather(conditions)),
    },
    wind_kt !== undefined && {
      label: 'Wind',
      value: `${count(wind_kt)} kt`,
      note: gust_kt ? `gusting to ${count(gust_kt)}` : undefined,
    },
    visibility_mi !== undefined && { label: 'Visibility', value: `${Number(visibility_mi.toFixed(1))} mi` },
  ];
}

export function Conditions({ board: { weather, congestion } }: { board: Board }): JSX.Element {
  const { departed = 0, late_share, overdue } = congestion ?? {};
  const list = [
    ...(weather ? weatherFigures(weather) : [{ label: 'Weather', value: '–', note: 'no report in three hours' }]),
    { label: 'Left late', value: percent(late_share, 0), note: `of ${counted(departed, 'flight')} in 2\u00a0h` },
    { label: 'Overdue', value: count(overdue), note: 'by 15 minutes or more' },
  ];
  return <Figures list={list} />;
}
