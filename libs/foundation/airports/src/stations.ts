import { type Airport, findAirport, findDomesticAirport } from './airports';
import { STATION_ROWS } from './generated/snapshot';
import { distanceKm, nearest, type Position } from './geography';
import { entryOf, type ListedStation, type References } from './references';

export interface Station extends Partial<Position> {
  /** The IATA code for a US airport's own station, else the ICAO id, else the WBAN number or the file's own id. */
  readonly id: string;
  /** Known for an airport's own station. */
  readonly zone?: string;
}

/** An airport with no station of its own takes the nearest within this distance. */
export const STATION_RADIUS_KM = 30;

let builtIn: Map<string, ListedStation> | undefined;

function builtInStation(id: string): ListedStation | undefined {
  builtIn ??= new Map(
    STATION_ROWS.split('\n').flatMap((row) => {
      const [wban = '', icao, latitude, longitude] = row.split('|');
      const station = { icao: icao || undefined, latitude: Number(latitude), longitude: Number(longitude) };
      return (icao ? [wban, icao] : [wban]).map((key) => [key, station] as const);
    }),
  );
  return builtIn.get(id);
}

export function hasPosition<T extends Partial<Position>>(place: T): place is T & Position {
  return typeof place.latitude === 'number' && typeof place.longitude === 'number';
}

function ownStation({ domestic, code, icao, latitude, longitude, zone }: Airport): Station {
  return { id: domestic ? code : icao, latitude, longitude, zone };
}

function airportOf(id: string): Airport | undefined {
  return id.length === 3 ? findDomesticAirport(id) : findAirport(id);
}

/** The id under which NOAA's lists know a station. Spreadsheets drop the leading zeros of its numbers. */
function listedId(text: string): string {
  const ghcn = /^(?:[A-Z]{2}W000(\d{5})|[A-Z]{2}I0000(\w{4})|WBAN:(\d{5}))$/.exec(text);
  if (ghcn) return ghcn[1] ?? ghcn[2] ?? ghcn[3] ?? text;
  if (/^\d{1,5}$/.test(text)) return text.padStart(5, '0');
  const [, usaf, wban = text] = /^(\w\d{3,5})-?(\d{5})$/.exec(text) ?? [];
  return usaf && wban === '99999' ? usaf.padStart(6, '0') : wban;
}

/** Recognises a station by its FAA, IATA, ICAO, WBAN, ISD or GHCN id, so that all its sources agree on one name. */
export function identifyStation(text: string, references: References = {}): Station {
  const id = listedId(text.trim().toUpperCase().replace(/\.0+$/, ''));
  const listed = (key: string): ListedStation | undefined => entryOf(references.stations, key) ?? builtInStation(key);
  const airport = airportOf(id);
  if (airport) return ownStation(airport);
  const { icao, ...position } = listed(id.length === 3 ? `K${id}` : id) ?? {};
  const host = icao ? airportOf(icao) : id.length === 3 && findAirport(id);
  return host ? ownStation(host) : { id: icao ?? id, ...position };
}

/** The name in the `weather` table of the station with this id: `KJFK` and `94789` both give `JFK`. */
export function stationOf(id: string): string {
  return identifyStation(id).id;
}

export interface StationLink {
  readonly station: string;
  readonly distanceKm: number | null;
}

/** The airport's own station, else the nearest within `STATION_RADIUS_KM`. */
export function linkStation(
  airport: Partial<Position> & { readonly station: string },
  stations: readonly Station[],
): StationLink | undefined {
  const own = stations.find(({ id }) => id === airport.station);
  const found = own ?? (hasPosition(airport) && nearest(airport, stations.filter(hasPosition), STATION_RADIUS_KM));
  if (!found) return undefined;
  const km = hasPosition(airport) && hasPosition(found) ? Math.round(distanceKm(airport, found) * 10) / 10 : null;
  return { station: found.id, distanceKm: km };
}

export function stationIdOf(airport: Airport): string {
  return ownStation(airport).id;
}
