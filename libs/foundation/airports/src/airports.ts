import { AIRPORT_ROWS } from './generated/snapshot';
import { nearest, type Position } from './geography';

export interface Airport extends Position {
  /** IATA. */
  readonly code: string;
  readonly icao: string;
  readonly faa: string;
  /** In the United States or one of its territories. */
  readonly domestic: boolean;
  readonly name: string;
  readonly state: string | null;
  readonly zone: string;
  readonly elevationFt: number;
}

/** Airports in BTS's records that have closed, and so are not in the snapshot. */
const CLOSED_ROWS = `
ISN|KISN||US|America/Chicago|48.1779|-103.6423|1982|North Dakota|Sloulin Field International Airport
PFN|KPFN||US|America/Chicago|30.2121|-85.6828|20|Florida|Panama City-Bay County International Airport
UCA|KUCA||US|America/New_York|43.1451|-75.3839|742|New York|Oneida County Airport`;

/** Other codes by which an airport has gone, each with the one that Tarmac uses. */
const OTHER_CODES: ReadonlyMap<string, string> = new Map([
  ['DJT', 'PBI'],
  ['KPBI', 'PBI'],
  ['KYUM', 'YUM'],
  ['KMQT', 'MQT'],
  ['KFCA', 'FCA'],
]);

const DOMESTIC = new Set(['US', 'PR', 'VI', 'GU', 'MP', 'AS']);
/** Zones are wide, but a place much further than this from any airport may well lie in another. */
const SAME_ZONE_KM = 100;

function parse(row: string): Airport {
  const [code = '', icao = '', faa, country = '', zone = '', latitude, longitude, feet, state, name = ''] =
    row.split('|');
  return {
    code,
    icao,
    faa: faa || code,
    domestic: DOMESTIC.has(country),
    name,
    state: state || null,
    zone,
    latitude: Number(latitude),
    longitude: Number(longitude),
    elevationFt: Number(feet),
  };
}

function buildIndex(): Record<'code' | 'icao' | 'faa', Map<string, Airport>> {
  const airports = (AIRPORT_ROWS + CLOSED_ROWS).split('\n').map(parse);
  return {
    code: new Map(airports.map((airport) => [airport.code, airport])),
    icao: new Map(airports.map((airport) => [airport.icao, airport])),
    faa: new Map(airports.filter(({ domestic }) => domestic).map((airport) => [airport.faa, airport])),
  };
}

let built: ReturnType<typeof buildIndex> | undefined;
const index = (): ReturnType<typeof buildIndex> => (built ??= buildIndex());

/** By IATA or ICAO code, in any letter case. */
export function findAirport(code: string): Airport | undefined {
  const upper = code.trim().toUpperCase();
  return index().code.get(OTHER_CODES.get(upper) ?? upper) ?? index().icao.get(upper);
}

/** In brackets; set off by a dash, a colon, a comma or a slash; or the only capitals of a word beside a name. */
const CODE_BESIDE_NAME = [
  /[([]\s*([A-Za-z0-9]{3,4})\s*(?:[/,]\s*\w{3,4}\s*)?[)\]]/g,
  /^([A-Z0-9]{3,4})(?: [-–] |\s*[:,/|])|(?: [-–] |[:,/|]\s*)([A-Z0-9]{3,4})$/g,
  /^([A-Z]{3,4}) (?=.*[a-z])|(?<=[a-z].*) ([A-Z]{3,4})$/g,
];

/** The code in a text such as `New York (JFK)` or `JFK - Kennedy`. Undefined if it has none, or those of two airports. */
export function airportCodeIn(text: string): string | undefined {
  for (const pattern of CODE_BESIDE_NAME) {
    const written = [...text.trim().matchAll(pattern)].map(([, first, second]) => first ?? second ?? '');
    // A country may follow the name, and USA is also the code of Concord, North Carolina.
    const codes = new Set(written.flatMap((code) => (code === 'USA' ? [] : (findAirport(code)?.code ?? []))));
    if (codes.size > 0) return codes.size === 1 ? [...codes][0] : undefined;
  }
  return undefined;
}

/** A US airport by a station's three-letter id, which is the FAA's and may be the IATA code of an airport abroad. */
export function findDomesticAirport(id: string): Airport | undefined {
  const airport = findAirport(id);
  return airport?.domestic ? airport : index().faa.get(id);
}

/** The zone of the nearest airport. */
export function zoneAt(position: Position): string | undefined {
  return nearest(position, index().code.values(), SAME_ZONE_KM)?.zone;
}
