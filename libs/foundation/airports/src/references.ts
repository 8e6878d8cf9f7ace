import type { Position } from './geography';

export interface ListedAirport extends Partial<Position> {
  readonly code: string;
  readonly name?: string;
  readonly state?: string;
  readonly zone?: string;
}

export interface ListedStation extends Partial<Position> {
  readonly icao?: string;
}

/** What users' reference tables say, as plain JSON. */
export interface References {
  /** BTS's Master Coordinate table, by airport id, and Tarmac's own `airports` table, by code. */
  readonly airports?: Readonly<Record<string, ListedAirport>>;
  /** L_AIRPORT_ID and L_AIRPORT, which have only an airport's description in common. */
  readonly descriptionOfId?: Readonly<Record<string, string>>;
  readonly codeOfDescription?: Readonly<Record<string, string>>;
  /** wban_airport_timezone.csv, by airport id: a station at or near the airport, and hours ahead of UTC in winter. */
  readonly wbans?: Readonly<Record<string, { readonly wban: string; readonly offsetHours: number }>>;
  /** L_AIRLINE_ID: each airline id's code. */
  readonly airlines?: Readonly<Record<string, string>>;
  /** NOAA's station list, by WBAN, USAF and ICAO id. */
  readonly stations?: Readonly<Record<string, ListedStation>>;
}

/** Where tables disagree, the later one holds. */
export function mergeReferences(tables: readonly References[]): References {
  const merged: Record<string, object> = {};
  for (const table of tables) {
    for (const [kind, entries] of Object.entries(table) as [string, object][]) {
      merged[kind] = { ...merged[kind], ...entries };
    }
  }
  return merged;
}

/** An entry of a table whose keys come from users' files, where `constructor` is a key like any other. */
export function entryOf<T>(table: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}
