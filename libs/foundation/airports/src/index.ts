export { carrierCodeIn } from './airlines';
export { type Airport, airportCodeIn, findAirport, zoneAt } from './airports';
export { distanceKm, type Position } from './geography';
export { airportIdIn, identifyAirport, type Place } from './places';
export { entryOf, type ListedStation, mergeReferences, type References } from './references';
export { hasPosition, identifyStation, linkStation, type Station, STATION_RADIUS_KM, stationOf } from './stations';
export { isZone, localToUtc, type Offsets, offsetsAround, standardOffset, utcOffset } from './zones';
