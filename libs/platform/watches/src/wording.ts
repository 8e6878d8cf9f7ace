import type { Outlook, Reason, WatchedFlight } from '@tarmac/contracts';
import type { Change, Mark } from './changes';
import type { Reading } from './readings';

/** These are facts, which leave no risk to speak of. */
const FINAL = ['arrived', 'cancelled', 'diverted'];

const percent = (share: number): string => `${Math.round(100 * share)}%`;
const lateness = (minutes: number): string =>
  minutes ? `${Math.abs(minutes)} min ${minutes > 0 ? 'late' : 'early'}` : 'on time';
const numberOf = ({ carrier, flight_number }: WatchedFlight): string => `${carrier} ${flight_number ?? 'flight'}`;

function titleOf(flights: readonly WatchedFlight[]): string {
  const legs = flights.map((each) => `${numberOf(each)} ${each.origin}-${each.dest} at ${each.sched_dep_time}`);
  return `${legs.join(' to ')} on ${flights[0]!.flight_date}`;
}

/** A connection's risk comes mostly from its first flight. */
export function reasonsIn({ predictions: [first] }: Reading): readonly Reason[] {
  return first?.reasons ?? [];
}

/** The reason whose effect has moved furthest in the direction of the change, 1 for worse and -1 for better. */
function weightiest(before: readonly Reason[], now: readonly Reason[], direction: number): string | undefined {
  const effectIn = (reasons: readonly Reason[], { feature }: Reason): number =>
    reasons.find((each) => each.feature === feature)?.effect ?? 0;
  const gone = before.filter((reason) => !effectIn(now, reason));
  const moves = [
    ...now.map((reason) => ({ text: reason.text, by: reason.effect - effectIn(before, reason) })),
    ...gone.map(({ text, effect }) => ({ text: `This weighs less now: ${text}`, by: -effect })),
  ];
  return moves.filter(({ by }) => by * direction > 0).sort((a, b) => direction * (b.by - a.by))[0]?.text;
}

/** One thing to tell, with what was told before. */
export interface Telling {
  readonly flights: readonly WatchedFlight[];
  readonly changes: readonly Change[];
  readonly mark: Mark | undefined;
  readonly reading: Reading;
}

/** An answer's own words for its status have the minutes too. */
function statusNews({ flights, mark, reading }: Telling): string[] {
  return (['status', 'onward_status'] as const).flatMap((leg, at) => {
    const [before = 'scheduled', now = before] = [mark?.outlook?.[leg], reading.outlook?.[leg]];
    if (now === before) return [];
    const own = reading.predictions[at]?.reasons.find(({ feature }) => feature === 'status')?.text;
    const sentence = now === 'scheduled' ? `The flight is no longer ${before}.` : (own ?? `The flight is ${now}.`);
    return flights.length > 1 ? sentence.replace('The flight', () => numberOf(flights[at]!)) : sentence;
  });
}

function scheduleNews({ flights, mark }: Telling): string[] {
  return flights.flatMap((flight, leg) => {
    const before = mark?.times[leg] ?? flight.sched_dep_time;
    return before === flight.sched_dep_time ? [] : `${numberOf(flight)} has been moved from ${before}.`;
  });
}

function riskNews({ flights, changes, mark }: Telling, { risk, status }: Outlook): string[] {
  const [connection, before] = [flights.length > 1, mark?.outlook?.risk];
  if (risk === undefined || (!connection && FINAL.includes(status))) return [];
  const crossed = before !== undefined && (changes.includes('risk_rose') || changes.includes('risk_fell'));
  const of = connection ? 'missing the connection' : 'being late or cancelled';
  return [`The risk of ${of} is ${percent(risk)}${crossed ? ` (was ${percent(before)})` : ''}.`];
}

function delayNews({ flights, changes, mark }: Telling, { delay_min: delay, status }: Outlook): string[] {
  if (delay === undefined || FINAL.includes(status)) return [];
  const was = changes.includes('delay') ? ` (was ${lateness(mark!.outlook!.delay_min!)})` : '';
  return [`${flights.length > 1 ? numberOf(flights[0]!) : 'It'} will typically be ${lateness(delay)}${was}.`];
}

function directionOf({ changes, mark, reading }: Telling): number {
  if (changes.includes('risk_rose') || changes.includes('started')) return 1;
  if (changes.includes('risk_fell')) return -1;
  return changes.includes('delay') ? Math.sign(reading.outlook!.delay_min! - mark!.outlook!.delay_min!) : 0;
}

/** An update's words. A new status or time is its own reason, and any other change has the model's. */
export function wordsOf(telling: Telling): { text: string; reason?: string } {
  const { flights, mark, reading } = telling;
  const title = `${titleOf(flights)}.`;
  if (!reading.outlook) {
    return { text: `${title} There is no answer. ${reading.error?.message}`, reason: reading.error?.message };
  }
  const news = [...scheduleNews(telling), ...statusNews(telling)];
  const cause = news.length ? undefined : weightiest(mark?.reasons ?? [], reasonsIn(reading), directionOf(telling));
  const figures = [...riskNews(telling, reading.outlook), ...delayNews(telling, reading.outlook)];
  const sentences = [title, ...news, ...figures, ...(cause ? [cause] : [])];
  return { text: sentences.join(' '), reason: news.length ? news.join(' ') : cause };
}
