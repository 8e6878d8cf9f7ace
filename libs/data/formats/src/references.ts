import type { ListedStation, References } from '@tarmac/airports';
import type { Sheet } from './tabular/sheet';

type Row = Readonly<Record<string, string | null>>;

/** A look-up table. These are small, so their rows are read as objects. */
export interface ReferenceLayout {
  readonly name: string;
  readonly marks: readonly (readonly string[])[];
  /** BTS's look-up tables all have the same two columns, and are told apart by a row, its cells joined by a bar. */
  readonly rowPattern?: RegExp;
  /** A row without the first of these is rejected. */
  readonly columns: readonly string[];
  readonly collect: (rows: readonly Row[]) => References;
}

const numberIn = (text?: string | null): number | undefined => (text ? Number(text.replace(',', '.')) : undefined);
const idIn = (text: string | null | undefined, digits = 5): string =>
  (text ?? '').replace(/[.,]0+$/, '').padStart(digits, '0');

function position(latitude?: string | null, longitude?: string | null): { latitude?: number; longitude?: number } {
  const found = { latitude: numberIn(latitude), longitude: numberIn(longitude) };
  // NOAA's list has zeros for a position that it does not know.
  return found.latitude && found.longitude ? found : {};
}

function byKey<T>(rows: readonly Row[], entry: (row: Row) => readonly [string, T]): Record<string, T> {
  return Object.fromEntries(rows.map(entry));
}

function sortedBy(rows: readonly Row[], column: string): Row[] {
  return rows.toSorted((a, b) => (numberIn(a[column]) ?? 0) - (numberIn(b[column]) ?? 0));
}

function stationsOf(rows: readonly Row[]): Record<string, ListedStation> {
  // Numbers are handed on when a station closes, so the latest holder of each is the one that stays.
  const entries = sortedBy(rows, 'END').flatMap((row) => {
    const station = { icao: row['ICAO'] ?? undefined, ...position(row['LAT'], row['LON']) };
    const keys = [idIn(row['WBAN']), idIn(row['USAF'], 6), station.icao ?? ''];
    return keys.filter((key) => !/^(9*|0+)$/.test(key)).map((key) => [key, station] as const);
  });
  return Object.fromEntries(entries);
}

const LOOK_UP = { marks: [['Code'], ['Description']], columns: ['Code', 'Description'] };

export const REFERENCE_LAYOUTS: readonly ReferenceLayout[] = [
  {
    name: 'BTS Master Coordinate',
    marks: [['AIRPORT_ID'], ['AIRPORT']],
    columns: [
      'AIRPORT_ID',
      'AIRPORT',
      'DISPLAY_AIRPORT_NAME',
      'AIRPORT_STATE_NAME',
      'LATITUDE',
      'LONGITUDE',
      'AIRPORT_IS_LATEST',
    ],
    collect: (rows) => ({
      airports: byKey(sortedBy(rows, 'AIRPORT_IS_LATEST'), (row) => [
        idIn(row['AIRPORT_ID']),
        {
          code: row['AIRPORT']?.toUpperCase() ?? idIn(row['AIRPORT_ID']),
          name: row['DISPLAY_AIRPORT_NAME'] ?? undefined,
          state: row['AIRPORT_STATE_NAME'] ?? undefined,
          ...position(row['LATITUDE'], row['LONGITUDE']),
        },
      ]),
    }),
  },
  {
    name: 'WBAN and time zone table',
    marks: [['AirportID'], ['WBAN'], ['TimeZone']],
    columns: ['AirportID', 'WBAN', 'TimeZone'],
    collect: (rows) => ({
      wbans: byKey(rows, (row) => [
        idIn(row['AirportID']),
        { wban: idIn(row['WBAN']), offsetHours: numberIn(row['TimeZone']) ?? NaN },
      ]),
    }),
  },
  {
    name: 'NOAA station list',
    marks: [['USAF'], ['WBAN'], ['LAT'], ['LON']],
    columns: ['USAF', 'WBAN', 'ICAO', 'LAT', 'LON', 'END'],
    collect: (rows) => ({ stations: stationsOf(rows) }),
  },
  {
    name: 'QCLCD station list',
    marks: [['WBAN'], ['CallSign'], ['Latitude'], ['Longitude']],
    columns: ['WBAN', 'CallSign', 'Latitude', 'Longitude'],
    collect: (rows) => ({
      stations: byKey(rows, (row) => [
        idIn(row['WBAN']),
        { icao: row['CallSign'] ?? undefined, ...position(row['Latitude'], row['Longitude']) },
      ]),
    }),
  },
  {
    name: 'BTS airline ids',
    ...LOOK_UP,
    rowPattern: /^(19|2\d)\d{3}\|.*: \w{2,3}( \(\d+\))?$/,
    collect: (rows) => ({
      airlines: byKey(rows, (row) => [idIn(row['Code']), (row['Description'] ?? '').replace(/.*: /, '').toUpperCase()]),
    }),
  },
  {
    name: 'BTS airport ids',
    ...LOOK_UP,
    rowPattern: /^1\d{4}\|.*, .*: /,
    collect: (rows) => ({ descriptionOfId: byKey(rows, (row) => [idIn(row['Code']), row['Description'] ?? '']) }),
  },
  {
    name: 'BTS airport codes',
    ...LOOK_UP,
    rowPattern: /^\w{3}\|.*, .*: /,
    collect: (rows) => ({ codeOfDescription: byKey(rows, (row) => [row['Description'] ?? '', row['Code'] ?? '']) }),
  },
  {
    name: 'Tarmac airports',
    marks: [['airport'], ['zone'], ['latitude'], ['longitude']],
    columns: ['airport', 'name', 'state', 'zone', 'latitude', 'longitude'],
    collect: (rows) => ({
      airports: byKey(rows, ({ airport, name, state, zone, latitude, longitude }) => [
        airport ?? '',
        {
          code: airport ?? '',
          name: name ?? undefined,
          state: state ?? undefined,
          zone: zone ?? undefined,
          ...position(latitude, longitude),
        },
      ]),
    }),
  },
];

export function fitsRows({ rowPattern }: ReferenceLayout, { sample }: Sheet): boolean {
  const matching = sample.filter((row) => rowPattern?.test(row.filter(Boolean).slice(-2).join('|').trim()));
  return !rowPattern || matching.length > sample.length / 2;
}
