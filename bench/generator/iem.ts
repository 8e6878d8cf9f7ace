import type { Airport } from '@tarmac/airports';
import { dateOf } from '@tarmac/features';
import type { Random } from '@tarmac/learning';
import type { Climate } from './climate';
import { clockOf, DAY, HOUR, twoDigits } from './time';

export const IEM_HEADER =
  'station,valid,tmpf,dwpf,relh,drct,sknt,p01i,alti,mslp,vsby,gust,skyc1,skyc2,skyc3,skyc4,skyl1,skyl2,skyl3,skyl4,' +
  'wxcodes,ice_accretion_1hr,ice_accretion_3hr,ice_accretion_6hr,peak_wind_gust,peak_wind_drct,peak_wind_time,feel,' +
  'metar,snowdepth\n';

const ROUTINE_MINUTE = 53;
const SPECIAL_MINUTE = 20;

type Layer = readonly [cover: string, feet: number];

function layersOf(storm: number, random: Random): Layer[] {
  const feet = 100 * Math.ceil(storm ? 30 * (1 - storm) ** 2 + 3 * random() : 30 + 150 * random());
  if (!storm) return [[random() < 0.8 ? 'FEW' : 'BKN', feet]];
  return [
    [storm > 0.3 ? 'BKN' : 'SCT', feet],
    ['OVC', feet + 1500],
  ];
}

function conditionsOf(storm: number, celsius: number): string {
  if (storm < 0.3) return storm > 0.2 ? 'BR' : '';
  if (storm < 0.6) return celsius < 0 ? '-SN' : '-RA BR';
  return celsius < 0 ? '+SN' : celsius < 2 ? 'FZRA' : celsius < 18 ? '+RA' : '+TSRA';
}

const cell = (value: number | undefined): string => value?.toFixed(2) ?? 'M';
const threeDigits = (value: number): string => String(value).padStart(3, '0');
const metarCelsius = (value: number): string => (value < 0 ? 'M' : '') + twoDigits(Math.round(Math.abs(value)));
const fahrenheit = (celsius: number): string => cell(Math.round(celsius * 1.8 + 32));

function report(airport: Airport, date: string, at: number, climate: Climate, random: Random): string {
  const [storm, celsius, clock] = [climate.storm(airport, at), climate.celsius(airport, at), clockOf(at)];
  const gap = (1 - storm) ** 3 * (5 + 4 * random());
  const wind = Math.floor(11 * random() + 20 * storm);
  const direction = wind && 10 * Math.ceil(18 + 18 * random() - 17 * storm);
  const gust = wind > 15 ? wind + 8 : undefined;
  const pressure = 1019 - 22 * storm + 2 * random();
  const visibility = Math.ceil(10 * (1 - storm) ** 2);
  const [layers, conditions] = [layersOf(storm, random), conditionsOf(storm, celsius)];
  const metar = [
    `${airport.icao} ${date.slice(8)}${clock}Z ${threeDigits(direction)}${twoDigits(wind)}${gust ? `G${gust}` : ''}KT`,
    `${visibility}SM ${conditions}`.trim(),
    ...layers.map(([cover, feet]) => cover + threeDigits(feet / 100)),
    `${metarCelsius(celsius)}/${metarCelsius(celsius - gap)} A${Math.round(pressure / 0.338639)}`,
    `RMK AO2 SLP${threeDigits(Math.round(pressure * 10) % 1000)}`,
  ].join(' ');
  return [
    `${airport.code},${date} ${clock.slice(0, 2)}:${clock.slice(2)},${fahrenheit(celsius)},${fahrenheit(celsius - gap)}`,
    ...[100 - 5 * gap, direction, wind, Math.max(0, storm - 0.3) / 2, pressure / 33.8639].map(cell),
    ...[at % HOUR === ROUTINE_MINUTE ? Math.round(pressure * 10) / 10 : undefined, visibility, gust].map(cell),
    `${layers[0]![0]},${layers[1]?.[0] ?? 'M'},M,M,${cell(layers[0]![1])},${cell(layers[1]?.[1])},M,M`,
    `${conditions || 'M'},M,M,M,M,M,M,${fahrenheit(celsius)},${metar},M\n`,
  ].join();
}

/** A station's reports of one UTC day: one an hour, and a special one in between when the weather is bad. */
export function iemLines(airport: Airport, day: number, climate: Climate, random: Random): string {
  const date = dateOf(day);
  let lines = '';
  for (let hour = day * DAY; hour < (day + 1) * DAY; hour += HOUR) {
    if (climate.storm(airport, hour) > 0.5) lines += report(airport, date, hour + SPECIAL_MINUTE, climate, random);
    lines += report(airport, date, hour + ROUTINE_MINUTE, climate, random);
  }
  return lines;
}
