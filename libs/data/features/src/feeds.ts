import { TarmacError } from '@tarmac/core';
import { duckDbDialect } from '@tarmac/engine/sql';

/** What a caller's feed lacks, beside complete records. An empty one lacks nothing. */
export interface Feed {
  readonly noTails?: boolean;
  readonly noStatus?: boolean;
  readonly noWeather?: boolean;
  readonly noArrivals?: boolean;
  /** It has status only for these carriers' flights, or for flights to and from these airports. */
  readonly carriers?: readonly string[];
  readonly airports?: readonly string[];
  /** The status of so many flights in a hundred is lost. */
  readonly lostPercent?: number;
  /** Each day's status stops at this minute of the day, by the clock at a flight's origin. */
  readonly untilMinute?: number;
  /** Status comes this many minutes late. No table can show that: it goes in `FeatureSettings.statusLateBy`. */
  readonly lateMinutes?: number;
}

const codes = (list: string): string[] => list.toUpperCase().split(',');

const KINDS: readonly { readonly example: string; readonly form: RegExp; feed(...values: string[]): Feed }[] = [
  { example: 'complete', form: /^complete$/, feed: () => ({}) },
  { example: 'no-tails', form: /^no-tails$/, feed: () => ({ noTails: true }) },
  { example: 'carrier:AA', form: /^carriers?:(\w{2,3}(?:,\w{2,3})*)$/, feed: (list) => ({ carriers: codes(list) }) },
  { example: 'airport:ORD,ATL', form: /^airports?:(\w{3}(?:,\w{3})*)$/, feed: (list) => ({ airports: codes(list) }) },
  { example: 'lost:20', form: /^lost:(\d\d?)%?$/, feed: (percent) => ({ lostPercent: Number(percent) }) },
  { example: 'departures', form: /^departures$/, feed: () => ({ noArrivals: true }) },
  {
    example: 'until:12:00',
    form: /^until:([01]?\d|2[0-3]):([0-5]\d)$/,
    feed: (hour, minute) => ({ untilMinute: Number(hour) * 60 + Number(minute) }),
  },
  { example: 'late:30', form: /^late:(\d{1,3})m?$/, feed: (minutes) => ({ lateMinutes: Number(minutes) }) },
  { example: 'weather', form: /^weather$/, feed: () => ({ noStatus: true, noTails: true }) },
  { example: 'schedule', form: /^schedule$/, feed: () => ({ noStatus: true, noTails: true, noWeather: true }) },
];

interface Part {
  readonly kind: (typeof KINDS)[number];
  readonly feed: Feed;
}

function parsePart(part: string): Part {
  for (const kind of KINDS) {
    const found = kind.form.exec(part.trim().toLowerCase());
    if (found) return { kind, feed: kind.feed(...found.slice(1)) };
  }
  throw new TarmacError('invalid_input', `There is no feed called ${JSON.stringify(part)}.`, {
    fix: `Name one like these, or join several with +: ${KINDS.map(({ example }) => example).join(', ')}.`,
  });
}

function refuseRepeated(name: string, parts: readonly Part[]): void {
  const repeated = parts.find(({ kind }, at) => parts.findIndex((other) => other.kind === kind) < at)?.kind;
  if (!repeated) return;
  const word = repeated.example.split(':')[0]!;
  const listed = parts.flatMap(({ kind, feed }) => (kind === repeated ? (feed.carriers ?? feed.airports ?? []) : []));
  throw new TarmacError('invalid_input', `The feed ${JSON.stringify(name)} has ${word} more than once.`, {
    fix: listed.length ? `List them together, as in ${word}:${[...new Set(listed)].join()}.` : 'Give it once.',
  });
}

/** Reads a feed's name, such as `carrier:AA`, or several of different kinds joined with `+`. */
export function parseFeed(name: string): Feed {
  const parts = name.split('+').map(parsePart);
  refuseRepeated(name, parts);
  return parts.reduce<Feed>((all, { feed }) => ({ ...all, ...feed }), {});
}

const DEPARTURE_MINUTE = '(sched_dep_local // 100 * 60 + sched_dep_local % 100)';
const ELAPSED = "coalesce(date_diff('minute', sched_dep_utc, sched_arr_utc), 0)";

/** DuckDB's condition for the flights whose status a feed has. */
export function coveredBy({ noStatus, carriers, airports, lostPercent, untilMinute }: Feed): string {
  const among = (list: readonly string[]): string => `IN (${list.map((code) => duckDbDialect.text(code)).join(', ')})`;
  const draw = "md5_number_lower(concat_ws(' ', sched_dep_utc, carrier, flight_number, origin)) % 100";
  const conditions = [
    noStatus ? 'false' : 'true',
    carriers && `carrier ${among(carriers)}`,
    airports && `(origin ${among(airports)} OR dest ${among(airports)})`,
    lostPercent && `${draw} >= ${lostPercent}`,
    untilMinute !== undefined && `${DEPARTURE_MINUTE} < ${untilMinute}`,
  ];
  return `coalesce(${conditions.filter(Boolean).join(' AND ')}, false)`;
}

/** DuckDB's query for a table of complete flights as a feed shows them. What it lacks is blank. */
export function flightsShownBy(feed: Feed, flights: string): string {
  const covered = coveredBy(feed);
  const heard = (minutesAfter: string): string =>
    feed.untilMinute === undefined
      ? covered
      : `${covered} AND ${DEPARTURE_MINUTE} + ${minutesAfter} < ${feed.untilMinute}`;
  const left = heard('dep_delay_min');
  const arrived = feed.noArrivals ? 'false' : heard(`${ELAPSED} + arr_delay_min`);
  const shownIf = (condition: string, columns: string): string[] =>
    columns.split(' ').map((column) => `CASE WHEN ${condition} THEN ${column} END AS ${column}`);
  const shown = [
    ...shownIf(feed.noTails ? 'false' : 'true', 'tail_number'),
    ...shownIf(left, 'dep_delay_min taxi_out_min'),
    ...shownIf(arrived, 'arr_delay_min air_time_min taxi_in_min'),
    `cancelled AND ${covered} AS cancelled`,
    `diverted AND ${feed.noArrivals ? 'false' : covered} AS diverted`,
  ];
  return `SELECT * REPLACE (${shown.join(', ')}) FROM ${flights}`;
}
