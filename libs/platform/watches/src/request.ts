import { carrierCodeIn, findAirport, utcOffset } from '@tarmac/airports';
import type { ConnectionName, CreateWatchRequest, FlightName, Watch, WatchedFlight } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import { hashOf } from '@tarmac/lake';
import {
  airportIn,
  codeIn,
  DAY,
  dayIn,
  instantText,
  type LivePredictor,
  numberIn,
  parseFlight,
  refuse,
} from '@tarmac/predict';
import { dateOf, minuteOf } from './clock';
import { nameOf } from './schedule';

const LONGEST_LABEL = 200;
const DAYS_AWAY = new Map([
  ['today', 0],
  ['tomorrow', 1],
]);

type Source = Pick<LivePredictor, 'schedule' | 'now'>;
type Subject = Pick<Watch, 'kind' | 'flights' | 'min_connection_min' | 'airport' | 'carrier' | 'flight_date'>;

function carrierIn(text: string): string {
  return codeIn('carrier', carrierCodeIn(text.trim()), 'AA');
}

/** Names the part of the request in which a mistake lies. */
async function within<T>(part: string, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    if (!(error instanceof TarmacError) || !error.details.place) throw error;
    throw new TarmacError(error.code, error.reason, { ...error.details, place: `${part}.${error.details.place}` });
  });
}

/** The date that `today` or `tomorrow` is at an airport. Any other text is left as it is. */
function dateAt(origin: string, date: string, now: number): string {
  const away = DAYS_AWAY.get(date);
  return away === undefined ? date : dateOf(now + utcOffset(findAirport(origin)!.zone, now) + away * DAY);
}

async function scheduledLegs(live: Source, name: FlightName, date: string): Promise<WatchedFlight[]> {
  const { flight_number, origin } = name;
  const carrier = carrierIn(name.carrier);
  const dest = name.dest === undefined ? undefined : airportIn('dest', name.dest).code;
  const [now, away] = [minuteOf(live), DAYS_AWAY.get(date)];
  const dates = away === undefined ? [date] : [-DAY / 2, DAY / 2].map((zone) => dateOf(now + zone + away * DAY));
  const legs: WatchedFlight[] = [];
  for (const flight_date of dates) legs.push(...(await live.schedule({ flight_date, carrier, flight_number, origin })));
  return legs.filter((leg) => (dest ?? leg.dest) === leg.dest && leg.flight_date === dateAt(leg.origin, date, now));
}

/** A flight that is named in full need not be in the schedule. */
async function legByRoute(live: Source, name: FlightName, date: string): Promise<WatchedFlight> {
  const [origin, dest] = [airportIn('origin', name.origin).code, airportIn('dest', name.dest).code];
  const given = { ...name, origin, dest, flight_date: dateAt(origin, date, minuteOf(live)) } as WatchedFlight;
  const { departs } = parseFlight(given);
  const legs = await scheduledLegs(live, name, given.flight_date);
  return legs.find((leg) => parseFlight(leg).departs === departs) ?? { ...given, carrier: carrierIn(name.carrier) };
}

async function legsOf(live: Source, name: FlightName): Promise<WatchedFlight[]> {
  const date = name.flight_date?.trim().toLowerCase() || 'today';
  if (name.sched_dep_time !== undefined) return [nameOf(await legByRoute(live, name, date))];
  if (name.flight_number === undefined) refuse('flight_number', undefined, 'it, or origin, dest and sched_dep_time');
  const legs = await scheduledLegs(live, name, date);
  if (legs.length) return legs.map(nameOf);
  const when = DAYS_AWAY.has(date) ? date : `on ${date}`;
  throw new TarmacError('not_found', `No flight ${name.carrier} ${name.flight_number} is known ${when}.`, {
    fix: 'Name its route and time too, or add its schedule by an upload or an event.',
  });
}

async function connectionOf(live: Source, { first, second, min_connection_min }: ConnectionName): Promise<Subject> {
  if (!first || !second) refuse(first ? 'second' : 'first', undefined, "both of the connection's flights");
  const inbound = await within('first', legsOf(live, first));
  const onward = await within(
    'second',
    legsOf(live, { ...second, flight_date: second.flight_date ?? first.flight_date }),
  );
  const pairs = inbound.flatMap((one) => onward.filter(({ origin }) => origin === one.dest).map((two) => [one, two]));
  if (pairs.length === 1) return { kind: 'connection', flights: pairs[0]!, min_connection_min };
  const stops = (pairs.length ? pairs.map(([one]) => one!) : inbound).map(({ dest }) => dest).join(' or ');
  return refuse('second.origin', second.origin, `a flight from ${stops}, where the first lands`);
}

function groupOf({ airport, carrier, flight_date }: CreateWatchRequest, now: number): Subject {
  const origin = airport === undefined ? undefined : airportIn('airport', airport).code;
  const date = origin && flight_date ? dateAt(origin, flight_date, now) : flight_date;
  if (date !== undefined) dayIn('flight_date', date);
  const code = carrier === undefined ? undefined : carrierIn(carrier);
  return { kind: origin ? 'airport' : 'carrier', flights: [], airport: origin, carrier: code, flight_date: date };
}

async function subjectOf(live: Source, request: CreateWatchRequest): Promise<Subject> {
  const { flight, connection, airport, carrier, flight_date } = request;
  const wide = airport !== undefined || carrier !== undefined;
  if ([flight, connection, wide].filter(Boolean).length !== 1 || (flight_date !== undefined && !wide)) {
    throw new TarmacError('invalid_input', 'A watch follows one thing.', {
      fix: 'Give `flight`, or `connection`, or `airport` or `carrier` with or without `flight_date`.',
    });
  }
  if (flight) return { kind: 'flight', flights: await within('flight', legsOf(live, flight)) };
  return connection ? within('connection', connectionOf(live, connection)) : groupOf(request, minuteOf(live));
}

/** Checks a request and finds its flights. The id comes from what is asked, so a repeated call makes no second watch. */
export async function watchOf(live: Source, request: CreateWatchRequest): Promise<Watch> {
  const { webhook, label } = request;
  if (label && label.length > LONGEST_LABEL) refuse('label', label, `up to ${LONGEST_LABEL} characters`);
  const asked = {
    threshold: numberIn('threshold', request.threshold, 0.01, 0.99, false) ?? 0.5,
    delay_step_min: numberIn('delay_step_min', request.delay_step_min, 5, 600) ?? 15,
    webhook,
    label,
    ...(await subjectOf(live, request)),
  };
  return { id: hashOf(asked), ...asked, created_utc: instantText(minuteOf(live)) };
}

/** Whether it follows an airport or a carrier, whose flights come and go. */
export function isWide({ flights }: Watch): boolean {
  return flights.length === 0;
}
