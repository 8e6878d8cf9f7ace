/** The shares at which a gain's distribution is kept. */
export const GAIN_SHARES = [0.002, 0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 0.998] as const;
const DEPARTURE_BANDS = [15, 60];

/**
 * A flight's gain is the delay that it adds after leaving the gate. Trees give what to expect, and these say how far
 * the truth lay from that, for flights of about the same expected gain and departure delay.
 */
export interface GainStages {
  /** The expected gains that part the bands. */
  readonly edges: readonly number[];
  /** For each band, the errors at GAIN_SHARES. */
  readonly errors: readonly (readonly number[])[];
}

export const gainBands = (edges: readonly number[]): number => (edges.length + 1) * (DEPARTURE_BANDS.length + 1);

export function gainBand(edges: readonly number[], expected: number, departureDelay: number): number {
  const placeIn = (limits: readonly number[], value: number): number => limits.filter((limit) => value >= limit).length;
  return placeIn(DEPARTURE_BANDS, departureDelay) * (edges.length + 1) + placeIn(edges, expected);
}

/** Some gains in minutes, each with the odds of gaining at least so much. */
export function gainPoints(
  { edges, errors }: GainStages,
  expected: number,
  departureDelay: number,
): [number, number][] {
  const own = errors[gainBand(edges, expected, departureDelay)]!;
  // Delays are whole minutes, so half a minute less is enough to reach one.
  const points = own.map((error, place): [number, number] => [expected + error + 0.5, 1 - GAIN_SHARES[place]!]);
  return [[points[0]![0] - 10, 1], ...points];
}
