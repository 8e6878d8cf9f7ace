import { percent } from './numbers';
import { counted } from './words';

interface Coverage {
  readonly history_age_days?: number | undefined;
  readonly carrier_coverage: number;
  readonly origin_coverage: number;
  readonly dest_coverage: number;
  readonly aircraft_known: boolean;
  readonly standstill: boolean;
}

type Flight = Readonly<Record<'carrier' | 'origin' | 'dest', string>>;

function describeStatus({ carrier, origin, dest }: Flight, known: Coverage): string {
  const shares = [known.carrier_coverage, known.origin_coverage, known.dest_coverage];
  if (Math.max(...shares) === 0) return 'No recent status of other flights is known.';
  const [own, from, to] = shares.map((share) => percent(share, 0));
  return `Status covers ${own} of ${carrier}'s flights, ${from} of those from ${origin} and ${to} of those to ${dest}.`;
}

/** What an answer's `known` says of the feed and the history, in sentences. */
export function describeCoverage(flight: Flight, known: Coverage): string[] {
  const { history_age_days: age, aircraft_known: aircraft, standstill } = known;
  return [
    describeStatus(flight, known),
    ...(standstill ? ['Many flights around this one have lately been cancelled.'] : []),
    `The aircraft is ${aircraft ? 'known' : 'not known'}.`,
    age === undefined ? 'There is no history.' : `The history ends ${counted(age, 'day')} before the flight.`,
  ];
}
