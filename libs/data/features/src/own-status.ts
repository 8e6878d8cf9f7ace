import { formula, smoothed } from './group';
import type { Definition } from './timelines/definitions';

const heardShare = (settled: string, fewest: number): string =>
  `CASE WHEN ${settled}.n >= ${fewest} THEN ${settled}.heard / ${settled}.n END`;

const atAirport = (end: string): string =>
  smoothed(`${end}_settled_18h.heard`, `${end}_settled_18h.n`, 'carrier_settled_heard', 10);

/**
 * `departure_heard` is the chance that a flight's own departure reaches us: the share of the carrier's flights, or of
 * either airport's, that were heard of in the end. Coverage reacts sooner, but it has to guess which silent flights are
 * only late. It is null until some flights have been given up. `feed_heard` is the share of all flights that the feed
 * has: their coverage, unless too few are due for that guess.
 */
export const ownStatus: readonly Definition[] = [
  formula(
    'carrier_settled_heard',
    `greatest(${heardShare('carrier_settled_18h', 3)}, ${heardShare('carrier_settled_3h', 10)})`,
  ),
  formula('departure_heard', `greatest(carrier_settled_heard, ${atAirport('origin')}, ${atAirport('dest')})`),
  formula(
    'feed_heard',
    `CASE WHEN all_lately_due.n >= 50 THEN all_coverage
      ELSE greatest(all_coverage, coalesce(${heardShare('all_settled_3h', 10)}, ${heardShare('all_settled_18h', 10)})) END`,
  ),
];
