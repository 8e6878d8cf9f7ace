import { CEILING_COVERS, END_OF_BODY, METAR_START, OKTAS, WEATHER_GROUP } from './codes';
import { type Measure, UNITS } from './measures';

// The groups are those of the Federal Meteorological Handbook No. 1, chapter 12, and of WMO's FM 15. They are decoded
// here because metar-taf-parser misreads those of the worst weather, such as SLP791, 040102KT, OVC000 and 1/16SM.

type Values = Partial<Record<Measure, number>> & { readonly conditions?: string };

/** A report in the units of the `weather` table. What it does not say is left out. */
export interface DecodedMetar {
  /** As the report has it, such as `KJFK`. */
  readonly station: string;
  /** Of the month, in UTC. */
  readonly day: number;
  /** Of the day, in UTC. */
  readonly minute: number;
  readonly values: Values;
}

const START = new RegExp(METAR_START);
const BODY_END = new RegExp(END_OF_BODY);
const group = (pattern: string, flags = ''): RegExp => new RegExp(`(?<= )(?:${pattern})(?= )`, flags);

const WIND = group(String.raw`(\d{3}|VRB|///)P?(\d{2,3}|//)(?:GP?(\d{2,3}))?(KTS?|MPS|KM/?H)?`);
const MILES = group(String.raw`[MP]?(?:(\d{1,3})|(?:(\d) ?)??(\d)/(\d\d?))SM`);
const METRES = group(String.raw`[MP]?(\d{4})(?:NDV|[NS]?[EW]?)|(\d\d?)KM|CAVOK`);
const LAYER = group(String.raw`(${Object.keys(OKTAS).join('|')})(\d{3})?(?:CB|TCU|/)*`, 'g');
const WEATHER = group(WEATHER_GROUP, 'g');
const TEMPERATURES = group(String.raw`(M?\d\d|//|XX)/(M?\d\d|//|XX|MM?)?`);
const ALTIMETER = group(String.raw`([AQ])(\d{4})`);
const TENTHS = group(String.raw`T([01]\d{3})([01]\d{3}|////)?`);
const SEA_LEVEL = group(String.raw`SLP(\d{3})`);
const PRECIPITATION = group(String.raw`P(\d{4})`);

const KNOTS_PER: Readonly<Record<string, number>> = {
  MPS: UNITS.knotsPerMps,
  KMH: UNITS.knotsPerKmh,
  'KM/H': UNITS.knotsPerKmh,
};
const CEILING = new RegExp(CEILING_COVERS);
const BEST_METRES = 9999;

/** Undefined for a part that is left out or struck through. */
function scaled(digits: string | number | undefined, factor = 1): number | undefined {
  const value = Math.round(Number(digits) * factor * 100) / 100;
  return Number.isFinite(value) ? value + 0 : undefined;
}

function windOf(body: string): Values {
  const [, direction, speed, gust, unit = ''] = WIND.exec(body) ?? [];
  const [wind_kt, gust_kt] = [scaled(speed, KNOTS_PER[unit]), scaled(gust, KNOTS_PER[unit])];
  return { wind_kt, gust_kt, wind_dir_deg: wind_kt ? scaled(direction) : undefined };
}

function visibilityOf(body: string): number | undefined {
  const [inMiles, miles, whole = 0, above, below] = MILES.exec(body) ?? [];
  if (inMiles) return scaled(miles ?? Number(whole) + Number(above) / Number(below));
  const [inMetres, metres = BEST_METRES, km] = METRES.exec(body) ?? [];
  return inMetres ? scaled(km ?? Number(metres) / 1000, 1 / UNITS.kmPerMile) : undefined;
}

function skyOf(body: string): Values {
  const layers = [...body.matchAll(LAYER)].map(([, cover, height]) => ({ cover: cover as keyof typeof OKTAS, height }));
  const [last, ceiling] = [layers.at(-1), layers.find(({ cover, height }) => height && CEILING.test(cover))];
  return { sky_oktas: last && OKTAS[last.cover], ceiling_ft: scaled(ceiling?.height, 100) };
}

function temperaturesOf(body: string, remarks: string): Values {
  const [whole, tenths] = [TEMPERATURES.exec(body), TENTHS.exec(remarks)];
  const degrees = (at: number): number | undefined =>
    scaled(tenths?.[at]?.replace(/^1/, '-'), 0.1) ?? scaled(whole?.[at]?.replace('M', '-'));
  return { temp_c: degrees(1), dewpoint_c: degrees(2) };
}

/** `SLP` leaves out the hundreds. They are those that bring it nearest to the altimeter setting. */
function pressureOf(body: string, remarks: string): number | undefined {
  const [, unit, setting] = ALTIMETER.exec(body) ?? [];
  const altimeter = scaled(setting, unit === 'A' ? UNITS.hpaPerInch / 100 : 1);
  const seaLevel = scaled(SEA_LEVEL.exec(remarks)?.[1], 0.1);
  if (seaLevel === undefined) return altimeter;
  return scaled(seaLevel + ((altimeter ?? 1005) - seaLevel < 950 ? 900 : 1000));
}

function valuesOf(report: string): Values {
  const spaced = ` ${report.replace(/=.*/s, '').replace(/\s+/g, ' ')} `;
  const body = `${spaced.slice(0, BODY_END.exec(spaced)?.index)} `;
  const remarks = / RMK( .*)/.exec(spaced)?.[1] ?? '';
  return {
    ...temperaturesOf(body, remarks),
    ...windOf(body),
    visibility_mi: visibilityOf(body),
    ...skyOf(body),
    pressure_hpa: pressureOf(body, remarks),
    precip_mm: scaled(PRECIPITATION.exec(remarks)?.[1], UNITS.mmPerInch / 100),
    conditions: body.match(WEATHER)?.join(' '),
  };
}

/** Undefined for a text that holds no report, or one that observes nothing, such as `NIL`. */
export function decodeMetar(text: string): DecodedMetar | undefined {
  const start = START.exec(text);
  if (!start) return undefined;
  const [heading, station = '', day, hour, minute] = start;
  const values = valuesOf(text.slice(start.index + heading.length));
  if (Object.values(values).every((value) => value === undefined)) return undefined;
  return { station, day: Number(day), minute: Number(hour) * 60 + Number(minute), values };
}
