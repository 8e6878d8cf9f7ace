import { seededRandom } from '@tarmac/learning';
import type { Recipe } from '@tarmac/models/recipes';

/** Draws are whole numbers below this prime. */
const DRAWS = 2 ** 31 - 1;

const PURPOSES = ['fraction', 'split', 'sampling', 'blanking', 'cap'] as const;

const NUMBERS = ['departure_at', 'coalesce(flight_number, 0)'];
const LETTERS = ['origin', 'dest', "coalesce(carrier, '')"].flatMap((text) =>
  [1, 2, 3].map((place) => `ascii(substr(${text}, ${place}, 1))`),
);

/**
 * SQL for a number that looks random and is fixed by the flight's key. Draws for two purposes are independent. The
 * engines share no hash function, so this one is arithmetic: the product of two random sums, modulo a prime.
 */
export function draw({ seed }: Recipe, purpose: (typeof PURPOSES)[number]): string {
  // Only this process holds samples, so DuckDB's own hash will do, at a tenth of the cost.
  if (purpose === 'cap') return `(hash(hash(departure_at, flight_number, origin, ${seed})) % ${DRAWS})`;
  const random = seededRandom(seed * PURPOSES.length + PURPOSES.indexOf(purpose));
  const factor = (): number => Math.ceil(random() * (DRAWS - 1));
  const sum = (terms: string[]): string =>
    `((${terms.map((term) => `CAST(${term} AS BIGINT) * ${factor()}`).join(' + ')} + ${factor()}) % ${DRAWS})`;
  return `(${sum(NUMBERS)} * ${sum([...NUMBERS, ...LETTERS])} % ${DRAWS})`;
}

/** SQL that is true for about this share of flights. */
export function drawnWithin(drawn: string, share: number): string {
  return `${drawn} < ${Math.round(share * DRAWS)}`;
}
