import { TarmacError } from '@tarmac/core';
import { duckDbDialect } from '@tarmac/engine/sql';
import type { Header } from '../header';
import type { Selection } from '../tabular/sheet';
import { limitedText } from '../text-limits';
import { ceilingOf, conditionsOf, METAR_START, oktasOf } from './codes';
import type { WeatherField, WeatherLayout, WeatherSql } from './layout';
import { WEATHER_FIELDS } from './layouts';
import { type Measure, MEASURE_FIELDS, MEASURE_NAMES, OTHER_UNITS } from './measures';
import { rawMetar } from './metar-text';

export interface WeatherSelection extends Selection {
  readonly hasMetar: boolean;
  /** Whether it has values in columns of their own. */
  readonly measured: boolean;
  readonly namesStation: boolean;
}

const isMeasure = (field: WeatherField): boolean => (MEASURE_FIELDS as string[]).includes(field);

function fieldsOf(layout: WeatherLayout, header: Header): WeatherSql {
  const fields: WeatherSql = { ...layout.derive?.(header) };
  for (const field of WEATHER_FIELDS) {
    const cell = header.field(field, layout.columns[field]);
    if (cell) fields[field] = isMeasure(field) ? `reading(${cell})` : cell;
  }
  return fields;
}

function measureOf(measure: Measure, fields: WeatherSql): string {
  const converted = Object.entries(OTHER_UNITS).map(([field, [target, convert]]) => {
    const value = fields[field as WeatherField];
    return target === measure && value && convert(`(${value})`);
  });
  const fromSky =
    fields.sky && { ceiling_ft: ceilingOf(fields.sky), sky_oktas: oktasOf(fields.sky) }[measure as string];
  const sources = [fields[measure], ...converted, fromSky, 'NULL'].filter(Boolean);
  return `CAST(coalesce(${sources.join(', ')}) AS DOUBLE) AS ${measure}`;
}

function stationOf(file: string, { station, metar }: WeatherSql, given: string | undefined): string {
  if (station ?? given) return station ?? duckDbDialect.text(given!);
  if (metar) return `nullif(regexp_extract(${metar}, '${METAR_START}', 1), '')`;
  throw new TarmacError('invalid_input', 'this weather does not say which station it is from.', {
    file,
    fix: 'Give the station or its airport, as in --station ORD, or name its column, as in --map station=Site.',
  });
}

const TEXTS = [
  ['station', 'the station', 'code'],
  ['observed', 'the time', 'time'],
  ['known_utc', 'known_utc', 'time'],
  ['metar', 'the METAR', 'report'],
  ['conditions', 'the present weather', 'words'],
] as const;

/**
 * Reads a report's measures in the units of the `weather` table, and its station and times as the file's own text.
 * `station` is the user's word for a file that names none.
 */
export function selectWeather(file: string, layout: WeatherLayout, header: Header, station?: string): WeatherSelection {
  const fields = fieldsOf(layout, header);
  const measured = WEATHER_FIELDS.some((field) => fields[field] && (isMeasure(field) || field === 'conditions'));
  if (!measured && !fields.metar) {
    throw new TarmacError('invalid_input', `it has stations and times as ${layout.name} does, but no weather.`, {
      file,
      fix: 'Download it again with all of its variables, or name your own columns with --map.',
    });
  }
  const namesStation = Boolean(fields.station) || layout === rawMetar;
  if (layout !== rawMetar) fields.station = stationOf(file, fields, station);
  const text = (field: keyof WeatherSql): string => fields[field] ?? header.cell();
  const limited = TEXTS.map(([field, title, kind]) => ({ field, ...limitedText(`${field}_text`, title, kind) }));
  const kept = [
    ...limited.map(({ field, text }) => `${field === 'conditions' ? conditionsOf(text) : text} AS ${field}`),
    `${text('unwanted')} AS unwanted`,
    // Never grouped in thousands, whatever the file does with other numbers.
    ...(['latitude', 'longitude'] as const).map(
      (field) => `TRY_CAST(replace(${text(field)}, ',', '.') AS DOUBLE) AS ${field}`,
    ),
    ...MEASURE_NAMES.map((measure) => measureOf(measure, fields)),
  ];
  return {
    columns: header.used,
    derived: TEXTS.map(([field]) => `${text(field)} AS ${field}_text`),
    kept,
    faults: limited.map(({ fault }) => fault),
    hasMetar: Boolean(fields.metar),
    measured,
    namesStation,
  };
}
