import { TarmacError } from '@tarmac/core';
import { bareName, FlightColumns, requireFlightFields } from './flights/columns';
import {
  DATA_EXPO_HEADER,
  FLIGHT_FIELDS,
  FLIGHT_LAYOUTS,
  type FlightField,
  type FlightLayout,
  flightNames,
  LOOSE_NAMES,
  OWN_FLIGHTS,
} from './flights/layouts';
import { Header, type Mapping, plainName } from './header';
import { fitsRows, REFERENCE_LAYOUTS, type ReferenceLayout } from './references';
import type { Recogniser, Sheet } from './tabular/sheet';
import { ISD_LINE } from './weather/isd';
import type { WeatherLayout } from './weather/layout';
import { WEATHER_FIELDS, WEATHER_LAYOUTS, weatherLayoutOf } from './weather/layouts';
import { METAR_LINE } from './weather/metar-text';

interface Known<Kind, Layout> {
  readonly kind: Kind;
  readonly layout: Layout;
  readonly sheet: Sheet;
  readonly header: Header;
}
export type FlightSheet = Known<'flights', FlightLayout> & { readonly columns: FlightColumns };
export type WeatherSheet = Known<'weather', WeatherLayout>;
export type ReferenceSheet = Known<'reference', ReferenceLayout>;
export type KnownSheet = FlightSheet | WeatherSheet | ReferenceSheet;

const FIELDS = [...Object.keys(FLIGHT_FIELDS), ...WEATHER_FIELDS];

export function checkMapping(mapping: Mapping): void {
  const unknown = Object.keys(mapping).find((field) => !FIELDS.includes(field));
  if (unknown === undefined) return;
  throw new TarmacError(
    'invalid_usage',
    `The mapping names ${JSON.stringify(unknown)}, which is none of Tarmac's fields.`,
    {
      fix: `Write it as field=COLUMN. For flights: ${Object.keys(FLIGHT_FIELDS).join(', ')}. For weather: ${WEATHER_FIELDS.join(', ')}.`,
    },
  );
}

export function recogniserFor(mapping: Mapping): Recogniser {
  const names = [
    ...(Object.keys(FLIGHT_FIELDS) as FlightField[]).flatMap(flightNames),
    ...Object.values(LOOSE_NAMES).flat(),
    ...WEATHER_LAYOUTS.flatMap(({ marks, columns }) => [...marks, ...Object.values(columns)].flat()),
    ...REFERENCE_LAYOUTS.flatMap(({ columns }) => columns),
    ...Object.values(mapping),
  ];
  const known = new Set(names.map(plainName));
  return {
    knownNames: (cells) =>
      new Set(cells.filter((cell) => known.has(plainName(cell)) || known.has(bareName(cell))).map(plainName)).size,
    impliedHeader: (cells) =>
      cells.length === DATA_EXPO_HEADER.length && /^(19|20)\d\d,\d\d?,\d\d?,[1-7],/.test(cells.join())
        ? DATA_EXPO_HEADER
        : undefined,
    lineColumn: (lines) =>
      [ISD_LINE, METAR_LINE].find(({ pattern }) => lines.slice(0, 20).some((line) => pattern.test(line)))?.column,
  };
}

/** Tells a sheet's layout from its column names. Throws for flights that lack what cannot be derived. */
export function recognise(sheet: Sheet, mapping: Mapping): KnownSheet | undefined {
  const header = new Header(
    sheet.header.map((name) => name.replace(/^(valid)\(.*\)$/i, '$1')),
    mapping,
  );
  const fits = ({ marks }: Pick<FlightLayout, 'marks'>): boolean => marks.every((names) => header.has(...names));
  const columns = new FlightColumns(header, sheet.preamble);
  if (!columns.has('dest')) {
    const weather = weatherLayoutOf(header);
    if (weather) return { kind: 'weather', layout: weather, sheet, header };
    const reference = REFERENCE_LAYOUTS.find((layout) => fits(layout) && fitsRows(layout, sheet));
    if (reference) return { kind: 'reference', layout: reference, sheet, header };
  }
  const layout = FLIGHT_LAYOUTS.find(fits);
  const telling = (['origin', 'dest', 'sched_dep_time', 'dep_time'] as const).some(
    (field) => columns.has(field) && columns.title(field) !== columns.assumed,
  );
  const routed = columns.has('origin', 'dest', 'sched_dep_time');
  if (!routed && (columns.fields.length < (layout ? 2 : 4) || !(layout ?? telling))) return undefined;
  requireFlightFields(sheet.name, columns);
  return { kind: 'flights', layout: layout ?? OWN_FLIGHTS, sheet, header, columns };
}
