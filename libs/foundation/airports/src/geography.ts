export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

const EARTH_RADIUS_KM = 6371;
const RADIANS = Math.PI / 180;

/** Along the great circle. */
export function distanceKm(from: Position, to: Position): number {
  const north = Math.sin(((to.latitude - from.latitude) * RADIANS) / 2);
  const east = Math.sin(((to.longitude - from.longitude) * RADIANS) / 2);
  const chord = north ** 2 + Math.cos(from.latitude * RADIANS) * Math.cos(to.latitude * RADIANS) * east ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(chord));
}

export function nearest<T extends Position>(to: Position, places: Iterable<T>, withinKm: number): T | undefined {
  let best: T | undefined;
  let bestKm = withinKm;
  for (const place of places) {
    const km = distanceKm(to, place);
    if (km < bestKm) [best, bestKm] = [place, km];
  }
  return best;
}
