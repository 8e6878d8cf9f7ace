import { rounded } from './forecaster';

export interface Connection {
  /** Of both flights flying, with at least the minimum time between them. */
  readonly probability: number;
  /** The scheduled time between them, less the minimum. */
  readonly slack_min: number;
}

/** One flight at the airport of the connection: the first as it arrives, or the second as it leaves. */
export interface Leg {
  /** The odds of a delay of at least so many whole minutes, if it flies. */
  readonly delay: (minutes: number) => number;
  readonly cancel_probability?: number | undefined;
}

/**
 * The two flights share an airport, a carrier and often an aircraft, so they tend to beat or miss their forecasts
 * together. In this share of pairs they are taken to move in step, at the same quantile of their delays, and in the
 * rest to be independent. It fits real pairs of US flights from 4 to 6 September 2024.
 */
const IN_STEP = 0.15;

/** The odds that both flights are under some delays, from the odds that each is. */
function jointly(first: number, second: number): number {
  return IN_STEP * Math.min(first, second) + (1 - IN_STEP) * first * second;
}

const [EARLIEST, LATEST] = [-128, 4096];
/** A range of delays that is no likelier than this counts as its middle. */
const FINEST_SHARE = 0.002;

/** The odds that the first flight's delay is at most the slack plus the second's. */
function oddsInTime(first: Leg, second: Leg, slack: number): number {
  // `below` and `above` are the odds that the second leaves under `from`, and under `to`, minutes late.
  const within = (from: number, to: number, below: number, above: number): number => {
    const middle = Math.floor((from + to) / 2);
    if (to - from > 1 && above - below > FINEST_SHARE) {
      const under = 1 - second.delay(middle);
      return within(from, middle, below, under) + within(middle, to, under, above);
    }
    const arrived = 1 - first.delay(slack + middle + 1);
    return jointly(arrived, above) - jointly(arrived, below);
  };
  return within(EARLIEST, LATEST, 0, 1);
}

/** The odds of making a connection. A leg is absent if it is known not to get there: cancelled, or diverted on the way. */
export function connectionOdds(first: Leg | undefined, second: Leg | undefined, slack: number): Connection {
  if (!first || !second) return { probability: 0, slack_min: slack };
  const bothFly = (1 - (first.cancel_probability ?? 0)) * (1 - (second.cancel_probability ?? 0));
  return { probability: rounded(oddsInTime(first, second, slack) * bothFly), slack_min: slack };
}
