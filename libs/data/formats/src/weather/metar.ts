import type { IMetar, Remark } from 'metar-taf-parser';
import { METAR_START, OKTAS } from './codes';
import { type Measure, UNITS } from './measures';

/** A report in the units of the `weather` table. What it does not say is left out. */
export interface DecodedMetar {
  /** As the report has it, such as `KJFK`. */
  readonly station: string;
  /** Of the month, in UTC. */
  readonly day: number;
  /** Of the day, in UTC. */
  readonly minute: number;
  readonly values: Partial<Record<Measure, number>> & { readonly conditions?: string };
}

const KNOTS_PER: Readonly<Record<string, number>> = { KT: 1, MPS: UNITS.knotsPerMps, 'KM/H': UNITS.knotsPerKmh };
const START = new RegExp(METAR_START);

function scaled(value: number | undefined, factor: number | undefined): number | undefined {
  return value === undefined || factor === undefined ? undefined : Math.round(value * factor * 100) / 100;
}

function remarkOf(report: IMetar, type: `${Remark['type']}`): Remark | undefined {
  return report.remarks.find((remark) => remark.type === type);
}

function skyOf({ clouds, verticalVisibility, cavok, message }: IMetar): DecodedMetar['values'] {
  const covers: Readonly<Record<string, number>> = OKTAS;
  // The library passes over CLR.
  const cover =
    verticalVisibility === undefined
      ? (clouds.at(-1)?.quantity ?? (cavok || / CLR\b/.test(message) ? 'CLR' : ''))
      : 'VV';
  const ceiling = clouds.find(({ quantity }) => (covers[quantity] ?? 0) >= OKTAS.BKN);
  return { sky_oktas: covers[cover], ceiling_ft: ceiling?.height ?? verticalVisibility };
}

function valuesOf(report: IMetar): DecodedMetar['values'] {
  const { wind, visibility, altimeter } = report;
  const exact = remarkOf(report, 'HourlyTemperatureDewPoint') as { temperature: number; dewPoint?: number } | undefined;
  const seaLevel = remarkOf(report, 'SeaLevelPressure') as { pressure: number } | undefined;
  const precipitation = remarkOf(report, 'HourlyPrecipitationAmount') as { amount: number } | undefined;
  const groups = report.weatherConditions.map((group) =>
    [group.intensity, group.descriptive, ...group.phenomenons].join(''),
  );
  return {
    temp_c: exact?.temperature ?? report.temperature,
    dewpoint_c: exact?.dewPoint ?? report.dewPoint,
    wind_kt: scaled(wind?.speed, KNOTS_PER[wind?.unit ?? '']),
    wind_dir_deg: wind?.speed ? wind.degrees : undefined,
    gust_kt: scaled(wind?.gust, KNOTS_PER[wind?.unit ?? '']),
    visibility_mi: scaled(visibility?.value, String(visibility?.unit) === 'SM' ? 1 : 0.001 / UNITS.kmPerMile),
    ...skyOf(report),
    pressure_hpa:
      seaLevel?.pressure ?? scaled(altimeter?.value, String(altimeter?.unit) === 'inHg' ? UNITS.hpaPerInch : 1),
    precip_mm: scaled(precipitation?.amount, UNITS.mmPerInch),
    conditions: groups.join(' ') || undefined,
  };
}

/** Loads the parser. The decoder gives undefined for a text that holds no report. */
export async function metarDecoder(): Promise<(text: string) => DecodedMetar | undefined> {
  const { parseMetar } = await import('metar-taf-parser');
  return (text) => {
    const start = START.exec(text);
    if (!start) return undefined;
    const [, station = '', day, hour, minute] = start;
    try {
      const values = valuesOf(parseMetar(text.slice(start.index).replace(/=.*/s, '')));
      return { station, day: Number(day), minute: Number(hour) * 60 + Number(minute), values };
    } catch {
      return undefined;
    }
  };
}
