import { type Airport, findAirport, zoneAt } from './airports';
import { distanceKm, type Position } from './geography';
import { entryOf, type ListedAirport, type References } from './references';
import { hasPosition, identifyStation, stationIdOf } from './stations';
import { isZone, standardOffset } from './zones';

/** An airport as the `airports` table has it. Of one that is not built in, little but the zone may be known. */
export interface Place extends Partial<Position> {
  readonly code: string;
  readonly zone: string;
  /** The id that its own station would have. */
  readonly station: string;
  readonly name?: string;
  readonly state?: string | null;
  readonly elevationFt?: number;
}

/** Codes are reused: a listed airport this far from the built-in one of that code is another airport. */
const SAME_AIRPORT_KM = 100;

/** The zones that keep US summer time, or none, for each standard offset. */
const US_ZONES: Readonly<Record<string, string>> = {
  '-4': 'America/Puerto_Rico',
  '-5': 'America/New_York',
  '-6': 'America/Chicago',
  '-7': 'America/Denver',
  '-8': 'America/Los_Angeles',
  '-9': 'America/Anchorage',
  '-10': 'Pacific/Honolulu',
  '-11': 'Pacific/Pago_Pago',
  '10': 'Pacific/Guam',
};
const ANY_RECENT_INSTANT = Date.UTC(2015, 0) / 60_000;

function placeOf(airport: Airport): Place {
  const { code, zone, name, state, latitude, longitude, elevationFt } = airport;
  return { code, zone, station: stationIdOf(airport), name, state, latitude, longitude, elevationFt };
}

function fromList(listed: ListedAirport): Place | undefined {
  const airport = findAirport(listed.code);
  if (airport && (!hasPosition(listed) || distanceKm(airport, listed) < SAME_AIRPORT_KM)) return placeOf(airport);
  const zone = listed.zone && isZone(listed.zone) ? listed.zone : hasPosition(listed) && zoneAt(listed);
  return zone ? { ...listed, zone, station: listed.code } : undefined;
}

/**
 * The WBAN table gives a few airports a neighbour's station. BTS numbered airports in the order of their codes, so a
 * code that is out of order among those of the ids around it is the neighbour's.
 */
function isInOrder(id: string, code: string, references: References): boolean {
  const entries = Object.entries(references.wbans ?? {});
  const at = entries.findIndex(([other]) => other === id);
  const codes = (from: number, to: number): string[] =>
    entries.slice(Math.max(from, 0), to).map(([, { wban }]) => identifyStation(wban, references).id);
  const earlier = codes(at - 4, at).filter((other) => other > code);
  const later = codes(at + 1, at + 5).filter((other) => other < code && findAirport(other));
  return Math.max(earlier.length, later.length) < 3;
}

function fromWban(id: string, references: References): Place | undefined {
  const entry = entryOf(references.wbans, id);
  if (!entry) return undefined;
  const { id: station, zone: stationZone, ...position } = identifyStation(entry.wban, references);
  const agrees = stationZone && standardOffset(stationZone, ANY_RECENT_INSTANT) === entry.offsetHours * 60;
  const airport = agrees && findAirport(station);
  if (airport && isInOrder(id, airport.code, references)) return placeOf(airport);
  const zone = agrees ? stationZone : US_ZONES[entry.offsetHours];
  return zone ? { code: id, zone, station, ...position } : undefined;
}

function byId(id: string, references: References): Place | undefined {
  const code = entryOf(references.codeOfDescription, entryOf(references.descriptionOfId, id) ?? '');
  const listed = entryOf(references.airports, id) ?? (code ? { code } : undefined);
  return (listed && fromList(listed)) ?? fromWban(id, references);
}

function byCode(code: string, references: References): Place | undefined {
  const airport = findAirport(code);
  if (airport) return placeOf(airport);
  const listed = Object.values(references.airports ?? {}).findLast((entry) => entry.code === code);
  return listed && fromList(listed);
}

/** The five-digit BTS id in a text that is one, or is a sequence id, which has two more digits. */
export function airportIdIn(text: string): string | undefined {
  return /^(\d{5})(?:\d\d)?(?:[.,]0+)?$/.exec(text.trim())?.[1];
}

/** The airport that a flight file means by a code or a BTS id. `zones` are the user's own, by code. */
export function identifyAirport(
  text: string,
  references: References,
  zones?: Readonly<Record<string, string>>,
): Place | undefined {
  const id = airportIdIn(text);
  const code = id ?? text.trim().toUpperCase();
  const place = id ? byId(id, references) : byCode(code, references);
  const zone = entryOf(zones, place?.code ?? code);
  return zone ? { code, station: code, ...place, zone } : place;
}
