import { lowestCeiling } from './codes';
import type { WeatherLayout } from './layout';

const LAYERS = [1, 2, 3, 4];

export const iem: WeatherLayout = {
  name: 'IEM ASOS',
  marks: [['station'], ['valid']],
  clock: 'utc',
  clockVaries: true,
  fiveMinuteRows: true,
  columns: {
    station: ['station'],
    observed: ['valid'],
    latitude: ['lat'],
    longitude: ['lon'],
    temp_c: ['tmpc'],
    temp_f: ['tmpf'],
    dewpoint_c: ['dwpc'],
    dewpoint_f: ['dwpf'],
    humidity_pct: ['relh'],
    wind_kt: ['sknt'],
    wind_mph: ['sped'],
    wind_dir_deg: ['drct'],
    gust_kt: ['gust'],
    gust_mph: ['gust_mph'],
    visibility_mi: ['vsby'],
    pressure_hpa: ['mslp'],
    altimeter_inhg: ['alti'],
    precip_mm: ['p01m'],
    precip_in: ['p01i'],
    conditions: ['wxcodes', 'presentwx'],
    metar: ['metar'],
  },
  derive(header) {
    if (!header.has('skyc1')) return {};
    const layers = LAYERS.map((n) => [header.cell(`skyc${n}`), `reading(${header.cell(`skyl${n}`)})`] as const);
    return { sky: `concat_ws(' ', ${layers.map(([cover]) => cover).join(', ')})`, ceiling_ft: lowestCeiling(layers) };
  },
};

/** The zone that was chosen on IEM's form, where the file says: in a `#DEBUG` line, or as `valid(America/Chicago)`. */
export function declaredZone(preamble: readonly string[], header: readonly string[]): string | undefined {
  const text = [...preamble, ...header].join('\n');
  return (/^"?#DEBUG: Time Zone\s*-> *([\w/+-]+)/im.exec(text) ?? /^valid\(([\w/+-]+)\)/im.exec(text))?.[1];
}
