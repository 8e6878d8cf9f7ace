import { TarmacError } from '@tarmac/core';
import type { Header } from '../header';
import type { Selection } from '../tabular/sheet';
import { ceilingOf, conditionsOf, oktasOf } from './codes';
import type { WeatherField, WeatherLayout, WeatherSql } from './layout';
import { WEATHER_FIELDS } from './layouts';
import { type Measure, MEASURE_FIELDS, MEASURE_NAMES, OTHER_UNITS } from './measures';

export interface WeatherSelection extends Selection {
  /** Whether the raw METAR has to be decoded for the values. */
  readonly decodesMetar: boolean;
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

/** Reads a report's measures in the units of the `weather` table, and its station and times as the file's own text. */
export function selectWeather(file: string, layout: WeatherLayout, header: Header): WeatherSelection {
  const fields = fieldsOf(layout, header);
  const measured = WEATHER_FIELDS.some((field) => fields[field] && (isMeasure(field) || field === 'conditions'));
  if (!measured && !fields.metar) {
    throw new TarmacError('invalid_input', `it has stations and times as ${layout.name} does, but no weather.`, {
      file,
      fix: 'Download it again with all of its variables, or name your own columns with --map.',
    });
  }
  const text = (field: keyof WeatherSql): string => fields[field] ?? header.cell();
  const kept = [
    ...(['station', 'observed', 'known_utc', 'metar', 'unwanted'] as const).map(
      (field) => `${text(field)} AS ${field}`,
    ),
    // Never grouped in thousands, whatever the file does with other numbers.
    ...(['latitude', 'longitude'] as const).map(
      (field) => `TRY_CAST(replace(${text(field)}, ',', '.') AS DOUBLE) AS ${field}`,
    ),
    ...MEASURE_NAMES.map((measure) => measureOf(measure, fields)),
    `${conditionsOf('weather_groups')} AS conditions`,
  ];
  const derived = [`${text('conditions')} AS weather_groups`];
  return {
    columns: header.used,
    derived,
    kept,
    decodesMetar: Boolean(fields.metar && (layout.decodesMetar || !measured)),
  };
}
