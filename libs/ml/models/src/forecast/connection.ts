import { type Forecast, rounded } from './forecaster';

export interface Connection {
  /** Of both flights flying, with at least the minimum time between them. */
  readonly probability: number;
  /** The scheduled time between them, less the minimum. */
  readonly slack_min: number;
}

type Point = readonly [minutes: number, odds: number];

/** The odds of a delay of at least so many minutes, between and beyond the points that a forecast gives. */
function oddsOfReaching({ odds, median_min: median, p90_min: p90 }: Forecast, minutes: number): number {
  const given = Object.entries(odds).map(([knot, value]): Point => [Number(knot), value]);
  const all: Point[] = [...given, [Math.min(median, 15) - 30, 1], [median + 0.5, 0.5], [p90 + 0.5, 0.1]];
  const points = all.sort(([a], [b]) => a - b).filter(([, value], place) => place === 0 || value < all[place - 1]![1]);
  const after = points.findIndex(([knot]) => knot >= minutes);
  if (after === 0) return 1;
  const place = after < 0 ? points.length - 1 : after;
  const [[from, high], [to, low]] = [points[place - 1]!, points[place]!];
  return high * (low / high) ** ((minutes - from) / (to - from));
}

/**
 * The odds of making a connection. A late second flight gives more time: as much as the last of 15, 30, 60 and 120
 * minutes that it reaches. The two flights are taken to be independent, given what is known of each.
 */
export function connectionOdds(first: Forecast, second: Forecast, slack: number): Connection {
  const waits: Point[] = [[0, 1], ...Object.entries(second.odds).map(([knot, odds]): Point => [Number(knot), odds])];
  const inTime = waits.reduce((sum, [wait, odds], place) => {
    const share = odds - (waits[place + 1]?.[1] ?? 0);
    return sum + share * (1 - oddsOfReaching(first, slack + wait + 1));
  }, 0);
  const bothFly = (1 - (first.cancel_probability ?? 0)) * (1 - (second.cancel_probability ?? 0));
  return { probability: rounded(inTime * bothFly), slack_min: slack };
}
